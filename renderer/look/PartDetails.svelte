<script lang="ts">
  import { ChevronLeft, ChevronRight, Type } from '@lucide/svelte';
  import type { Use } from '../../shared/foreign/description';
  import { describeTableCost, explainTable } from '../../shared/foreign/wording';
  import { formatCount } from '../../shared/units';
  import type { CodeRow } from '../../shared/views/code-view';
  import CodeTable from '../table/CodeTable.svelte';
  import { COUNTED_COLUMNS, EXPLAINED_COLUMNS } from '../table/columns';
  import { foundExercise } from '../../shared/document/starting-points';
  import ExportMenu from '../export/ExportMenu.svelte';
  import { Highlight } from '../table/highlight.svelte';
  import TreeView from '../tree/TreeView.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Segments from '../ui/Segments.svelte';
  import CostText from './CostText.svelte';
  import FieldBits from './FieldBits.svelte';
  import HeatMap from './HeatMap.svelte';
  import type { Look } from './look.svelte';
  import PictureRows from './PictureRows.svelte';

  let {
    look,
    shown,
    onopen,
  }: { look: Look; shown: NonNullable<Look['shown']>; onopen: (rows: CodeRow[]) => void } = $props();

  const highlight = new Highlight();
  let picture: 'table' | 'tree' = $state('table');
  /** The title of the chosen table, so that the same table is shown from block to block. */
  let wanted = $state('');
  const { index, page, part, detail } = $derived(shown);
  const { title, within, summary } = $derived(look.parts[index]);
  const tableIndex = $derived.by(() => {
    const named = part.tables.findIndex((table) => table.title === wanted);
    const bits = part.tables.map((table) => table.bits);
    return named >= 0 ? named : bits.indexOf(Math.max(...bits));
  });
  const table = $derived(part.tables.at(Math.max(tableIndex, 0)));
  /** A lone symbol's code can be empty, which no table of Text's can hold. */
  const isPortable = $derived(
    table !== undefined && table.rows.length > 0 && table.rows.every(({ code }) => code !== ''),
  );

  const symbolIn = (uses: Use[]): number | undefined => uses.find(([used]) => used === tableIndex)?.[1];
  const isLit = (uses: Use[]): boolean =>
    highlight.row !== null && symbolIn(uses) === table?.symbols[highlight.row] && uses.length > 0;

  function point(uses: Use[]): void {
    const row = table?.symbols.indexOf(symbolIn(uses) ?? -1) ?? -1;
    highlight.row = row < 0 ? null : row;
  }
</script>

<section class="card" class:cost={detail} class:bare={!detail} aria-label="Cost">
  <div class="bar">
    <h3 class="clipped" title={within}><bdi>{within ?? title}</bdi></h3>
    <span class="muted clipped" title={summary}>{within ? `${title}. ` : ''}{summary}</span>
    {#if detail?.kind === 'fields' && detail.faultPage !== null && detail.faultPage !== page}
      {@const { faultPage } = detail}
      <button class="quiet" onclick={() => look.choose(index, faultPage)}>Go to the fault</button>
    {/if}
    {#if detail?.kind === 'picture'}
      <button class="push" onclick={() => look.choose(index, 1)}>Show its bytes</button>
    {:else if detail && detail.pages > 1}
      <span class="push pager muted">
        <IconButton
          icon={ChevronLeft}
          label="Previous page"
          disabled={page === 0}
          onclick={() => look.choose(index, page - 1)}
        />
        Page {formatCount(page + 1)} of {formatCount(detail.pages)}
        <IconButton
          icon={ChevronRight}
          label="Next page"
          disabled={page + 1 === detail.pages}
          onclick={() => look.choose(index, page + 1)}
        />
      </span>
    {/if}
  </div>
  {#key detail}
    {#if detail?.kind === 'text'}
      <CostText {detail} {isLit} {point} />
    {:else if detail?.kind === 'fields'}
      <FieldBits {detail} {isLit} {point} />
    {:else if detail?.kind === 'picture'}
      <PictureRows {detail} />
    {:else if detail}
      <HeatMap {detail} />
    {/if}
  {/key}
</section>
<section class="card code" aria-label="Code">
  {#if table}
    <div class="bar tabs">
      <Segments
        role="tab"
        label="Picture of the code"
        options={{ table: 'Table', tree: 'Tree' }}
        bind:value={picture}
      />
      {#if part.tables.length > 1}
        <select aria-label="Table" bind:value={() => table.title, (next) => (wanted = next)}>
          {#each part.tables as { title }, at (at)}<option value={title}>{title}</option>{/each}
        </select>
      {/if}
      <button class="quiet push" disabled={!isPortable} onclick={() => onopen(table.rows)}>
        <Type /> Open in Text
      </button>
      <ExportMenu
        what={picture}
        request={() => foundExercise({ entries: table.rows })}
        disabled={!isPortable}
      />
    </div>
    <p class="muted figures">{explainTable(table)} {describeTableCost(table)}</p>
    {#if table.rows.length === 0}
      <p class="empty">This table has no codes.</p>
    {:else if picture === 'table'}
      <CodeTable
        rows={table.rows}
        {highlight}
        columns={table.rows.filter(({ meaning }) => meaning).length > 1 ? EXPLAINED_COLUMNS : COUNTED_COLUMNS}
      />
    {:else}
      <TreeView code={table} {highlight} />
    {/if}
  {:else}
    <p class="empty">It uses no code table.</p>
  {/if}
</section>

<style>
  .cost,
  .code {
    flex: 1 1 0;
    min-height: 0;
  }

  .bare {
    flex: none;
  }

  .bar {
    flex-wrap: nowrap;
  }

  h3,
  .pager {
    flex: none;
  }

  .pager {
    display: flex;
    align-items: center;
  }

  select {
    min-width: 0;
    text-overflow: ellipsis;
  }

  .figures {
    padding: 0 var(--s3);
  }

  @media (width < 520px) {
    .tabs {
      flex-wrap: wrap;
    }
  }
</style>

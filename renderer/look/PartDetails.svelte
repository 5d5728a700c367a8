<script lang="ts">
  import type { Use } from '../../shared/foreign/description';
  import { describeTableCost, explainTable } from '../../shared/foreign/wording';
  import { foundExercise } from '../../shared/document/starting-points';
  import { plural } from '../../shared/units';
  import type { CodeRow } from '../../shared/views/code-view';
  import { pictureExports, tableExports, type ExportItem } from '../export/export-items';
  import ExportMenu from '../export/ExportMenu.svelte';
  import CodeTable from '../table/CodeTable.svelte';
  import { COUNTED_COLUMNS, EXPLAINED_COLUMNS } from '../table/columns';
  import { Highlight } from '../table/highlight.svelte';
  import CodePicture from '../tree/CodePicture.svelte';
  import { PictureChoice } from '../tree/picture-choice.svelte';
  import Bars from '../ui/Bars.svelte';
  import Segments from '../ui/Segments.svelte';
  import type { Look, Shown } from './look.svelte';
  import PartCost from './PartCost.svelte';

  type Tab = 'preparation' | 'table' | 'picture';

  let { look, shown, ontry }: { look: Look; shown: Shown; ontry: (rows: CodeRow[]) => void } = $props();

  const highlight = new Highlight();
  const choice = new PictureChoice();
  /** These two stay from block to block, for as long as the blocks have such a tab and a table of that title. */
  let wantedTab = $state<Tab>('preparation');
  let wantedTable = $state('');
  let showsUnused = $state(false);
  const { part } = $derived(shown);
  const tableIndex = $derived.by(() => {
    const named = part.tables.findIndex((table) => table.title === wantedTable);
    const bits = part.tables.map((table) => table.bits);
    return named >= 0 ? named : bits.indexOf(Math.max(...bits));
  });
  const table = $derived(part.tables.at(Math.max(tableIndex, 0)));
  const tabs = $derived({
    ...(part.preparation && { preparation: part.preparation.title }),
    ...(table && { table: 'Table', picture: 'Picture' }),
  } as Record<Tab, string>);
  const tab = $derived<Tab>(wantedTab in tabs ? wantedTab : table ? 'table' : 'preparation');
  /** The rows go by their counts, so the unused ones are last. */
  const unusedCount = $derived(table?.bits ? table.rows.filter(({ count }) => count === 0).length : 0);
  /** A lone symbol's code can be empty, which no table of Text's can hold. */
  const isPortable = $derived(
    table !== undefined && table.rows.length > 0 && table.rows.every(({ code }) => code !== ''),
  );
  const exports = $derived.by((): ExportItem[] => [
    ...(tab === 'picture' ? pictureExports(choice.shownFor(table)) : tableExports()),
    {
      group: 'Work with it',
      label: 'Try this code in Text',
      hint: 'As a table of codes',
      run: async () => ontry(table!.rows),
    },
  ]);

  const symbolIn = (uses: Use[]): number | undefined => uses.find(([used]) => used === tableIndex)?.[1];
  const isLit = (uses: Use[]): boolean =>
    highlight.row !== null && symbolIn(uses) === table?.symbols[highlight.row] && uses.length > 0;

  function point(uses: Use[]): void {
    const row = table?.symbols.indexOf(symbolIn(uses) ?? -1) ?? -1;
    highlight.row = row < 0 ? null : row;
  }
</script>

<PartCost {look} {shown} {isLit} {point} />
<section class="card" aria-label="Code">
  {#if tab in tabs}
    <div class="bar tabs">
      <Segments
        role="tab"
        label="View of the code"
        options={tabs}
        bind:value={() => tab, (next) => (wantedTab = next)}
      />
      {#if table && tab !== 'preparation'}
        {#if part.tables.length > 1 || part.preparation}
          <select aria-label="Table" bind:value={() => table.title, (next) => (wantedTable = next)}>
            {#each part.tables as { title }, at (at)}<option value={title}>{title}</option>{/each}
          </select>
        {/if}
        <span class="push">
          <ExportMenu
            what={tab === 'table' ? 'table' : choice.shownFor(table)}
            items={exports}
            request={() => foundExercise({ entries: table.rows })}
            disabled={!isPortable}
          />
        </span>
      {/if}
    </div>
  {/if}
  {#if tab === 'preparation' && part.preparation}
    {@const { title, before, sizes, after } = part.preparation}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (it may scroll, so the keyboard must reach it) -->
    <div class="preparation" role="group" aria-label={title} tabindex="0">
      <p class="muted">{before}</p>
      <Bars bars={sizes} />
      <p class="muted">{after}</p>
    </div>
  {:else if !table}
    <p class="empty">{part.explanation ?? 'It uses no code table.'}</p>
  {:else}
    <p class="muted figures">
      {explainTable(table)}
      {describeTableCost(table)}
      {#if tab === 'table' && unusedCount > 0}
        <label>
          <input type="checkbox" bind:checked={showsUnused} /> Show {plural(unusedCount, 'unused code')}
        </label>
      {/if}
    </p>
    <!-- Another table starts at its top, and not where this one was scrolled or zoomed to. -->
    {#key table}
      {#if table.rows.length === 0}
        <p class="empty">This table has no codes.</p>
      {:else if tab === 'table'}
        <CodeTable
          rows={showsUnused ? table.rows : table.rows.slice(0, table.rows.length - unusedCount)}
          {highlight}
          columns={table.rows.filter(({ meaning }) => meaning).length > 1
            ? EXPLAINED_COLUMNS
            : COUNTED_COLUMNS}
        />
      {:else}
        <CodePicture code={table} {highlight} {choice} />
      {/if}
    {/key}
  {/if}
</section>

<style>
  section {
    flex: 1.2 1 0;
    min-height: 0;
  }

  select {
    flex: 0 1 auto;
    min-width: 0;
  }

  .figures {
    padding: 0 var(--inset);
  }

  label {
    display: inline-flex;
    align-items: center;
    gap: var(--s1);
    white-space: nowrap;
    vertical-align: bottom;
  }

  .preparation {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
    padding: var(--s1) var(--inset) var(--s2);
    overflow-y: auto;
    outline-offset: -2px;
  }
</style>

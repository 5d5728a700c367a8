<script lang="ts" module>
  type Part = 'stages' | 'table' | 'tree';

  /** The chosen tab. It belongs to the module, so that it stays the same from block to block and from file to file. */
  let wanted: Part = $state('stages');
</script>

<script lang="ts">
  import { byteLabel, quotedName } from '../../shared/textbook/symbols/symbol-names';
  import { formatBytes, formatCount, plural } from '../../shared/units';
  import type { BlockView } from '../../shared/views/file-view';
  import CodeTable from '../table/CodeTable.svelte';
  import { foundExercise } from '../../shared/document/starting-points';
  import ExportMenu from '../export/ExportMenu.svelte';
  import { Highlight } from '../table/highlight.svelte';
  import TreeView from '../tree/TreeView.svelte';
  import Segments from '../ui/Segments.svelte';
  import SizeBars from './SizeBars.svelte';

  let { block }: { block: BlockView } = $props();

  const highlight = new Highlight();
  let chosen: number | null = $state(null);
  /** Of planes, the last is shown first. It holds the top bytes, so its code is the most telling. */
  const tableIndex = $derived(Math.min(chosen ?? (block.planes ? Infinity : 0), block.tables.length - 1));
  const code = $derived(block.tables.at(tableIndex));
  const isSorted: boolean = $derived(block.type === 'sorted');
  const parts = $derived({
    ...(isSorted && { stages: 'Stages' }),
    ...(block.planes && { stages: 'Planes' }),
    ...(code && { table: 'Table', tree: 'Tree' }),
  } as Record<Part, string>);
  const part: Part = $derived(wanted in parts ? wanted : code ? 'table' : 'stages');
  const stages = $derived([
    ...block.stages.map(({ name, symbols, bytes }) => ({
      label: name,
      amount: bytes,
      text: `${plural(symbols, 'symbol')}, ${formatBytes(bytes)}`,
    })),
    {
      label: 'Huffman-coded',
      amount: block.storedLength,
      text: `${plural(block.tables.length, 'table')}, ${formatBytes(block.storedLength)}`,
    },
  ]);
</script>

<!-- One part at a time fills what is left of the inspector, so that only the table ever scrolls. -->
{#if code || block.planes}
  <div class="bar">
    <Segments
      role="tab"
      label="Part of the block"
      options={parts}
      bind:value={() => part, (next) => (wanted = next)}
    />
    {#if code && part !== 'stages'}
      {#if block.tables.length > 1 || block.planes}
        <select aria-label="Table" bind:value={() => tableIndex, (index) => (chosen = index)}>
          {#each block.tables as { title }, index (index)}<option value={index}>{title} </option>{/each}
        </select>
      {/if}
      <span class="push">
        <ExportMenu what={part} request={() => foundExercise({ entries: code.rows })} />
      </span>
    {/if}
  </div>
  <div class="panel" role="tabpanel" aria-label={parts[part]}>
    {#if block.planes && part === 'stages'}
      <div class="stages">
        <p class="muted">{block.planes.reading}</p>
        <SizeBars bars={block.planes.planes} areEquals />
        <p class="muted">
          A plane holds the same byte of every number, and has its own code. It shrinks if a few values are
          common in it, and not if all 256 are about as common.
        </p>
      </div>
    {:else if !code || part === 'stages'}
      <div class="stages">
        <p class="muted">
          Sorting puts bytes that come before the same text side by side, so most become a small rank or a run
          of zeros, and those get short codes.
        </p>
        <SizeBars bars={stages} />
        <p class="muted">
          Before the last stage, sizes are for one ideal code.
          {#if block.tables.length > 1}A table is chosen every {formatCount(block.groupSize ?? 0)} symbols.{/if}
        </p>
      </div>
    {:else if part === 'table'}
      <CodeTable rows={code.rows} {highlight} />
    {:else}
      <TreeView {code} {highlight} />
    {/if}
  </div>
{:else if block.type === 'run'}
  <p class="empty">
    This block is the byte {quotedName(byteLabel(block.commonestByte))} over and over, so it needs no code table.
  </p>
{:else}
  <p class="empty">
    This block is stored as it is, because a code and its table would have made it no smaller.
  </p>
{/if}

<style>
  .stages {
    display: grid;
    gap: var(--s1);
    padding: 0 var(--s3) var(--s1);
  }

  .stages p {
    font-size: var(--tiny);
    line-height: 1.3;
  }

  .panel {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }

  .bar {
    padding-top: 0;
  }

  select {
    max-width: 100%;
  }

  @media (width < 820px) {
    .panel {
      flex: none;
      min-height: 240px;
    }
  }
</style>

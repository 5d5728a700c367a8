<script lang="ts">
  import { untrack } from 'svelte';
  import type { TablePicture } from '../../shared/textbook/steps/steps';
  import { VirtualRows } from '../ui/virtual-rows.svelte';
  import VirtualTable from '../ui/VirtualTable.svelte';

  let { picture, label }: { picture: TablePicture; label: string } = $props();

  const ROW_HEIGHT = 24;
  const virtualRows = new VirtualRows(() => picture.length, ROW_HEIGHT, ROW_HEIGHT);

  // Scrolls to the step's rows. The later calls win, so their start or their cut is in view even if not all fit.
  $effect(() => {
    const { lit, cut } = picture;
    untrack(() =>
      [Math.max(0, lit[1] - 1), lit[0], ...(cut ? [cut, cut - 1] : [])].forEach((row) =>
        virtualRows.reveal(row),
      ),
    );
  });
</script>

<div class="frame">
  <VirtualTable {label} count={picture.length} rows={virtualRows} isFocusable>
    {#snippet header()}
      {#each picture.columns as column (column)}<th>{column}</th>{/each}
    {/snippet}
    {#snippet row(index: number)}
      <tr
        aria-rowindex={index + 2}
        class:lit={index >= picture.lit[0] && index < picture.lit[1]}
        class:cut={index === picture.cut}
      >
        {#each picture.row(index) as cell, column (column)}<td class="mono">{cell}</td>{/each}
      </tr>
    {/snippet}
  </VirtualTable>
</div>

<style>
  .frame {
    display: flex;
    flex: 1;
    flex-direction: column;
    width: min(100%, 720px);
    min-height: 0;
    margin: 0 auto;
    font-size: clamp(13px, var(--story-size, 1.2vw), 16px);
    line-height: 1.2;
  }

  .lit td {
    background: var(--accent-soft);
  }

  .cut td {
    border-top: 2px solid var(--accent);
  }
</style>

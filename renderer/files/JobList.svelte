<script lang="ts">
  import { untrack } from 'svelte';
  import { formatBytes, formatCount, plural } from '../../shared/units';
  import { ask } from '../app/bridge';
  import { notices } from '../app/notices.svelte';
  import { VirtualRows } from '../ui/virtual-rows.svelte';
  import type { FileList } from './file-list.svelte';
  import JobItem from './JobItem.svelte';

  let { list }: { list: FileList } = $props();

  const view = new VirtualRows(() => list.rows.length, 72);
  const tally = $derived.by(() => {
    const done = list.rows.filter(({ state }) => state.kind === 'done');
    const packed = list.rows.flatMap(({ state, direction }) =>
      state.kind === 'done' && direction === 'compress' ? [state] : [],
    );
    const failed = list.rows.filter(
      ({ state }) => state.kind === 'failed' && state.failure.code !== 'cancelled',
    ).length;
    const [before, after] = (['inputSize', 'outputSize'] as const).map((size) =>
      formatBytes(packed.reduce((sum, state) => sum + state[size], 0)),
    );
    const parts = [
      `${formatCount(done.length)} of ${plural(list.rows.length, 'item')} done`,
      failed > 0 && `${formatCount(failed)} failed`,
      packed.length > 1 && `${before} → ${after}`,
    ];
    return parts.filter(Boolean).join(', ');
  });

  const activeCount = $derived(
    list.rows.filter(({ state }) => state.kind === 'waiting' || state.kind === 'running').length,
  );

  $effect(() => {
    const { selectedId } = list;
    untrack(() => view.reveal(list.rows.findIndex(({ id }) => id === selectedId)));
  });
</script>

<section class="card" aria-label="Jobs">
  <div class="bar">
    <p class="muted" role="status">{tally}</p>
    {#if activeCount > 1}
      <button class="push" onclick={() => notices.watch(ask('files:cancel-all'))}>Cancel all</button>
    {:else}
      <button class="quiet push" onclick={() => notices.watch(ask('files:remove-finished'))}>
        Clear finished
      </button>
    {/if}
  </div>
  <div class="scroller" {@attach view.attach}>
    <ul style:--row="{view.rowHeight}px" style:padding="{view.spaceAbove}px 0 {view.spaceBelow}px">
      {#each view.indexes.map((index) => list.rows[index]) as job (job.id)}
        <JobItem {job} isSelected={job.id === list.selectedId} onselect={() => (list.selectedId = job.id)} />
      {/each}
    </ul>
  </div>
  <p class="muted hint">Drop more files anywhere in the window.</p>
</section>

<style>
  .scroller {
    flex: 1;
    border-top: 1px solid var(--border);
    overflow-y: auto;
    overflow-anchor: none;
    contain: strict;
  }

  .hint {
    padding: var(--s2);
    text-align: center;
  }
</style>

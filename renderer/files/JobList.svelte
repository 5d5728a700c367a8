<script lang="ts">
  import { untrack } from 'svelte';
  import { isActive, isFinished } from '../../shared/views/files-request';
  import { ask } from '../app/bridge';
  import { VirtualRows } from '../ui/virtual-rows.svelte';
  import type { FileList } from './file-list.svelte';
  import { describeList, describeTotal } from './job-words';
  import JobItem from './JobItem.svelte';

  let { list, stopId }: { list: FileList; stopId: number | undefined } = $props();

  const view = new VirtualRows(() => list.rows.length, 88);
  const stopIndex: number = $derived(list.rows.findIndex(({ id }) => id === stopId));
  /** The Tab stop is drawn even when it is out of view, or scrolling would drop the focus. */
  const drawn: number[] = $derived(
    stopIndex < 0 || view.indexes.includes(stopIndex)
      ? view.indexes
      : [...view.indexes, stopIndex].sort((a, b) => a - b),
  );

  $effect(() => {
    if (list.selectedId !== null) untrack(() => view.reveal(stopIndex));
  });
</script>

<section class="card" aria-label="Jobs">
  <div class="bar">
    <p class="muted" role="status">{describeList(list.rows)}</p>
    {#if list.rows.filter(isActive).length > 1}
      <button onclick={() => list.watch(ask('files:cancel-all'))}>Cancel all</button>
    {:else if list.rows.some(isFinished)}
      <button class="quiet" onclick={() => list.watch(ask('files:remove-finished'))}>Clear finished</button>
    {/if}
  </div>
  <div class="scroller" {@attach view.attach}>
    <ul style:--row="{view.rowHeight}px" style:height="{list.rows.length * view.rowHeight}px">
      {#each drawn.map((index) => ({ index, job: list.rows[index] })) as { index, job } (job.id)}
        <JobItem {list} {job} {index} isStop={index === stopIndex} />
      {/each}
    </ul>
  </div>
  <p class="muted hint">{describeTotal(list.rows) ?? 'Drop more files anywhere in the window.'}</p>
</section>

<style>
  [role='status'] {
    flex: 1;
  }

  .scroller {
    flex: 1;
    border-block: 1px solid var(--border);
    overflow-y: auto;
    overflow-anchor: none;
    contain: strict;
  }

  ul {
    position: relative;
  }

  .hint {
    padding: var(--s2);
    text-align: center;
  }
</style>

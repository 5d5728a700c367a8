<script lang="ts">
  import { untrack } from 'svelte';
  import { isActive, isFinished } from '../../shared/app/files/requests';
  import { ask, canAsk } from '../app/bridge';
  import type { FileList } from './file-list.svelte';
  import { describeList, describeTotal } from './job-words';
  import JobItem from './JobItem.svelte';
  import { RowPlaces } from './row-places.svelte';

  let { list, stopId }: { list: FileList; stopId: number | undefined } = $props();

  const MEASURING_MILLISECONDS = 60;
  const view = new RowPlaces(() => list.rows);
  const stopIndex: number = $derived(list.rows.findIndex(({ id }) => id === stopId));
  /** The Tab stop is drawn even when it is out of view, or scrolling would drop the focus. */
  const drawn: number[] = $derived(
    stopIndex < 0 || view.inView.includes(stopIndex)
      ? view.inView
      : [...view.inView, stopIndex].sort((a, b) => a - b),
  );

  $effect(() => {
    if (list.selectedId === null) return undefined;
    untrack(() => view.reveal(stopIndex));
    // The rows that this brings into view have yet to be measured.
    const timer = setTimeout(() => view.reveal(stopIndex), MEASURING_MILLISECONDS);
    return () => clearTimeout(timer);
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
    <ul style:height="{view.tops.at(-1)}px">
      {#each drawn.map((index) => ({ index, job: list.rows[index] })) as { index, job } (job.id)}
        <JobItem {list} {job} {index} places={view} isStop={index === stopIndex} />
      {/each}
    </ul>
  </div>
  <p class="muted hint">
    {describeTotal(list.rows) ?? 'Drop more files anywhere in the window.'}
    {#if list.canBeOne > 1 && canAsk('disk:pack-last-added')}
      <button class="quiet link" onclick={() => list.watch(ask('disk:pack-last-added'))}>
        Put these {list.canBeOne} into one file
      </button>
    {/if}
  </p>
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

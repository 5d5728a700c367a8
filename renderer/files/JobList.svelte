<script lang="ts">
  import { untrack } from 'svelte';
  import { isActive, isFinished } from '../../shared/app/files/requests';
  import { ask, canAsk } from '../app/bridge';
  import type { FileList } from './file-list.svelte';
  import { describeList, describeTotal } from './job-words';
  import JobItem from './JobItem.svelte';
  import { RowPlaces } from './row-places.svelte';

  let { list, tabStopId }: { list: FileList; tabStopId: number | undefined } = $props();

  const MEASURING_MILLISECONDS = 60;
  const places = new RowPlaces(() => list.rows);
  const tabStopIndex: number = $derived(list.rows.findIndex(({ id }) => id === tabStopId));
  /** The Tab stop is drawn even when it is out of view, or scrolling would drop the focus. */
  const drawn: number[] = $derived(
    tabStopIndex < 0 || places.inView.includes(tabStopIndex)
      ? places.inView
      : [...places.inView, tabStopIndex].sort((a, b) => a - b),
  );

  $effect(() => {
    if (list.selectedId === null) return undefined;
    untrack(() => places.reveal(tabStopIndex));
    // The rows that this brings into view have yet to be measured.
    const timer = setTimeout(() => places.reveal(tabStopIndex), MEASURING_MILLISECONDS);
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
  <div class="scroller" {@attach places.attach}>
    <ul style:height="{places.tops.at(-1)}px">
      {#each drawn.map((index) => ({ index, job: list.rows[index] })) as { index, job } (job.id)}
        <JobItem {list} {job} {index} {places} isTabStop={index === tabStopIndex} />
      {/each}
    </ul>
  </div>
  <p class="muted hint">
    {describeTotal(list.rows) ?? 'Drop more files anywhere in the window.'}
    {#if list.addedTogether > 1 && canAsk('disk:pack-last-added')}
      <button class="quiet" onclick={() => list.watch(ask('disk:pack-last-added'))}>
        Put these {list.addedTogether} into one file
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

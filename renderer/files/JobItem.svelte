<script lang="ts">
  import { X } from '@lucide/svelte';
  import { formatBytes } from '../../shared/units';
  import { isActive, type JobRow } from '../../shared/app/files/requests';
  import { ask } from '../app/bridge';
  import IconButton from '../ui/IconButton.svelte';
  import type { FileList } from './file-list.svelte';
  import { actionsInRow } from './job-actions';
  import { describeJob, hasFailed, isAsking, METHOD_NAMES } from './job-words';
  import type { RowPlaces } from './row-places.svelte';

  interface Props {
    list: FileList;
    job: JobRow;
    index: number;
    isTabStop: boolean;
    places: RowPlaces;
  }

  let { list, job, index, isTabStop, places }: Props = $props();

  const uid = $props.id();
  const { id, state, name, method } = $derived(job);
  const isSelected: boolean = $derived(id === list.selectedId);
  const isFaulty: boolean = $derived(
    hasFailed(job) || (state.kind === 'done' && Boolean(state.tree?.omissions.some(({ isLoss }) => isLoss))),
  );
</script>

<li
  class:selected={isSelected}
  style:top="{places.tops[index]}px"
  data-job={id}
  aria-label={name}
  aria-posinset={index + 1}
  aria-setsize={list.rows.length}
  bind:offsetHeight={null, (height) => places.measure(id, height)}
>
  <div class="line">
    <button
      class="select"
      tabindex={isTabStop ? 0 : -1}
      aria-pressed={isSelected}
      aria-describedby="{uid}-method {uid}-words"
      title={name}
      onclick={() => (list.selectedId = id)}
    >
      <span class="clipped">{name}</span>
    </button>
    {#if job.direction === 'compress' && !isAsking(job)}<span class="method muted" id="{uid}-method">
        {METHOD_NAMES[method]}
      </span>{/if}
    {#if state.kind === 'done'}<span class="sizes push">
        {formatBytes(state.inputSize)} → {formatBytes(state.outputSize)}
      </span>{/if}
  </div>
  <p class="muted" class:failed={isFaulty} id="{uid}-words">{describeJob(job)}</p>
  <!-- None is a Tab stop: Left and Right reach them from the row. -->
  <div class="line actions">
    {#if state.kind === 'running'}<progress aria-label="Progress of {name}" value={state.fraction}
      ></progress>{/if}
    {#each actionsInRow(job) as { label, hint, run }, rank (label)}
      <button
        tabindex="-1"
        class:primary={(isAsking(job) || (state.kind === 'done' && state.isUnsaved)) && rank === 0}
        title={hint}
        onclick={() => list.watch(run(), job)}
      >
        {label}
      </button>
    {/each}
    {#if !isActive(job)}
      <span class="push">
        <IconButton
          tabindex={-1}
          icon={X}
          label="Remove from the list"
          onclick={() => list.watch(ask('files:remove', { id }), job)}
        />
      </span>
    {/if}
  </div>
</li>

<style>
  li {
    position: absolute;
    inset-inline: 0;
    padding: var(--s1) var(--s2) var(--s2) var(--s3);
    border-bottom: 1px solid var(--border);
  }

  .selected {
    background: var(--accent-soft);
  }

  .line {
    display: flex;
    align-items: center;
    gap: var(--s2);
  }

  li .select,
  li .select:hover:enabled {
    padding: 0;
    border: 0;
    background: none;
  }

  .select {
    flex: 0 1 auto;
    min-width: 0;
    outline: none;
    font-weight: 600;
  }

  /* The whole row selects, and shows the focus. */
  .select::after {
    content: '';
    position: absolute;
    inset: 0;
  }

  .select:focus-visible::after {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }

  .method {
    padding: 0 6px;
    border-radius: var(--radius);
    box-shadow: inset 0 0 0 1px color-mix(in srgb, var(--line) 50%, transparent);
  }

  .sizes {
    padding-right: var(--s1);
    font-size: var(--small);
    white-space: nowrap;
  }

  .actions {
    flex-wrap: wrap;
    gap: var(--s1);
    margin-top: var(--s1);
  }

  /* Above the layer that selects the row. */
  .actions > :is(button, span) {
    position: relative;
  }

  p {
    overflow-wrap: anywhere;
  }

  .failed {
    color: var(--bad);
  }

  progress {
    flex: 1;
    height: 5px;
    margin-right: var(--s2);
    border-radius: 3px;
    overflow: hidden;
    appearance: none;
  }

  progress::-webkit-progress-bar {
    background: var(--border);
  }

  progress::-webkit-progress-value {
    background: var(--accent);
  }
</style>

<script lang="ts">
  import { formatBytes } from '../../shared/units';
  import { otherMethod, type JobRow } from '../../shared/views/files-request';
  import { ask } from '../app/bridge';
  import type { FileList } from './file-list.svelte';
  import { describeJob, METHOD_NAMES } from './job-words';
  import JobActions from './JobActions.svelte';

  let { list, job, index, isStop }: { list: FileList; job: JobRow; index: number; isStop: boolean } =
    $props();

  const uid = $props.id();
  const { id, state, name, method } = $derived(job);
  const isSelected: boolean = $derived(id === list.selectedId);
  const isCompression: boolean = $derived(job.direction === 'compress' && state.kind !== 'folder');
</script>

<li
  class:selected={isSelected}
  style:--index={index}
  data-job={id}
  aria-label={name}
  aria-posinset={index + 1}
  aria-setsize={list.rows.length}
>
  <div class="line">
    <button
      class="select"
      tabindex={isStop ? 0 : -1}
      aria-pressed={isSelected}
      aria-describedby="{uid}-method {uid}-words"
      title={name}
      onclick={() => (list.selectedId = id)}
    >
      <span class="clipped">{name}</span>
    </button>
    {#if isCompression}<span class="method muted" id="{uid}-method">{METHOD_NAMES[method]}</span>{/if}
    <JobActions {list} {job} />
  </div>
  {#if state.kind === 'done'}
    <div class="line">
      <span class="sizes">{formatBytes(state.inputSize)} → {formatBytes(state.outputSize)}</span>
      {#if isCompression && !list.hasTwin(index)}
        <button
          class="other push"
          tabindex="-1"
          title="Compress it again with {METHOD_NAMES[otherMethod(method)]}, and keep both results"
          onclick={() => list.watch(ask('files:other-method', { id }), job)}
        >
          Try the other method
        </button>
      {/if}
    </div>
  {/if}
  <p
    class="muted"
    class:failed={state.kind === 'failed' && state.failure.code !== 'cancelled'}
    id="{uid}-words"
  >
    {describeJob(job)}
  </p>
  {#if state.kind === 'running'}<progress aria-label="Progress of {name}" value={state.fraction}
    ></progress>{/if}
</li>

<style>
  li {
    position: absolute;
    inset: calc(var(--index) * var(--row)) 0 auto;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: center;
    height: var(--row);
    padding: 0 var(--s2) var(--s1) var(--s3);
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

  li :is(.select, .other),
  li :is(.select, .other):hover:enabled {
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

  .sizes,
  .other {
    font-size: var(--small);
    line-height: 18px;
  }

  .other {
    position: relative;
    height: auto;
    margin-right: 6px;
    outline-offset: 2px;
    color: var(--accent);
  }

  .other:hover {
    text-decoration: underline;
  }

  p {
    display: -webkit-box;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
    overflow: hidden;
    overflow-wrap: anywhere;
  }

  /* Clear of the buttons above it. */
  .line:first-child + p {
    margin-top: var(--s1);
  }

  .failed {
    color: var(--bad);
  }

  progress {
    display: block;
    width: 100%;
    height: 5px;
    margin-top: 6px;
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

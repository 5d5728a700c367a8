<script lang="ts">
  import {
    FileCheck,
    FileClock,
    FileDown,
    FileExclamationPoint,
    FileQuestionMark,
    FileX,
    Folder,
  } from '@lucide/svelte';
  import type { JobRow } from '../../shared/app/files/requests';
  import { formatBytes } from '../../shared/units';
  import type { FileList } from './file-list.svelte';
  import { actionsFor, isFirstClick } from './job-actions';
  import { describeJob, describeOutcome, hasFailed } from './job-words';

  let { list, job, index, isTabStop }: { list: FileList; job: JobRow; index: number; isTabStop: boolean } =
    $props();

  const ICONS = {
    waiting: FileClock,
    running: FileClock,
    done: FileCheck,
    failed: FileX,
    folder: Folder,
    archive: Folder,
    packed: FileQuestionMark,
  };
  const uid = $props.id();
  const { id, state, name } = $derived(job);
  const done = $derived(state.kind === 'done' ? state : null);
  /** What the user must not miss of a result, in a few words. The inspector has the rest. */
  const caveat = $derived(
    done?.tree?.omitted
      ? 'not all was kept'
      : done?.note
        ? 'not verified'
        : done?.isDownloaded
          ? 'downloaded'
          : null,
  );
  const isFaulty = $derived(hasFailed(job) || Boolean(done?.tree?.omissions.some(({ isLoss }) => isLoss)));
  const Icon = $derived(
    done?.isDownloaded === false ? FileDown : done && isFaulty ? FileExclamationPoint : ICONS[state.kind],
  );
  const words = $derived(
    done
      ? [
          `${!job.isFolderResult ? `${formatBytes(done.inputSize)} → ` : ''}${formatBytes(done.outputSize)}`,
          caveat,
        ]
          .filter(Boolean)
          .join(', ')
      : describeJob(job, list.settings.method),
  );
  /** A file from a folder keeps the folders in front of its name. */
  const shownName = $derived(done ? name.replace(/[^/]*$/, () => done.outputName) : name);
  const step = $derived(done ? undefined : actionsFor(job).at(0));
</script>

<li
  class:selected={id === list.selectedId}
  style:--index={index}
  data-job={id}
  aria-label={name}
  aria-posinset={index + 1}
  aria-setsize={list.rows.length}
>
  <Icon />
  <div>
    <button
      class="select"
      tabindex={isTabStop ? 0 : -1}
      aria-pressed={id === list.selectedId}
      aria-describedby="{uid}-words {uid}-outcome"
      title="{shownName}: {words}"
      onclick={() => (list.selectedId = id)}
    >
      <span class="clipped">{shownName}</span>
    </button>
    <p class:failed={isFaulty} id="{uid}-words">{words}</p>
    {#if state.kind === 'running'}<progress aria-label="Progress of {name}" value={state.fraction}
      ></progress>{/if}
  </div>
  {#if done}
    {@const { headline, isGain } = describeOutcome(done, job.direction)}
    <span class="outcome" class:gain={isGain} id="{uid}-outcome">{headline}</span>
  {:else if step}
    <!-- It is no Tab stop: Right reaches it from the row. -->
    {#key step.label}
      <button
        class="step"
        tabindex="-1"
        title={step.hint}
        onclick={(event) => isFirstClick(event) && list.watch(step.run(), job)}
      >
        {step.label}
      </button>
    {/key}
  {/if}
</li>

<style>
  li {
    position: absolute;
    inset: calc(var(--index) * var(--row)) 0 auto;
    display: flex;
    align-items: center;
    gap: 10px;
    height: calc(var(--row) - 2px);
    padding: 0 10px;
    border-radius: var(--radius);
  }

  li:hover {
    background: var(--page);
  }

  li.selected {
    background: var(--accent-soft);
  }

  li > :global(.lucide) {
    width: 20px;
    height: 20px;
    color: var(--muted);
  }

  div {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr);
  }

  li .select,
  li .select:hover:enabled {
    justify-content: start;
    height: 19px;
    padding: 0;
    border: 0;
    background: none;
    outline: none;
    font-size: var(--body);
  }

  /* The whole row selects, and shows the focus. */
  .select::after {
    content: '';
    position: absolute;
    inset: 0;
    border-radius: var(--radius);
  }

  .select:focus-visible::after {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }

  p {
    display: -webkit-box;
    overflow: hidden;
    color: var(--muted);
    font-size: var(--tiny);
    line-height: 15px;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }

  .failed {
    color: var(--bad);
  }

  .outcome {
    color: var(--muted);
    font-size: var(--small);
    font-weight: 600;
    white-space: nowrap;
  }

  .gain {
    color: var(--accent);
  }

  /* Above the layer that selects the row. */
  .step {
    position: relative;
  }

  progress {
    position: absolute;
    inset: auto 10px 0;
    width: calc(100% - 20px);
    height: 3px;
    border-radius: 2px;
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

<script lang="ts">
  import { FolderSearch, Save, Type, X } from '@lucide/svelte';
  import type { Payload, RequestName } from '../../shared/ipc';
  import type { JobRow } from '../../shared/views/files-request';
  import { formatBytes } from '../../shared/units';
  import { ask } from '../app/bridge';
  import { notices } from '../app/notices.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { describeJob } from './job-words';

  type JobRequest = {
    [Name in RequestName]: { id: number } extends Payload<Name> ? Name : never;
  }[RequestName];

  let { job, isSelected, onselect }: { job: JobRow; isSelected: boolean; onselect: () => void } = $props();

  /** Failures that another target would get round. */
  const TARGET_FAULTS = ['read-only', 'no-folder', 'ENOSPC', 'EDQUOT', 'EFBIG', 'ENAMETOOLONG'];
  const { state, name } = $derived(job);
  const words = $derived(describeJob(job));
  const act = (request: JobRequest) => (): void => notices.watch(ask(request, { id: job.id }));
  const acceptFolder = (direction: JobRow['direction']) => (): void =>
    notices.watch(ask('files:accept-folder', { id: job.id, direction }));
</script>

<li class:selected={isSelected} class:folder={state.kind === 'folder'} aria-label={name}>
  <button class="select" aria-pressed={isSelected} title={name} onclick={onselect}>
    <span class="clipped">{name}</span>
  </button>
  <span class="sizes muted">
    {#if state.kind === 'done'}{formatBytes(state.inputSize)} → {formatBytes(state.outputSize)}{/if}
  </span>
  <div class="status">
    <p class="muted" class:failed={state.kind === 'failed' && state.failure.code !== 'cancelled'}>{words}</p>
    {#if state.kind === 'running'}<progress aria-label="Progress of {name}" value={state.fraction}
      ></progress>{/if}
  </div>
  <div class="actions">
    {#if state.kind === 'waiting' || state.kind === 'running'}
      <button onclick={act('files:cancel')}>Cancel</button>
    {:else}
      {#if state.kind === 'done'}
        <IconButton icon={FolderSearch} label="Show in folder" onclick={act('files:reveal')} />
        <IconButton icon={Save} label="Save as" onclick={act('files:save-as')} />
        <IconButton icon={Type} label="Open in Text" onclick={act('files:open-in-text')} />
      {:else if state.kind === 'folder'}
        {#if state.hufs > 0}<button onclick={acceptFolder('decompress')}>Restore each</button>{/if}
        {#if state.files + state.folders > 0}<button class="primary" onclick={acceptFolder('compress')}>
            Compress each
          </button>{/if}
      {:else if state.kind === 'failed' && TARGET_FAULTS.includes(state.failure.code)}
        <button class="primary" onclick={act('files:save-as')}>Save as</button>
      {/if}
      <IconButton icon={X} label="Remove from the list" onclick={act('files:remove')} />
    {/if}
  </div>
</li>

<style>
  li {
    position: relative;
    display: grid;
    grid-template: 22px 1fr / minmax(0, 1fr) auto;
    gap: 0 var(--s2);
    height: var(--row);
    padding: var(--s2) var(--s2) 0 var(--s3);
    border-bottom: 1px solid var(--border);
  }

  .selected {
    background: var(--accent-soft);
  }

  li .select,
  li .select:hover:enabled {
    justify-content: start;
    height: 22px;
    padding: 0;
    border: 0;
    background: none;
    font-weight: 600;
  }

  /* The whole row selects. */
  .select::after {
    content: '';
    position: absolute;
    inset: 0;
  }

  .sizes {
    align-self: center;
    padding-right: var(--s1);
    text-align: right;
  }

  p {
    display: -webkit-box;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
    overflow: hidden;
    overflow-wrap: anywhere;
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

  .actions {
    position: relative;
    display: flex;
    justify-content: end;
    gap: 2px;
    align-self: start;
    margin-top: 2px;
  }

  /* A folder has no sizes, so its wider buttons take their place. */
  .folder {
    grid-template-rows: 32px 1fr;
  }

  .folder .sizes {
    display: none;
  }

  .folder .actions {
    grid-area: 1 / 2;
    margin: 0;
  }

  .folder .status {
    grid-column: 1 / -1;
  }
</style>

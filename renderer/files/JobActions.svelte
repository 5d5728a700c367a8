<script lang="ts">
  import { FolderSearch, Save, ScanSearch, Type, X } from '@lucide/svelte';
  import type { Payload, RequestName } from '../../shared/ipc';
  import { isActive, type JobRow } from '../../shared/views/files-request';
  import { ask } from '../app/bridge';
  import IconButton from '../ui/IconButton.svelte';
  import type { FileList } from './file-list.svelte';

  type JobRequest = {
    [Name in RequestName]: { id: number } extends Payload<Name> ? Name : never;
  }[RequestName];

  let { list, job }: { list: FileList; job: JobRow } = $props();

  /** Failures that another target would get round. */
  const TARGET_FAULTS: string[] = ['read-only', 'no-folder', 'ENOSPC', 'EDQUOT', 'EFBIG', 'ENAMETOOLONG'];
  const { state, id } = $derived(job);
  const act = (request: JobRequest) => (): void => list.watch(ask(request, { id }), job);
  const acceptFolder = (direction: JobRow['direction']) => (): void =>
    list.watch(ask('files:accept-folder', { id, direction }), job);
</script>

<!-- None is a Tab stop: Left and Right reach them from the row. -->
<div>
  {#if isActive(job)}
    <button tabindex="-1" onclick={act('files:cancel')}>Cancel</button>
  {:else}
    {#if job.readable}<IconButton
        tabindex={-1}
        icon={ScanSearch}
        label="Look inside"
        onclick={act('files:look-inside')}
      />{/if}
    {#if state.kind === 'done'}
      {#if state.opensInText}
        <IconButton tabindex={-1} icon={Type} label="Open in Text" onclick={act('files:open-in-text')} />
      {/if}
      <IconButton tabindex={-1} icon={FolderSearch} label="Show in folder" onclick={act('files:reveal')} />
      <IconButton tabindex={-1} icon={Save} label="Save as" onclick={act('files:save-as')} />
    {:else if state.kind === 'folder'}
      {#if state.hufs > 0}<button tabindex="-1" onclick={acceptFolder('decompress')}>
          Restore each
        </button>{/if}
      {#if state.files + state.folders > 0}
        <button tabindex="-1" class="primary" onclick={acceptFolder('compress')}>Compress each</button>
      {/if}
    {:else if state.kind === 'failed'}
      {#if TARGET_FAULTS.includes(state.failure.code)}
        <button tabindex="-1" class="primary" onclick={act('files:save-as')}>Save as</button>
      {/if}
      <button tabindex="-1" onclick={act('files:retry')}>Retry</button>
    {/if}
    <IconButton tabindex={-1} icon={X} label="Remove from the list" onclick={act('files:remove')} />
  {/if}
</div>

<style>
  div {
    position: relative;
    display: flex;
    gap: var(--s1);
    margin-left: auto;
  }
</style>

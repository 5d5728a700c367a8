<script lang="ts">
  import type { JobRow } from '../../../shared/app/files/requests';
  import type { CodeRow } from '../../../shared/views/code-view';
  import type { FileList } from '../file-list.svelte';
  import FileDetails from './FileDetails.svelte';
  import FolderDetails from './FolderDetails.svelte';
  import Outcome from './Outcome.svelte';

  let { list, job, ontry }: { list: FileList; job: JobRow; ontry: (rows: CodeRow[]) => void } = $props();

  const { state } = $derived(job);
</script>

<section aria-label="Inspector">
  {#if state.kind === 'done' || state.kind === 'packed'}
    {#key `${job.id} ${state.kind === 'done' && state.outputSize}`}<FileDetails {list} {job} {ontry} />{/key}
  {:else}
    <Outcome {list} {job} />
    {#if state.kind === 'folder' || (state.kind === 'archive' && !state.fault)}<FolderDetails {job} />{/if}
  {/if}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    gap: var(--gap);
    min-height: 0;
  }
</style>

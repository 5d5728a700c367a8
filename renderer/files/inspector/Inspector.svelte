<script lang="ts">
  import type { JobRow } from '../../../shared/app/files/requests';
  import type { CodeRow } from '../../../shared/views/code-view';
  import type { FileList } from '../file-list.svelte';
  import ArchiveBrowser from './ArchiveBrowser.svelte';
  import FileDetails from './FileDetails.svelte';
  import FolderDetails from './FolderDetails.svelte';
  import FolderItems from './FolderItems.svelte';
  import Outcome from './Outcome.svelte';

  let { list, job, ontry }: { list: FileList; job: JobRow; ontry: (rows: CodeRow[]) => void } = $props();

  const { state } = $derived(job);
</script>

<section aria-label="Inspector">
  {#if (state.kind === 'done' && job.part === undefined) || state.kind === 'packed'}
    {#key `${job.id} ${state.kind === 'done' && state.outputSize}`}<FileDetails {list} {job} {ontry} />{/key}
  {:else}
    <Outcome {list} {job} />
    {#if state.kind === 'folder' || (state.kind === 'done' && state.tree?.omitted)}<FolderDetails
        {job}
      />{/if}
    {#key job.id}
      {#if state.kind === 'folder' && state.itemCount > 1}
        <FolderItems {list} id={job.id} folder={state} />
      {:else if state.kind === 'archive' && !state.fault}
        <div class="card">
          <h3>Contents</h3>
          <ArchiveBrowser {list} id={job.id} />
        </div>
      {/if}
    {/key}
  {/if}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    gap: var(--gap);
    min-height: 0;
  }

  .card {
    flex: 1;
    min-height: 240px;
  }

  h3 {
    padding: var(--gap) var(--inset) var(--s1);
  }

  @media (width < 820px) {
    .card {
      flex: none;
      height: 70vh;
    }
  }
</style>

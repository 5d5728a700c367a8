<script lang="ts">
  import { FileDown, Folder, X } from '@lucide/svelte';
  import { onMount, untrack } from 'svelte';
  import { ask, canAsk } from '../app/bridge';
  import IconButton from '../ui/IconButton.svelte';
  import Segments from '../ui/Segments.svelte';
  import type { FileList } from './file-list.svelte';
  import JobDetails from './JobDetails.svelte';
  import JobList from './JobList.svelte';
  import { RowFocus } from './row-focus.svelte';

  let { list }: { list: FileList } = $props();

  const { selected, settings } = $derived(list);
  const takesFolders = canAsk('disk:choose-folder');
  const focus: RowFocus = new RowFocus(untrack(() => list));

  onMount(() => {
    list.isShown = true;
    return () => (list.isShown = false);
  });
</script>

<div class="page" {@attach focus.attach}>
  <div class="choices">
    <Segments
      role="radio"
      label="Method"
      options={{ huffman: 'Huffman: fastest', smallest: 'Smallest' }}
      bind:value={() => settings.method, (method) => list.watch(ask('settings:method', { method }))}
    />
    {#if canAsk('disk:choose-output-folder')}
      <span class="muted push">Save results</span>
      <button
        class="folder"
        title={settings.outputFolder ?? 'Choose a folder'}
        onclick={() => list.watch(ask('disk:choose-output-folder'))}
      >
        <Folder />
        <span class="clipped">
          {settings.outputFolder
            ? `In ${settings.outputFolder.split(/[\\/]/).findLast(Boolean) ?? '/'}`
            : 'Beside the source'}
        </span>
      </button>
      {#if settings.outputFolder}
        <IconButton
          icon={X}
          label="Save beside the source again"
          onclick={() => list.watch(ask('disk:reset-output-folder'))}
        />
      {/if}
    {/if}
  </div>
  {#if list.rows.length === 0}
    <div class="zone">
      <FileDown />
      <h2>Drop files {takesFolders ? 'or a folder' : ''} here</h2>
      <p>
        A file {takesFolders ? 'or a folder' : ''} becomes a .huf, and a .huf becomes it again.<br />Your
        originals are kept, and nothing is overwritten.
      </p>
      <button class="primary" data-first-step onclick={() => list.watch(ask('files:choose'))}>
        Choose files
      </button>
      {#if takesFolders}<button class="quiet" onclick={() => list.watch(ask('disk:choose-folder'))}>
          Choose a folder
        </button>{/if}
      <button class="quiet" onclick={() => list.watch(ask('look:choose'))}>
        Look inside a gzip, zip, PNG, JPEG or course file
      </button>
    </div>
  {:else}
    <JobList {list} tabStopId={focus.tabStopId} />
    <section class="card inspector" aria-label="Inspector">
      {#if selected}
        <JobDetails {list} job={selected} />
      {:else}
        <p class="empty">Select a file to see its bytes, code table and tree.</p>
      {/if}
    </section>
  {/if}
</div>

<style>
  .page {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(400px, 5fr) minmax(0, 7fr);
    gap: var(--s2) var(--s3);
    height: 100%;
    padding: var(--s3);
  }

  .choices {
    display: flex;
    grid-column: 1 / -1;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--s2);
  }

  .folder {
    max-width: 260px;
  }

  .zone {
    display: grid;
    grid-column: 1 / -1;
    place-content: center;
    justify-items: center;
    gap: var(--s3);
    padding: var(--s4);
    border: 2px dashed var(--line);
    border-radius: 14px;
    text-align: center;
  }

  .zone :global(.lucide) {
    width: 44px;
    height: 44px;
    color: var(--accent);
    stroke-width: 1.4;
  }

  .zone button {
    height: auto;
    min-height: var(--control);
    white-space: normal;
  }

  .zone h2 {
    font-size: 20px;
  }

  .zone p {
    color: var(--muted);
  }

  .inspector {
    overflow-wrap: anywhere;
  }

  @media (width < 820px) {
    .page {
      grid-template: auto 260px auto / minmax(0, 1fr);
      height: auto;
    }

    .zone {
      grid-row: span 2;
    }
  }
</style>

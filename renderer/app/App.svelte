<script lang="ts">
  import { BookOpen, FolderOpen, Save } from '@lucide/svelte';
  import { EXAMPLES } from '../../shared/textbook/examples';
  import FilesPage from '../files/FilesPage.svelte';
  import TextPage from '../text/TextPage.svelte';
  import MenuButton from '../ui/MenuButton.svelte';
  import Segments from '../ui/Segments.svelte';
  import DropTarget from './DropTarget.svelte';
  import NoticeBar from './NoticeBar.svelte';
  import { Workbench } from './workbench.svelte';

  const workbench = new Workbench();
  const examples = EXAMPLES.map(({ title, point }, index) => ({
    label: title,
    hint: point,
    run: () => workbench.showExample(index),
  }));
</script>

<div class="app">
  <header>
    <h1 class="spoken-only">Huffman Workbench</h1>
    <Segments
      role="tab"
      label="Page"
      options={{ text: 'Text', files: 'Files' }}
      bind:value={workbench.page}
    />
    <span class="push"></span>
    {#if workbench.page === 'text'}<MenuButton label="Examples" icon={BookOpen} items={examples} />{/if}
    <button class="quiet" onclick={() => workbench.run('open')}><FolderOpen /> Open</button>
    {#if workbench.page === 'text'}
      <button class="quiet" title="Save the text as a .huf file" onclick={() => workbench.run('save')}>
        <Save /> Save
      </button>
    {/if}
  </header>
  <main>
    <div role="tabpanel" aria-label="Text" hidden={workbench.page !== 'text'}>
      <TextPage session={workbench.text} />
    </div>
    {#if workbench.page === 'files'}
      <div role="tabpanel" aria-label="Files"><FilesPage list={workbench.files} /></div>
    {/if}
    <NoticeBar />
  </main>
</div>
<DropTarget />

<style>
  .app {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    height: 100vh;
  }

  header {
    display: flex;
    align-items: center;
    gap: var(--s1);
    padding: var(--s2) var(--s3);
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }

  [role='tabpanel'] {
    height: 100%;
    overflow-y: auto;
  }
</style>

<script lang="ts">
  import { BookOpen, FolderOpen, ListChecks, Printer, Save } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import { tableKindOf } from '../../shared/document/rows';
  import type { KeptText } from '../../shared/app/text/kept-text';
  import { EXAMPLES } from '../../shared/textbook/examples';
  import type { InText } from '../../shared/practice/from-text';
  import HomeworkPage from '../classwork/HomeworkPage.svelte';
  import MarksPage from '../classwork/MarksPage.svelte';
  import Worksheet from '../classwork/Worksheet.svelte';
  import FilesPage from '../files/FilesPage.svelte';
  import TablePreview from '../import/TablePreview.svelte';
  import LookPage from '../look/LookPage.svelte';
  import PracticePage from '../practice/PracticePage.svelte';
  import Results from '../practice/Results.svelte';
  import { inTextNow } from '../practice/in-text';
  import TextPage from '../text/TextPage.svelte';
  import MenuButton from '../ui/MenuButton.svelte';
  import Segments from '../ui/Segments.svelte';
  import { hasMenuBar } from './bridge';
  import DropTarget from './DropTarget.svelte';
  import Help from './Help.svelte';
  import MoreMenu from './MoreMenu.svelte';
  import NoticeBar from './NoticeBar.svelte';
  import { Workbench } from './workbench.svelte';

  let { kept }: { kept: KeptText } = $props();

  const workbench = untrack(() => new Workbench(kept));
  const { importer } = workbench.text;
  const { practice, desk, marking } = $derived(workbench);
  const inText = (): InText => inTextNow(workbench.text);
  const onclose = (): void => void (workbench.dialog = null);
  const examples = EXAMPLES.map(({ title, point, group }, index) => ({
    group,
    label: title,
    hint: point,
    run: () => workbench.showExample(index),
  }));

  /**
   * Takes over the Undo and Redo keys. The browser's own Undo covers only one field, and misses pastes, imports and
   * examples.
   */
  function onUndoKey(event: KeyboardEvent): void {
    // AltGr arrives as Ctrl and Alt, and types a letter.
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.isComposing) return;
    const key = /^[a-z]$/i.test(event.key) ? event.key.toUpperCase() : event.code.replace('Key', '');
    if (key !== 'Z' && key !== 'Y') return;
    event.preventDefault();
    workbench.run(key === 'Y' || event.shiftKey ? 'redo' : 'undo');
  }
</script>

<svelte:window onkeydown={onUndoKey} />

<div class="app" style:--header-tools={hasMenuBar() ? null : '390px'}>
  <header>
    <h1 class="spoken-only">Huffman Workbench</h1>
    <Segments
      role="tab"
      label="Page"
      options={{ text: 'Text', files: 'Files', practice: 'Practice' }}
      bind:value={workbench.page}
    />
    <div class="tools push">
      {#if workbench.page === 'text'}<MenuButton
          label="Examples"
          icon={BookOpen}
          items={examples}
          isWide
        />{/if}
      {#if workbench.page === 'practice'}
        <button class="quiet" onclick={() => (workbench.dialog = 'progress')}><ListChecks /> Progress</button>
        <button class="quiet" onclick={() => (workbench.dialog = 'worksheet')}><Printer /> Worksheet</button>
      {:else}
        <button class="quiet" onclick={() => workbench.run('open')}><FolderOpen /> Open</button>
      {/if}
      {#if workbench.page === 'text'}
        <button class="quiet" title="Save the text as a .huf file" onclick={() => workbench.run('save')}>
          <Save /> Save
        </button>
      {/if}
      {#if !hasMenuBar()}<MoreMenu {workbench} />{/if}
    </div>
  </header>
  <main>
    <div role="tabpanel" aria-label="Text" hidden={workbench.page !== 'text'}>
      <TextPage session={workbench.text} />
    </div>
    {#if workbench.page === 'files'}
      <div role="tabpanel" aria-label="Files">
        {#if workbench.look}
          {#key workbench.look}<LookPage
              look={workbench.look}
              onclose={() => workbench.closeLook()}
              onopen={(rows) => workbench.openInText(rows)}
            />{/key}
        {:else}<FilesPage list={workbench.files} />{/if}
      </div>
    {:else if workbench.page === 'practice' && practice}
      <div role="tabpanel" aria-label="Practice">
        {#if marking}<MarksPage {marking} onclose={() => workbench.closeMarking()} />
        {:else if desk && practice.progress.isAtHomework}<HomeworkPage {desk} />
        {:else}<PracticePage {practice} {inText} onsteps={() => workbench.openInSteps(practice)} />{/if}
      </div>
    {/if}
    <NoticeBar />
  </main>
</div>
<DropTarget likelyTable={tableKindOf(workbench.text.document) ?? 'weights'} isMarking={workbench.isMarking} />
{#if importer.pending}<TablePreview {importer} pending={importer.pending} />{/if}
{#if workbench.dialog === 'help'}
  <Help {onclose} />
{:else if practice && workbench.dialog === 'worksheet'}
  <Worksheet {practice} {inText} onmark={() => workbench.mark([])} {onclose} />
{:else if practice && workbench.dialog === 'progress'}
  <Results
    {practice}
    onresume={(homework) => ((workbench.marking = null), desk?.resume(homework))}
    {onclose}
  />
{/if}

<style>
  .app {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    height: 100dvh;
  }

  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--s1);
    padding: var(--s2) var(--s3);
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }

  .tools {
    display: flex;
    flex-wrap: wrap;
    gap: var(--s1);
  }

  /* Zoomed in, the words matter more than their icons. */
  @media (width < 520px) {
    header :global(.lucide:first-child) {
      display: none;
    }
  }

  main {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }

  [role='tabpanel'] {
    height: 100%;
    overflow-y: auto;
  }
</style>

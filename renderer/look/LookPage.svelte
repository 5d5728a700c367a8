<script lang="ts">
  import { ArrowLeft, FileDiff } from '@lucide/svelte';
  import type { CodeRow } from '../../shared/views/code-view';
  import { formatBytes } from '../../shared/units';
  import { ask } from '../app/bridge';
  import { notices } from '../app/notices.svelte';
  import Fault from '../ui/Fault.svelte';
  import type { Look } from './look.svelte';
  import Overview from './Overview.svelte';
  import PartDetails from './PartDetails.svelte';
  import PartList from './PartList.svelte';

  let { look, onclose, onopen }: { look: Look; onclose: () => void; onopen: (rows: CodeRow[]) => void } =
    $props();

  const { view, parts, shown } = $derived(look);
</script>

<div class="page">
  <div class="top">
    <button onclick={onclose}><ArrowLeft /> Files</button>
    <h2 class="clipped">{look.name}</h2>
    {#if view}<span class="muted clipped">{view.title}, {formatBytes(view.size)}</span>{/if}
    <span class="push"></span>
    {#if view && !view.isDone}
      <span class="muted">
        {look.isReading ? 'Reading' : 'Stopped at'}
        {Math.floor(100 * view.fraction)}%
      </span>
      <button onclick={() => (look.isReading ? look.stop() : look.read())}>
        {look.isReading ? 'Cancel' : 'Read on'}
      </button>
    {:else if view?.comparesWithOriginal}
      <button onclick={() => notices.watch(ask('look:compare'))}>
        <FileDiff />
        <span class="clipped original">
          {look.original ? `Compared with ${look.original}` : 'Compare with the original'}
        </span>
      </button>
    {/if}
  </div>
  <div class="side" class:listing={parts.length > 1}>
    {#if view}<Overview {view} isAlone={parts.length < 2} />{/if}
    {#if parts.length > 1}<PartList {look} />{/if}
  </div>
  <div class="main">
    {#if look.errorMessage}<div class="card trouble"><Fault message={look.errorMessage} /></div>{/if}
    {#if shown}
      <PartDetails {look} {shown} {onopen} />
    {:else if !look.errorMessage}
      <p class="card empty">
        {view?.isDone && parts.length === 0 ? 'No Huffman code was read from this file.' : 'Reading…'}
      </p>
    {/if}
  </div>
</div>

<style>
  .page {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(290px, 3fr) minmax(0, 7fr);
    gap: var(--s2) var(--s3);
    height: 100%;
    padding: var(--s2) var(--s3) var(--s3);
  }

  .top {
    display: flex;
    grid-column: 1 / -1;
    align-items: center;
    gap: var(--s2);
  }

  .original {
    max-width: 240px;
  }

  .side,
  .main {
    display: flex;
    flex-direction: column;
    gap: var(--s2);
    min-height: 0;
  }

  .trouble {
    flex: none;
  }

  @media (width < 820px) {
    .page {
      grid-template: auto auto 560px / minmax(0, 1fr);
      height: auto;
    }

    .listing {
      height: 420px;
    }
  }
</style>

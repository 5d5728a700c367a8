<!-- The inside of one file, in any format: the whole on one side, and the chosen block or scan on the other. -->
<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity';
  import type { CodeRow } from '../../shared/views/code-view';
  import Fault from '../ui/Fault.svelte';
  import Segments from '../ui/Segments.svelte';
  import type { Look } from './look.svelte';
  import Overview from './Overview.svelte';
  import PartDetails from './PartDetails.svelte';
  import PartList from './PartList.svelte';

  let { look, ontry }: { look: Look; ontry: (rows: CodeRow[]) => void } = $props();

  const LEAST_WIDTH_FOR_BOTH = 620;
  const isPhone = new MediaQuery('width < 820px');
  let width = $state(Infinity);
  let pane: 'whole' | 'part' = $state('whole');
  const { view, parts, shown } = $derived(look);
  /** A phone has the two one below the other. A narrow place in a window has no room for that, so they take turns. */
  const takesTurns = $derived(width < LEAST_WIDTH_FOR_BOTH && !isPhone.current);
  const partName = $derived(shown ? parts[shown.index].title : 'Block');
</script>

<div class="panes" class:turns={takesTurns} bind:clientWidth={width}>
  {#if takesTurns}<div>
      <Segments
        role="tab"
        label="Part of the file"
        options={{ whole: 'The whole file', part: partName }}
        bind:value={pane}
      />
    </div>{/if}
  <div class="side" hidden={takesTurns && pane !== 'whole'}>
    {#if view && !view.isDone}
      <p class="progress muted">
        {look.isReading ? 'Reading' : 'Stopped at'}
        {Math.floor(100 * view.fraction)}%
        <button onclick={() => (look.isReading ? look.stop() : look.read())}>
          {look.isReading ? 'Cancel' : 'Read on'}
        </button>
      </p>
    {/if}
    {#if view}<Overview {view} isAlone={parts.length < 2} />{/if}
    {#if parts.length > 1}<PartList {look} />{/if}
  </div>
  <div class="main" class:pictured={shown?.detail} hidden={takesTurns && pane !== 'part'}>
    {#if look.errorMessage}<div class="card trouble"><Fault message={look.errorMessage} /></div>{/if}
    {#if shown}
      <PartDetails {look} {shown} {ontry} />
    {:else if !look.errorMessage}
      <p class="card empty">
        {view?.isDone && parts.length === 0 ? 'No Huffman code was read from this file.' : 'Reading…'}
      </p>
    {/if}
  </div>
</div>

<style>
  .panes {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(210px, 3fr) minmax(0, 7fr);
    gap: var(--gap);
    min-height: 0;
  }

  .side,
  .main {
    display: flex;
    flex-direction: column;
    gap: var(--gap);
    min-height: 0;
  }

  .turns {
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  }

  .turns .side {
    flex-flow: row;
  }

  .turns .side > :global(section) {
    flex: 1 1 0;
    max-height: none;
  }

  .turns .main > :global(.bare) {
    display: none;
  }

  .progress {
    display: flex;
    align-items: center;
    flex-wrap: wrap;
    justify-content: space-between;
  }

  .trouble {
    flex: none;
  }

  @media (width < 820px) {
    .panes {
      flex: none;
      grid-template: auto auto / minmax(0, 1fr);
    }

    .main {
      height: 560px;
    }

    .pictured {
      height: 900px;
    }
  }
</style>

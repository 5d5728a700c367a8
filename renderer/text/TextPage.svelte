<script lang="ts">
  import { Maximize2, Minimize2 } from '@lucide/svelte';
  import { tick, untrack } from 'svelte';
  import BuildSteps from '../steps/BuildSteps.svelte';
  import DecodeSteps from '../steps/DecodeSteps.svelte';
  import CodeTable from '../table/CodeTable.svelte';
  import ExportMenu from '../table/ExportMenu.svelte';
  import TreeView from '../tree/TreeView.svelte';
  import Segments from '../ui/Segments.svelte';
  import InputColumn from './InputColumn.svelte';
  import StatisticsList from './StatisticsList.svelte';
  import type { TextSession } from './text-session.svelte';

  let { session }: { session: TextSession } = $props();

  let picture: 'tree' | 'steps' = $state('tree');
  let figures: 'table' | 'statistics' = $state('table');
  let isEnlarged = $state(false);
  const shown = $derived(session.live.shown?.view.rows.length ? session.live.shown : null);
  const complete = $derived(session.live.complete?.view);
  const highlight = $derived(session.highlight);
  const nothingYet = $derived(
    session.live.failure
      ? 'once the problem shown is mended'
      : session.source === 'text'
        ? 'once there is a text to encode'
        : 'once your table has a row',
  );

  // Switching direction while typing moves the caret to the new input.
  $effect.pre(() => {
    const { input } = session;
    if (document.activeElement?.closest('.cm-editor')) untrack(() => void tick().then(() => input.focus()));
  });
</script>

<div class="page" class:enlarged={isEnlarged}>
  <div class="inputs" hidden={isEnlarged}><InputColumn {session} /></div>
  <div class="results" class:stepping={picture === 'steps'}>
    <section class="card" aria-label="Tree and steps">
      <div class="bar">
        <Segments
          role="tab"
          label="Picture"
          options={{ tree: 'Tree', steps: 'Steps' }}
          bind:value={picture}
        />
        <span class="push">
          <ExportMenu what="tree" request={() => session.request()} disabled={!shown} />
        </span>
        <button class="quiet" onclick={() => (isEnlarged = !isEnlarged)}>
          {#if isEnlarged}<Minimize2 /> Shrink{:else}<Maximize2 /> Enlarge{/if}
        </button>
      </div>
      {#if !shown}
        <p class="empty">The tree appears {nothingYet}.</p>
      {:else if picture === 'tree'}
        <TreeView code={shown.view} {highlight} />
      {:else if shown.request.direction === 'decode'}
        {#if complete?.output && complete.output.map.rows.length > 0}
          <DecodeSteps view={complete} map={complete.output.map} {highlight} />
        {:else}
          <p class="empty">Enter some bits to follow them from the root to the leaves.</p>
        {/if}
      {:else if shown.view.build}
        <BuildSteps
          rows={shown.view.rows}
          build={shown.view.build}
          isCounted={shown.request.source.kind === 'text'}
          {highlight}
        />
      {:else}
        <p class="empty">
          Your own codes were not built by merging. Switch to Decode to step through their bits.
        </p>
      {/if}
    </section>
    <section class="card" aria-label="Table and statistics" hidden={isEnlarged}>
      <div class="bar">
        <Segments
          role="tab"
          label="Figures"
          options={{ table: 'Table', statistics: 'Statistics' }}
          bind:value={figures}
        />
        <span class="push">
          <ExportMenu what="table" request={() => session.request()} hasBits disabled={!shown} />
        </span>
      </div>
      {#if !shown}
        <p class="empty">The code table appears {nothingYet}.</p>
      {:else if figures === 'table'}
        {@const { source, direction } = shown.request}
        <CodeTable
          rows={shown.view.rows}
          {highlight}
          hasOwnWeights={source.kind !== 'codes' && (source.kind !== 'text' || direction === 'decode')}
        />
      {:else}
        <StatisticsList view={shown.view} />
      {/if}
    </section>
  </div>
</div>

<style>
  .page {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(410px, 5fr) minmax(0, 7fr);
    height: 100%;
  }

  .inputs {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }

  .results {
    display: grid;
    grid-template-rows: minmax(280px, 3fr) minmax(150px, 2fr);
    gap: var(--s2);
    padding: var(--s3) var(--s3) var(--s3) 0;
  }

  .stepping {
    grid-template-rows: minmax(330px, 5fr) minmax(110px, 2fr);
  }

  .bar {
    padding: var(--s2);
    padding-bottom: var(--s1);
  }

  /* Zoomed in, the window holds one column, and scrolls. */
  @media (width < 820px) {
    .page {
      display: block;
      height: auto;
    }

    .results {
      grid-template: clamp(220px, 100vh - 70px, 400px) clamp(180px, 100vh - 70px, 280px) / minmax(0, 1fr);
      padding: 0 var(--s3) var(--s3);
    }
  }

  .enlarged {
    --story-size: 1.8vw;
    display: block;
    height: 100%;
  }

  .enlarged .results {
    grid-template: minmax(200px, 1fr) / minmax(0, 1fr);
    height: 100%;
    padding: var(--s3);
  }

  /* Zoomed far in, the picture needs the header's room too. */
  @media (height < 420px) {
    .enlarged {
      position: fixed;
      inset: 0;
      background: var(--page);
    }

    .enlarged .results {
      padding: var(--s1);
    }
  }
</style>

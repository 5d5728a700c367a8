<script lang="ts">
  import { Maximize2, Minimize2 } from '@lucide/svelte';
  import { storyOf } from '../../shared/views/story';
  import { onPresenterKey } from '../steps/presenter-keys';
  import { Stage } from '../steps/stage.svelte';
  import StepExport from '../steps/StepExport.svelte';
  import Steps from '../steps/Steps.svelte';
  import ExportMenu from '../table/ExportMenu.svelte';
  import TreeView from '../tree/TreeView.svelte';
  import Segments from '../ui/Segments.svelte';
  import type { TextSession } from './text-session.svelte';

  interface Props {
    session: TextSession;
    /** Ends the sentence that stands in for a missing tree. */
    nothingYet: string;
    picture: 'tree' | 'steps';
    isEnlarged: boolean;
  }

  let { session, nothingYet, picture = $bindable(), isEnlarged = $bindable() }: Props = $props();

  const shown = $derived(session.live.pictured?.view.rows.length ? session.live.pictured : null);
  // While a long text is being typed, the steps stay with the last answer that has its message.
  const told = $derived(
    picture === 'steps' && shown ? (shown.view.output ? shown : (session.live.complete ?? shown)) : null,
  );
  const chapters = $derived(told && told.view.rows.length > 0 ? storyOf(told.request, told.view) : []);
  const highlight = $derived(session.highlight);
  const stage = new Stage();

  function onkeydowncapture(event: KeyboardEvent): void {
    // The page stays enlarged while it is hidden behind Files.
    if (isEnlarged && stage.element?.checkVisibility())
      onPresenterKey(event, stage.player, () => (isEnlarged = false));
  }
</script>

<svelte:window {onkeydowncapture} />

<section class="card" aria-label="Tree and steps">
  <div class="bar tabs">
    <Segments role="tab" label="Picture" options={{ tree: 'Tree', steps: 'Steps' }} bind:value={picture} />
    <span class="push">
      {#if picture === 'tree'}
        <ExportMenu what="tree" request={() => session.request()} disabled={!shown} />
      {:else}
        <StepExport {stage} />
      {/if}
    </span>
    <button class="quiet" onclick={() => (isEnlarged = !isEnlarged)}>
      {#if isEnlarged}<Minimize2 /> Shrink{:else}<Maximize2 /> Enlarge{/if}
    </button>
  </div>
  <div class="stage" bind:this={stage.element}>
    {#if !shown}
      <p class="empty">The tree appears {nothingYet}.</p>
    {:else if picture === 'tree'}
      <TreeView code={shown.view} {highlight} />
    {:else if told && chapters.length > 0}
      {#key told.request.direction}
        <Steps
          {chapters}
          code={told.view}
          {highlight}
          pace={told.request.direction === 'decode' ? 900 : 1600}
        />
      {/key}
    {:else if shown.request.direction === 'encode'}
      <p class="empty">These codes were given, not built. Type a text to see it encoded with them.</p>
    {:else if !shown.view.figures.isPrefixFree}
      <p class="empty">Bits cannot be followed to a leaf while codes clash.</p>
    {:else if shown.view.problem}
      <p class="empty">There is nothing to follow, since the bits go wrong before their first code ends.</p>
    {:else}
      <p class="empty">Enter some bits to follow them from the root to the leaves.</p>
    {/if}
  </div>
</section>

<style>
  .stage {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
</style>

<script lang="ts">
  import type { Chapter } from '../../shared/textbook/steps/steps';
  import type { CodeView } from '../../shared/views/code-view';
  import type { Highlight } from '../table/highlight.svelte';
  import CountsView from './CountsView.svelte';
  import { Player } from './player.svelte';
  import PlayerBar from './PlayerBar.svelte';
  import QueueView from './QueueView.svelte';
  import StepTable from './StepTable.svelte';
  import StepTree from './StepTree.svelte';
  import Tape from './Tape.svelte';

  let {
    chapters,
    code,
    highlight,
    stepMilliseconds,
  }: { chapters: Chapter[]; code: CodeView; highlight: Highlight; stepMilliseconds: number } = $props();

  /** Where each chapter starts, and after them the number of steps. */
  const starts = $derived(chapters.reduce((all, { length }) => [...all, all[all.length - 1] + length], [0]));
  // svelte-ignore state_referenced_locally
  const player = new Player(() => starts[chapters.length] - 1, stepMilliseconds);
  const current = $derived(starts.findLastIndex((start) => start <= player.step));
  const { caption, sentence, picture, tape } = $derived(
    chapters[current].step(player.step - starts[current]),
  );
</script>

<div class="top">
  <h3 class="muted clipped">{caption ?? chapters[current].title}</h3>
  {#if chapters.length > 1}
    <select
      class="quiet"
      aria-label="Go to"
      data-screen-only
      bind:value={() => current, (chapter) => player.goTo(starts[chapter])}
    >
      {#each chapters as { title }, index (title)}<option value={index}>{index + 1}. {title}</option>{/each}
    </select>
  {/if}
</div>
{#if picture.kind === 'weights'}
  <CountsView rows={code.rows} labels={picture.labels} {highlight} />
{:else if picture.kind === 'forest'}
  <QueueView picture={{ ...picture, zeroSide: code.tree.zeroSide }} rowCount={code.rows.length} {highlight} />
{:else if picture.kind === 'tree'}
  <StepTree {picture} {code} {highlight} />
{:else}
  {#key current}<StepTable {picture} label={chapters[current].title} />{/key}
{/if}
{#if tape}<Tape {tape} />{/if}
<PlayerBar {player} {sentence} />

<style>
  .top {
    display: flex;
    flex: none;
    align-items: center;
    justify-content: space-between;
    gap: var(--s2);
    padding: 0 var(--s2) 0 var(--inset);
  }

  h3 {
    font-size: clamp(var(--small), var(--story-size, 0px) * 0.8, 22px);
    font-weight: 500;
  }
</style>

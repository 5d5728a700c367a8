<script lang="ts">
  import type { CodeRow } from '../../shared/views/code-view';
  import type { BuildRecord } from '../../shared/views/text-view';
  import type { Highlight } from '../table/highlight.svelte';
  import { lastStep, tellStep } from './build-story';
  import CountsView from './CountsView.svelte';
  import { Player } from './player.svelte';
  import PlayerBar from './PlayerBar.svelte';
  import QueueView from './QueueView.svelte';

  let {
    rows,
    build,
    isCounted,
    highlight,
  }: { rows: CodeRow[]; build: BuildRecord; isCounted: boolean; highlight: Highlight } = $props();

  const player = new Player(() => lastStep(rows), 1600);
  const { queue, lit, sentence } = $derived(tellStep(rows, build, isCounted, player.step));
</script>

<h3 class="muted">
  {queue
    ? build.isSorted
      ? 'Priority queue, lightest first'
      : 'Queue, never sorted'
    : isCounted
      ? 'Frequency count'
      : 'Weights'}
</h3>
{#if queue}
  <QueueView {rows} {build} {queue} {lit} {highlight} />
{:else}
  <CountsView {rows} labels={build.weightLabels} {highlight} />
{/if}
<PlayerBar {player} {sentence} />

<style>
  h3 {
    padding: 0 var(--s3);
    font-weight: 500;
  }
</style>

<script lang="ts">
  import { Pause, Play, StepBack, StepForward } from '@lucide/svelte';
  import { formatCount } from '../../shared/units';
  import IconButton from '../ui/IconButton.svelte';
  import type { Player } from './player.svelte';
  import { currentStage } from './stage.svelte';

  let { player, sentence }: { player: Player; sentence: string } = $props();

  const stage = currentStage();
  $effect(() => stage.admit(player));
</script>

<p aria-live="polite">{sentence}</p>
<div class="controls" data-screen-only>
  <IconButton icon={StepBack} label="Back" onclick={() => player.goTo(player.step - 1)} />
  <button class="play" onclick={() => player.toggle()}>
    {#if player.isPlaying}<Pause /> Pause{:else}<Play /> Play{/if}
  </button>
  <IconButton icon={StepForward} label="Forward" onclick={() => player.goTo(player.step + 1)} />
  <input
    type="range"
    aria-label="Step"
    min="0"
    max={player.last()}
    bind:value={() => player.step, (step) => player.goTo(step)}
  />
  <span class="muted">{formatCount(player.step + 1)} of {formatCount(player.last() + 1)}</span>
  <select aria-label="Speed" bind:value={player.speed}>
    {#each [0.5, 1, 2, 8] as speed (speed)}<option value={speed}>{speed}×</option>{/each}
  </select>
</div>

<style>
  p {
    flex: none;
    min-height: calc(2.9em + var(--s2));
    padding: var(--s2) var(--inset) 0;
    border-top: 1px solid var(--border);
    font-size: clamp(13px, var(--story-size, 1.2vw), 28px);
    overflow-wrap: anywhere;
  }

  .controls {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--s1);
    padding: var(--s1) var(--s2) var(--s2);
  }

  .play {
    width: 82px;
  }

  input {
    flex: 1;
    width: 40px;
  }

  span {
    margin: 0 var(--s1);
    white-space: nowrap;
  }
</style>

<script lang="ts">
  import { Undo2 } from '@lucide/svelte';
  import { tick, untrack } from 'svelte';
  import type { Merge } from '../../shared/practice/forest';
  import { indexAfterKey } from '../ui/keys';
  import type { Attempt } from './attempt.svelte';
  import QueuedTree from './QueuedTree.svelte';

  let { attempt }: { attempt: Attempt } = $props();

  const { forest, picked, question } = $derived(attempt);
  const picture = $derived(forest.picture());
  let queue: HTMLElement;
  let bar: HTMLElement;
  let width = $state(0);
  let height = $state(0);
  let focused = $state(0);
  const tabStop = $derived(forest.roots.includes(focused) ? focused : forest.roots[0]);

  const focusTree = (node: number): void =>
    (queue.children[forest.roots.indexOf(node)] as HTMLElement).focus();

  async function pick(node: number): Promise<void> {
    attempt.pick(node);
    await tick();
    if (picked.length === 2) bar.querySelector('button')?.focus();
  }

  async function merge(pair: Merge): Promise<void> {
    attempt.merge(pair);
    await tick();
    if (forest.isWhole) queue.closest('form')?.querySelector('input')?.focus();
    else focusTree(Math.max(...forest.roots));
  }

  // Undo can take away the very tree or button that has the focus.
  let mergeCount = untrack(() => forest.merges.length);
  $effect(() => {
    const isLost = document.activeElement === document.body || document.activeElement?.matches(':disabled');
    if (forest.merges.length < mergeCount && isLost) focusTree(forest.roots[0]);
    mergeCount = forest.merges.length;
  });

  function onkeydown(event: KeyboardEvent, place: number): void {
    const next = indexAfterKey(event.key, place, forest.roots.length, { sideways: true });
    if (next === null) return;
    event.preventDefault();
    focusTree(forest.roots[next]);
  }
</script>

<div class="step" bind:this={bar}>
  {#if forest.isWhole}
    <p>Write each symbol's code below.</p>
  {:else if picked.length < 2}
    <p>{picked.length === 0 ? 'Pick two trees to merge.' : 'Pick a second tree.'}</p>
  {:else}
    <p>Which gets 0?</p>
    {#each [picked, picked.toReversed()] as [zero, one] (zero)}
      <button type="button" onclick={() => merge([zero, one])}>{forest.nameOf(zero)} gets 0</button>
    {/each}
  {/if}
  <button
    type="button"
    class="quiet push"
    disabled={forest.merges.length === 0}
    onclick={() => attempt.undo()}
  >
    <Undo2 /> Undo
  </button>
</div>
<div
  class="queue"
  role="group"
  aria-label="Queue"
  bind:this={queue}
  bind:offsetWidth={width}
  bind:offsetHeight={height}
>
  {#each forest.roots as node, place (node)}
    <button
      type="button"
      class:whole={forest.isWhole}
      aria-label="{forest.nameOf(node)}, weight {forest.weightOf(node)}"
      aria-pressed={forest.isWhole ? undefined : picked.includes(node)}
      tabindex={node === tabStop ? 0 : -1}
      onclick={() => forest.isWhole || pick(node)}
      onfocus={() => (focused = node)}
      onkeydown={(event) => onkeydown(event, place)}
    >
      <QueuedTree
        {picture}
        root={node}
        leaves={question.symbols.length}
        {width}
        {height}
        isPicked={picked.includes(node)}
      />
    </button>
  {/each}
</div>
{#if forest.isWhole}
  <p class="spoken-only">
    {#each forest.merges.toReversed() as [zero, one] (zero)}
      0 leads to {forest.nameOf(zero)} and 1 to {forest.nameOf(one)}.
    {/each}
  </p>
{/if}

<style>
  .step {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--s2);
  }

  .queue {
    display: flex;
    flex: 1 0 180px;
    flex-wrap: wrap;
    align-items: start;
    align-content: safe center;
    justify-content: safe center;
    gap: var(--s2);
    overflow: auto;
    contain: strict;
  }

  .queue button {
    height: auto;
    padding: var(--s1);
    border-radius: 10px;
  }

  .queue button:hover:enabled {
    border-color: var(--line);
    background: var(--surface);
  }

  .queue button[aria-pressed='true']:enabled {
    border-color: var(--accent);
    box-shadow: inset 0 0 0 1px var(--accent);
    outline-offset: 2px;
  }

  .queue button.whole:enabled {
    border-color: transparent;
    cursor: default;
  }
</style>

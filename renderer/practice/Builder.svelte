<script lang="ts">
  import { ArrowLeftRight, Undo2 } from '@lucide/svelte';
  import { tick, untrack } from 'svelte';
  import { indexAfterKey } from '../ui/keys';
  import type { Attempt } from './attempt.svelte';
  import QueuedTree from './QueuedTree.svelte';

  let { attempt }: { attempt: Attempt } = $props();

  const { forest, picked, question } = $derived(attempt);
  const picture = $derived(forest.picture());
  let queue: HTMLElement;
  let width = $state(0);
  let height = $state(0);
  let focused = $state(0);
  const tabStop = $derived(forest.roots.includes(focused) ? focused : forest.roots[0]);

  const focusTree = (node: number): void =>
    (queue.children[forest.roots.indexOf(node)] as HTMLElement).focus();

  async function pick(node: number): Promise<void> {
    const before = forest;
    attempt.pick(node);
    await tick();
    if (forest.isWhole) queue.closest('form')?.querySelector('input')?.focus();
    else if (forest.roots.length < before.roots.length) focusTree(Math.max(...forest.roots));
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

<div class="stage">
  <div class="step">
    <p aria-live="polite">
      {#if forest.isWhole}
        Write each symbol's code below.
      {:else if picked === null}
        Pick two trees to merge. <span>The first gets 0.</span>
      {:else}
        Pick a second tree. <span>It gets 1.</span>
      {/if}
    </p>
    <button
      type="button"
      title="Exchanges the two branches of the picked tree, or else of the last merge"
      disabled={attempt.swappable < 0}
      onclick={() => attempt.swap([attempt.swappable])}
    >
      <ArrowLeftRight /> Swap 0 and 1
    </button>
    <button
      type="button"
      title="Exchanges 0 and 1 in every merge"
      disabled={forest.merges.length < 2}
      onclick={() => attempt.swap([...forest.merges.keys()])}
    >
      Swap all
    </button>
    <button type="button" disabled={forest.merges.length === 0} onclick={() => attempt.undo()}>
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
        aria-pressed={forest.isWhole ? undefined : picked === node}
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
          isPicked={picked === node}
        />
        {#if picked === node}<span class="gets">gets 0</span>{/if}
      </button>
    {/each}
  </div>
</div>
{#if forest.isWhole}
  <p class="spoken-only">
    {#each forest.merges.toReversed() as [zero, one] (zero)}
      0 leads to {forest.nameOf(zero)} and 1 to {forest.nameOf(one)}.
    {/each}
  </p>
{/if}

<style>
  .stage {
    display: flex;
    flex: 1 0 auto;
    flex-direction: column;
    border-radius: var(--card-radius);
    background: var(--page);
  }

  .step {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: center;
    gap: var(--s2);
    padding: var(--gap) var(--gap) 0;
  }

  .step p {
    min-width: min(100%, 290px);
    font-weight: 600;
    text-align: center;
  }

  .step span {
    color: var(--muted);
    font-weight: 400;
  }

  .queue {
    display: flex;
    flex: 1 0 200px;
    flex-wrap: wrap;
    align-items: start;
    align-content: safe center;
    justify-content: safe center;
    gap: var(--gap);
    padding: var(--gap);
    overflow: auto;
    contain: strict;
  }

  .queue button {
    position: relative;
    height: auto;
    padding: var(--s2);
    border-radius: var(--card-radius);
    box-shadow: 0 1px 3px #0001;
  }

  .queue button:hover:enabled {
    border-color: var(--accent);
    background: var(--surface);
  }

  .queue button[aria-pressed='true']:enabled {
    border-color: var(--accent);
    box-shadow: inset 0 0 0 1px var(--accent);
    outline-offset: 2px;
  }

  .queue button.whole:enabled {
    border-color: var(--border);
    box-shadow: none;
    cursor: default;
  }

  .gets {
    position: absolute;
    top: -10px;
    padding: 0 var(--s2);
    border-radius: 9px;
    background: var(--accent);
    color: var(--on-accent);
    font-size: var(--tiny);
  }

  @media (width < 520px) {
    .queue {
      flex-basis: 300px;
    }
  }
</style>

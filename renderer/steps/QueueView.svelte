<script lang="ts">
  import { formatCount } from '../../shared/units';
  import type { ForestPicture } from '../../shared/textbook/steps/steps';
  import type { Highlight } from '../table/highlight.svelte';
  import BitText from '../tree/BitText.svelte';
  import TreeNode from '../tree/TreeNode.svelte';
  import { layOutForest, type ForestNode } from './forest';

  let { picture, rowCount, highlight }: { picture: ForestPicture; rowCount: number; highlight: Highlight } =
    $props();

  const { lit } = $derived(picture);
  let width = $state(0);
  let height = $state(0);
  let frame: HTMLElement;
  const forest = $derived(layOutForest(picture, width, height));
  const isInStep = (placed: ForestNode): boolean =>
    placed.parent ? isInStep(placed.parent) : lit.includes(placed.node);
  const edge = (from: ForestNode, to: ForestNode): string => `path('M${from.x} ${from.y}L${to.x} ${to.y}')`;

  // A queue too long for even the smallest nodes scrolls, and only as far as the step's trees need.
  $effect(() => {
    const bottom = forest.nodes.reduce(
      (most, placed) => (isInStep(placed) ? Math.max(most, placed.y) : most),
      0,
    );
    frame.scrollTo({ top: bottom + 3 * forest.radius - height });
  });
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<div
  role="group"
  aria-label="Priority queue"
  tabindex="0"
  bind:this={frame}
  bind:clientWidth={width}
  bind:offsetHeight={height}
>
  {#if width > 0}
    <svg role="presentation" {width} height={forest.height}>
      {#each forest.nodes as placed (placed.node)}
        {#if placed.parent}<path class:lit={isInStep(placed)} style:d={edge(placed.parent, placed)} />{/if}
      {/each}
      {#each forest.nodes as { node, label } (node)}
        {#if label}<g style:translate="{label.x}px {label.y}px"><BitText {label} /></g>{/if}
      {/each}
      {#each forest.nodes as placed (placed.node)}
        {@const { node, shape } = placed}
        {@const { name, weight } = picture.node(node)}
        <g
          role="img"
          aria-label="{name ?? 'tree'}, weight {weight}{lit.includes(node) ? ', in this step' : ''}"
          style:translate="{placed.x}px {placed.y}px"
          onpointerenter={() => (highlight.row = node < rowCount ? node : null)}
          onpointerleave={() => (highlight.row = null)}
        >
          {#if placed.isFolded}
            <polygon points="0,0 {-shape.radius},{2 * shape.radius} {shape.radius},{2 * shape.radius}" />
          {/if}
          <TreeNode {shape} isLit={isInStep(placed) || highlight.row === node} />
        </g>
      {/each}
      {#if forest.hiddenTrees}
        <text x={width / 2} y={forest.height - 12}>and {formatCount(forest.hiddenTrees)} more</text>
      {/if}
    </svg>
  {/if}
</div>

<style>
  div {
    flex: 1;
    overflow: hidden auto;
    scrollbar-gutter: stable;
    contain: strict;
    outline-offset: -2px;
  }

  svg {
    display: block;
  }

  g,
  path {
    transition:
      translate 0.45s ease,
      d 0.45s ease,
      opacity 0.3s 0.25s;

    @starting-style {
      opacity: 0;
    }
  }

  path {
    stroke: var(--edge);
    stroke-width: 1.75;
  }

  path.lit {
    stroke: var(--accent);
    stroke-width: 2.5;
  }

  polygon {
    fill: var(--border);
  }

  text {
    fill: var(--muted);
    font-size: var(--small);
    text-anchor: middle;
    dominant-baseline: central;
  }
</style>

<script lang="ts">
  import { formatCount } from '../../shared/units';
  import type { CodeRow } from '../../shared/views/code-view';
  import type { BuildRecord } from '../../shared/views/text-view';
  import type { Highlight } from '../table/highlight.svelte';
  import TreeNode from '../tree/TreeNode.svelte';
  import { clamp } from '../ui/keys';
  import { layOutForest, type ForestNode } from './forest';

  let {
    rows,
    build,
    queue,
    lit,
    highlight,
  }: { rows: CodeRow[]; build: BuildRecord; queue: number[]; lit: number[]; highlight: Highlight } = $props();

  let width = $state(0);
  let height = $state(0);
  const forest = $derived(layOutForest(build, queue));
  // A column is never too narrow for the heaviest weight, since the weights are what the steps are about.
  const narrowest = $derived(
    forest.nodes.reduce((most, { node }) => Math.max(most, build.weightLabels[node].length * 6.5 + 10), 30),
  );
  const across = $derived(clamp((width - 24) / forest.columns, narrowest, 130));
  const down = $derived(clamp((height - 96) / Math.max(forest.levels, 3), 30, 120));
  const radius = $derived(Math.min(30, across * 0.36, down * 0.33));
  const fullWidth = $derived(Math.max(width, forest.columns * across + 24 + (forest.hiddenTrees ? 110 : 0)));
  const left = $derived(forest.hiddenTrees ? 12 : (fullWidth - forest.columns * across) / 2);
  const isInStep = (placed: ForestNode): boolean =>
    placed.parent ? isInStep(placed.parent) : lit.includes(placed.node);
  const x = (node: ForestNode): number => left + node.x * across;
  const y = (node: ForestNode): number => radius + 8 + node.y * down;
  const edge = (from: ForestNode, to: ForestNode): string =>
    `path('M${x(from)} ${y(from)}L${x(to)} ${y(to)}')`;

  let picture: SVGSVGElement | undefined = $state();
  // In a long queue, follow the trees that the step is about.
  $effect(() => {
    const first = forest.nodes.find(({ node }) => node === lit[0]);
    if (first) picture?.parentElement?.scrollTo({ left: x(first) - width / 2 });
  });
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<div
  style:--bit-size="{Math.max(12, radius * 0.65)}px"
  role="group"
  aria-label="Priority queue"
  tabindex="0"
  bind:clientWidth={width}
  bind:offsetHeight={height}
>
  {#if width > 0}
    <svg
      bind:this={picture}
      role="presentation"
      width={fullWidth}
      height={forest.levels * down + 3 * radius + 20}
    >
      {#each forest.nodes as placed (placed.node)}
        {#if placed.parent}
          {@const { parent } = placed}
          <path class:lit={isInStep(placed)} style:d={edge(parent, placed)} />
          <text
            class="bit"
            style:translate="{(x(parent) + x(placed)) / 2 +
              (placed.bit ? 1 : -1) * Math.max(8, radius * 0.45)}px {(y(parent) + y(placed)) / 2 - 5}px"
          >
            {placed.bit}
          </text>
        {/if}
      {/each}
      {#each forest.nodes as placed (placed.node)}
        {@const { node } = placed}
        <g
          role="img"
          aria-label="{rows[node]?.name ?? 'tree'}, weight {build.weightLabels[node]}{lit.includes(node)
            ? ', in this step'
            : ''}"
          style:translate="{x(placed)}px {y(placed)}px"
          onpointerenter={() => (highlight.row = node < rows.length ? node : null)}
          onpointerleave={() => (highlight.row = null)}
        >
          {#if placed.isFolded}<polygon points="0,0 {-radius},{radius + 14} {radius},{radius + 14}" />{/if}
          <TreeNode
            name={rows[node]?.name ?? null}
            weight={build.weightLabels[node]}
            {radius}
            room={across}
            isLit={isInStep(placed) || highlight.row === node}
          />
        </g>
      {/each}
      {#if forest.hiddenTrees}<text x={fullWidth - 60} y={radius + 8}>
          and {formatCount(forest.hiddenTrees)} more
        </text>{/if}
    </svg>
  {/if}
</div>

<style>
  div {
    flex: 1;
    overflow: auto;
    contain: strict;
    outline-offset: -2px;
  }

  svg {
    display: block;
  }

  g,
  path,
  .bit {
    transition:
      translate 0.45s ease,
      d 0.45s ease,
      opacity 0.3s 0.25s;

    @starting-style {
      opacity: 0;
    }
  }

  path {
    stroke: var(--line);
    stroke-width: 1.25;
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

  .bit {
    font: var(--bit-size) var(--mono);
  }
</style>

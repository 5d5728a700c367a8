<script lang="ts">
  import { ArrowLeftRight, Scan, ZoomIn, ZoomOut } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import { NONE, pathOf } from '../../shared/textbook/code/code-tree';
  import type { CodeView } from '../../shared/views/code-view';
  import type { Highlight } from '../table/highlight.svelte';
  import { shortestOf, tintOf } from '../theme/tints';
  import IconButton from '../ui/IconButton.svelte';
  import { clamp } from '../ui/clamp';
  import { inBatches } from '../ui/in-batches.svelte';
  import BitText from './BitText.svelte';
  import { TreeControls } from './controls.svelte';
  import { Glide } from './glide.svelte';
  import { composeScene, edgeWidth, place, spotlight, type Scene } from './scene';
  import TreeNode from './TreeNode.svelte';
  import { Viewport, ZOOM_STEP } from './viewport.svelte';

  interface Props {
    code: CodeView;
    highlight: Highlight;
    /** The bits of a path to light up while nothing is highlighted. */
    trail?: string | null;
    /** Absent where the branches of a node cannot be exchanged. */
    onflip?: (node: number) => void;
    /** The nodes of a small tree move to their new places when it changes. */
    glides?: boolean;
  }

  let { code, highlight, trail = null, onflip, glides = false }: Props = $props();

  const id = $props.id();
  const viewport = new Viewport(() => code.tree);
  const controls = new TreeControls(
    viewport,
    () => code.tree,
    () => highlight,
    () => onflip,
  );
  const chosen = $derived(
    onflip && controls.chosen !== null && code.tree.rowAtNode[controls.chosen] === NONE
      ? place(code.tree, viewport, controls.chosen)
      : null,
  );
  const unlit = $derived(composeScene(code, viewport));
  const litBits = $derived((highlight.row === null ? null : code.rows[highlight.row]?.code) ?? trail);
  const litPath = $derived(
    litBits === null ? [] : pathOf(code.tree, litBits).map((node) => place(code.tree, viewport, node)),
  );
  const litEnd = $derived(litPath.at(-1));
  const isLit = (node: number): boolean => litPath[code.tree.depth[node]]?.node === node;
  const scene = $derived(litEnd ? spotlight(unlit, code, litEnd) : unlit);

  const shortest = $derived(shortestOf(code.rows));

  const glide = new Glide();
  $effect.pre(() => {
    const next = code;
    if (glides) untrack(() => glide.follow(next, viewport));
  });

  /** Where a thing is drawn that moves along with one node, or halfway between two. */
  function at({ x, y }: { x: number; y: number }, node: number, other = node): string {
    const [first, second] = [glide.lag(node), glide.lag(other)];
    return `${(x + (first.x + second.x) / 2).toFixed(1)} ${(y + (first.y + second.y) / 2).toFixed(1)}`;
  }

  /** One path for all the edges of each width. */
  const pathsOf = (edges: Scene['edges']): { width: number; path: string }[] =>
    [...Map.groupBy(edges, ([, child]) => edgeWidth(code.tree, child.node, viewport.scale))].map(
      ([width, all]) => ({
        width,
        path: all.map(([parent, child]) => `M${at(parent, parent.node)}L${at(child, child.node)}`).join(''),
      }),
    );
  const edgePaths = $derived(pathsOf(unlit.edges));
  const litPaths = $derived(pathsOf(litPath.slice(1).map((child, level) => [litPath[level], child])));

  /** In a crowded tree some digits find no room. Those of the lit path are drawn all the same, or it would spell another code. */
  const squeezedBits = $derived(
    litPath.slice(1).flatMap(({ node, x, y }, level) =>
      highlight.row === null || scene.labels.some(({ child }) => child === node)
        ? []
        : {
            bit: Number(litBits![level]),
            size: 11,
            x: (x + litPath[level].x) / 2,
            y: (y + litPath[level].y) / 2,
          },
    ),
  );
  const drawn = inBatches(() => Math.max(scene.nodes.length, scene.labels.length), 24);

  // A tree of another shape starts fitted again.
  const nodeCount = $derived(code.tree.rowAtNode.length);
  $effect(() => {
    if (nodeCount > 0) viewport.fit();
    controls.chosen = null;
  });
  $effect(() => {
    if (trail !== null) untrack(() => litEnd && viewport.reveal(litEnd.node));
  });
</script>

<div
  class="tree"
  onfocusout={({ currentTarget, relatedTarget }) => {
    if (!currentTarget.contains(relatedTarget as Node)) controls.chosen = null;
  }}
  bind:clientWidth={viewport.width}
  bind:clientHeight={viewport.height}
>
  <svg
    role="listbox"
    aria-label="Code tree. Left and right go from leaf to leaf, plus and minus zoom, and Shift with an arrow pans.{onflip
      ? ' Up climbs to a node, and Enter flips its branches.'
      : ''}"
    class:fitted={viewport.isFitted}
    class:pointing={controls.hovered !== null}
    aria-orientation="horizontal"
    aria-activedescendant={litEnd && code.tree.rowAtNode[litEnd.node] !== NONE
      ? `${id}-${litEnd.node}`
      : undefined}
    tabindex="0"
    {@attach controls.attach}
  >
    <g aria-hidden="true">
      {#each edgePaths as { width, path } (width)}<path class="edges" d={path} stroke-width={width} />{/each}
      <path class="edges" d={scene.strokes} />
      <path class="dots" d={scene.dots} />
      {#each litPaths as { width, path } (width)}<path
          class="trail"
          d={path}
          stroke-width={width + 0.75}
        />{/each}
      <path class="crosses" d={scene.crosses} />
      {#each scene.labels.slice(0, drawn()) as label (label.child)}
        <g transform="translate({at(label, label.parent, label.child)})">
          <BitText {label} isLit={isLit(label.child)} />
        </g>
      {/each}
    </g>
    {#each scene.nodes.slice(0, drawn()) as { node, x, y, shape, tag } (node)}
      {@const row = code.rows[code.tree.rowAtNode[node]]}
      <g
        transform="translate({at({ x, y }, node)})"
        class={row && tintOf(row.code.length, shortest)}
        id="{id}-{node}"
        data-row={row && code.tree.rowAtNode[node]}
        role={row ? 'option' : undefined}
        aria-label={row &&
          `${row.name}, code ${row.code}${row.isClashing ? ', clashes with another code' : ''}`}
        aria-selected={row && node === litEnd?.node}
        aria-hidden={row ? undefined : true}
      >
        {#if code.marked?.includes(node)}
          {@const reach = Math.max(shape.radius, 6) + 4}
          <rect
            class="ring"
            x={-shape.width / 2 + shape.radius - reach}
            y={-reach}
            width={shape.width + 2 * (reach - shape.radius)}
            height={2 * reach}
            rx={shape.kind === 'leaf' ? reach / 2 : reach}
          />
        {/if}
        {#if onflip && !row}<title>Click to flip its branches</title>{/if}
        {#if tag}<text class="tag" x={tag.x - x} y={tag.y - y}>{tag.text}</text>{/if}
        <TreeNode
          {shape}
          isLit={isLit(node) || node === chosen?.node || node === controls.hovered}
          isClashing={row?.isClashing}
        />
      </g>
    {/each}
    {#each squeezedBits as label, index (index)}
      <g aria-hidden="true" transform="translate({label.x} {label.y})"><BitText {label} isLit /></g>
    {/each}
  </svg>
  {#if squeezedBits.length > 0}<p class="readout muted clipped">
      The code is <span class="mono">{litBits}</span>
    </p>{/if}
  {#if chosen}
    <button
      class="flip"
      class:leftward={chosen.x > viewport.width / 2}
      style:left="{chosen.x + (chosen.x > viewport.width / 2 ? -1 : 1) * (chosen.radius + 16)}px"
      style:top="{clamp(chosen.y - 20, 0, viewport.height - 30)}px"
      onclick={() => onflip?.(chosen.node)}
    >
      <ArrowLeftRight /> Flip branches
    </button>
  {/if}
  <div class="tools" data-screen-only>
    <IconButton icon={ZoomOut} label="Zoom out" onclick={() => viewport.zoom(1 / ZOOM_STEP)} />
    <IconButton icon={ZoomIn} label="Zoom in" onclick={() => viewport.zoom(ZOOM_STEP)} />
    <IconButton icon={Scan} label="Fit the tree" onclick={() => viewport.fit()} />
  </div>
</div>

<style>
  .tree {
    position: relative;
    flex: 1;
    min-height: 0;
    contain: strict;
  }

  svg {
    position: absolute;
    width: 100%;
    height: 100%;
    border-radius: 10px;
    outline-offset: -2px;
    cursor: grab;
    touch-action: none;
  }

  /* All of the tree is in view, so a finger may scroll the page past it. */
  svg.fitted {
    touch-action: pan-y;
  }

  /* Chromium outlines a drawing on any focus, and not only the keyboard's. */
  svg:focus:not(:focus-visible) {
    outline: none;
  }

  .readout {
    position: absolute;
    top: var(--s1);
    left: var(--inset);
    max-width: 60%;
    background: var(--surface);
    pointer-events: none;
  }

  .flip {
    position: absolute;
    box-shadow: var(--shadow);
  }

  .leftward {
    translate: -100%;
  }

  .pointing,
  [role='option'] {
    cursor: pointer;
  }

  .edges,
  .trail,
  .dots {
    fill: none;
    stroke: var(--edge);
    stroke-linecap: round;
  }

  .trail {
    stroke: var(--accent);
  }

  .dots {
    stroke: var(--line);
    stroke-width: 5;
  }

  .ring {
    fill: none;
    stroke: var(--text);
    stroke-width: 1.5;
    stroke-dasharray: 4 2;
  }

  .tag {
    fill: var(--accent);
    font: 10px var(--mono);
    text-anchor: middle;
    dominant-baseline: central;
  }

  .crosses {
    stroke: var(--bad);
    stroke-width: 2;
  }

  .tools {
    position: absolute;
    top: 3px;
    right: var(--s1);
    display: flex;
    border-radius: var(--radius);
    background: var(--surface);
    color: var(--muted);
    transition: opacity 0.15s;
  }

  /* On a phone they would cover the tree, and only one does anything while all of it is in view. */
  @media (pointer: coarse) {
    .fitted ~ .tools :global(button:not(:nth-child(2))) {
      display: none;
    }
  }

  /* The first screen stays quiet until the tree is pointed at. */
  @media (hover: hover) {
    .tree:not(:hover, :focus-within) .fitted ~ .tools {
      opacity: 0;
    }
  }
</style>

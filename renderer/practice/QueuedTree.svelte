<script lang="ts">
  import type { ForestPicture } from '../../shared/textbook/steps/steps';
  import { layOutQueueTree, type DrawnNode } from '../steps/queue-tree';
  import TreeNode from '../tree/TreeNode.svelte';
  import { clamp } from '../ui/keys';

  interface Props {
    picture: ForestPicture;
    root: number;
    /** In the whole queue, and the room that it has. */
    leaves: number;
    width: number;
    height: number;
    isPicked: boolean;
  }

  let { picture, root, leaves, width, height, isPicked }: Props = $props();

  /** In radii. */
  const [LEVEL, ENDS] = [3.1, 3.3];
  const depthOf = (node: number): number => Math.max(-1, ...picture.node(node).children.map(depthOf)) + 1;
  const radius = $derived.by(() => {
    const deepest = Math.max(...picture.roots.map(depthOf));
    return Math.floor(
      clamp(Math.min(width / leaves / 4.5, (height - 14) / (deepest * LEVEL + ENDS)), 11, 22),
    );
  });
  const tree = $derived(layOutQueueTree(picture, root, radius, Infinity));
  const flatten = (drawnNode: DrawnNode): DrawnNode[] => [drawnNode, ...drawnNode.children.flatMap(flatten)];
  const drawnNodes = $derived(flatten(tree.root));
  const y = ({ level }: DrawnNode): number => 2 + radius * (1 + level * LEVEL);
</script>

<svg aria-hidden="true" width={tree.width} height={radius * (tree.levels * LEVEL + ENDS)}>
  {#each drawnNodes as drawnNode (drawnNode.node)}
    {#each drawnNode.children as child, bit (child.node)}
      <line x1={drawnNode.x} y1={y(drawnNode)} x2={child.x} y2={y(child)} />
      <text
        x={(drawnNode.x + child.x) / 2 + (bit ? 1 : -1) * radius * 0.6}
        y={(y(drawnNode) + y(child)) / 2}
        font-size={Math.max(11, radius * 0.7)}
      >
        {bit}
      </text>
    {/each}
  {/each}
  {#each drawnNodes as drawnNode (drawnNode.node)}
    <g transform="translate({drawnNode.x} {y(drawnNode)})">
      <TreeNode shape={drawnNode.shape} isLit={isPicked} />
    </g>
  {/each}
</svg>

<style>
  svg {
    overflow: visible;
  }

  line {
    stroke: var(--line);
    stroke-width: 1.25;
  }

  text {
    fill: var(--accent);
    stroke: var(--surface);
    stroke-width: 4;
    paint-order: stroke;
    font-family: var(--mono);
    text-anchor: middle;
    dominant-baseline: central;
  }
</style>

<script lang="ts">
  import type { ForestPicture } from '../../shared/textbook/steps/steps';
  import { layOutQueueTree, type DrawnNode } from '../steps/queue-tree';
  import { tintOf } from '../theme/tints';
  import TreeNode from '../tree/TreeNode.svelte';
  import { clamp } from '../ui/clamp';

  interface Props {
    picture: ForestPicture;
    root: number;
    /** The number of leaves in the whole queue. `width` and `height` are also the whole queue's. */
    leaves: number;
    width: number;
    height: number;
    isPicked: boolean;
  }

  let { picture, root, leaves, width, height, isPicked }: Props = $props();

  // These three are in radii. The ends are the room above the root's centre and below the deepest leaf's.
  const LEVEL_HEIGHT = 3.1;
  const ENDS_HEIGHT = 3.3;
  const LEAF_WIDTH = 2.7;
  const LEAST_RADIUS = 11;
  const LARGEST_RADIUS = 40;
  /** In pixels: the frame and the gap round each tree, and the margins above and below the queue. */
  const FRAME_WIDTH = 36;
  const FRAME_HEIGHT = 44;
  const FINGER_RADIUS = 18;
  const depthOf = (node: number): number => Math.max(-1, ...picture.node(node).children.map(depthOf)) + 1;
  const radius = $derived.by(() => {
    const deepest = Math.max(...picture.roots.map(depthOf));
    return Math.floor(
      clamp(
        Math.min(
          // Single leaves wrap onto more lines before they get too small to tap.
          Math.max(
            (width - picture.roots.length * FRAME_WIDTH) / leaves / LEAF_WIDTH,
            deepest === 0 && leaves <= 12 ? FINGER_RADIUS : 0,
          ),
          (height - FRAME_HEIGHT) / (deepest * LEVEL_HEIGHT + ENDS_HEIGHT),
        ),
        LEAST_RADIUS,
        LARGEST_RADIUS,
      ),
    );
  });
  const tree = $derived(layOutQueueTree(picture, root, radius, Infinity));
  const flatten = (drawnNode: DrawnNode): DrawnNode[] => [drawnNode, ...drawnNode.children.flatMap(flatten)];
  const drawnNodes = $derived(flatten(tree.root));
  // A leaf has a code, and so a colour, only once the tree is whole.
  const shortest = $derived(
    Math.min(...drawnNodes.map(({ level, children }) => (children.length > 0 ? Infinity : level))),
  );
  const y = ({ level }: DrawnNode): number => 2 + radius * (1 + level * LEVEL_HEIGHT);
</script>

<svg aria-hidden="true" width={tree.width} height={radius * (tree.levels * LEVEL_HEIGHT + ENDS_HEIGHT)}>
  {#each drawnNodes as drawnNode (drawnNode.node)}
    {#each drawnNode.children as child, bit (child.node)}
      <line x1={drawnNode.x} y1={y(drawnNode)} x2={child.x} y2={y(child)} />
      <text
        x={(drawnNode.x + child.x) / 2 + (bit ? 1 : -1) * radius * 0.6}
        y={(y(drawnNode) + y(child)) / 2}
        font-size={Math.max(11, radius * 0.6)}
      >
        {bit}
      </text>
    {/each}
  {/each}
  {#each drawnNodes as drawnNode (drawnNode.node)}
    <g
      class={[picture.roots.length === 1 && tintOf(drawnNode.level, shortest)]}
      transform="translate({drawnNode.x} {y(drawnNode)})"
    >
      <TreeNode shape={drawnNode.shape} isLit={isPicked} />
    </g>
  {/each}
</svg>

<style>
  svg {
    overflow: visible;
  }

  line {
    stroke: var(--edge);
    stroke-width: 2;
  }

  text {
    fill: var(--muted);
    stroke: var(--surface);
    stroke-width: 4;
    paint-order: stroke;
    font-family: var(--mono);
    text-anchor: middle;
    dominant-baseline: central;
  }
</style>

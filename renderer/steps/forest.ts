// Lays out the queue's trees in lines, as words wrap. It shows as many levels as fit, and then the largest nodes
// that fit.
import type { ForestPicture } from '../../shared/textbook/steps/steps';
import { placeBit, type BitLabel } from '../tree/bit-labels';
import { bodyBox, captionBox, captionSizeFor, type PlacedShape } from '../tree/node-shape';
import { Occupancy } from '../tree/occupancy';
import { clamp } from '../ui/clamp';
import { layOutQueueTree, type QueueTree, type DrawnNode } from './queue-tree';

export interface ForestNode extends PlacedShape {
  node: number;
  parent: ForestNode | null;
  bit: number;
  /** The bit on the edge from its parent. */
  label: BitLabel | null;
  /** True if its subtree is left out for room. */
  isFolded: boolean;
}

export interface Forest {
  nodes: ForestNode[];
  radius: number;
  /** More than the space only if the smallest nodes do not fit. */
  height: number;
  hiddenTrees: number;
}

interface Line {
  trees: QueueTree[];
  width: number;
  levels: number;
}

interface Wrapping {
  lines: Line[];
  radius: number;
  width: number;
  height: number;
}

const MOST_TREES = 256;
const LEAST_RADIUS = 9;
const MARGIN = { side: 8, top: 6 };
const NOTE_HEIGHT = 24;
/** The most that the trees are spread sideways to fill the width. */
const MOST_STRETCH = 1.8;

const bitSize = (radius: number): number => Math.max(11, radius * 0.65);
/** Leaves a band between two levels that a bit fits in, however wide the nodes are. */
const levelHeight = (radius: number): number =>
  2 * radius + bitSize(radius) + 5 + (radius - LEAST_RADIUS) * 0.7;
/** A node, the weight under it and a gap. */
const lineHeight = (radius: number): number => 2 * radius + captionSizeFor(radius) + radius * 0.8 - 2;
const treeGap = (radius: number): number => (radius - LEAST_RADIUS) * 0.5 + 1;

function wrap(queue: ForestPicture, radius: number, deepest: number, width: number): Wrapping {
  const lines: Line[] = [];
  for (const root of queue.roots.slice(0, MOST_TREES)) {
    const tree = layOutQueueTree(queue, root, radius, deepest);
    const line = lines.at(-1);
    if (line && line.width + treeGap(radius) + tree.width <= width) {
      line.trees.push(tree);
      line.width += treeGap(radius) + tree.width;
      line.levels = Math.max(line.levels, tree.levels);
    } else lines.push({ trees: [tree], width: tree.width, levels: tree.levels });
  }
  const height = lines.reduce(
    (sum, { levels }) => sum + lineHeight(radius) + levels * levelHeight(radius),
    0,
  );
  return { lines, radius, width: Math.max(...lines.map((line) => line.width)), height };
}

function bestWrapping(queue: ForestPicture, width: number, height: number): Wrapping {
  const fits = (tried: Wrapping): boolean => tried.width <= width && tried.height <= height;
  // A large picture is read from further away, so its nodes are not shrunk as far to fit more levels.
  const readable = clamp(Math.floor(width / 90), LEAST_RADIUS, 14);
  let deepest = 0;
  for (; ; deepest++) {
    const deeper = wrap(queue, readable, deepest + 1, width);
    if (!fits(deeper) || deeper.lines.every(({ levels }) => levels <= deepest)) break;
  }
  for (let radius = clamp(Math.floor(height / 12), 26, 48); ; radius--) {
    const tried = wrap(queue, radius, deepest, width);
    if (radius === LEAST_RADIUS || fits(tried)) return tried;
  }
}

/** Shares out the space that is left over between the levels, the lines and the margins. */
function spread({ lines, radius, ...used }: Wrapping, width: number, height: number): ForestNode[] {
  const levels = lines.reduce((sum, line) => sum + line.levels, 0);
  const spare = Math.max(0, height - used.height);
  const extra = Math.min(spare / (levels + lines.length), 1.5 * radius);
  const down = levelHeight(radius) + extra;
  const stretch = clamp(width / used.width, 1, MOST_STRETCH);
  const nodes: ForestNode[] = [];
  let top = MARGIN.top + (spare - extra * (levels + lines.length - 1)) / 2 + radius;
  for (const line of lines) {
    let left = MARGIN.side + (width - used.width * stretch) / 2;
    const place = (
      { node, shape, x, level, children, isFolded }: DrawnNode,
      parent: ForestNode | null,
      bit: number,
    ): void => {
      const placed = {
        node,
        shape,
        parent,
        bit,
        isFolded,
        label: null,
        x: left + x * stretch,
        y: top + level * down,
      };
      nodes.push(placed);
      children.forEach((child, childBit) => place(child, placed, childBit));
    };
    for (const tree of line.trees) {
      place(tree.root, null, 0);
      left += (tree.width + treeGap(radius)) * stretch;
    }
    top += lineHeight(radius) + extra + line.levels * down;
  }
  return nodes;
}

export function layOutForest(queue: ForestPicture, width: number, height: number): Forest {
  const hiddenTrees = Math.max(0, queue.roots.length - MOST_TREES);
  const reserved = MARGIN.top + 1 + (hiddenTrees ? NOTE_HEIGHT : 0);
  const space = [width - 2 * MARGIN.side, height - reserved] as const;
  const wrapping = bestWrapping(queue, ...space);
  const { radius } = wrapping;
  const nodes = spread(wrapping, ...space);

  const taken = new Occupancy();
  for (const box of nodes.flatMap((placed) => [bodyBox(placed), captionBox(placed)])) taken.add(box);
  for (const placed of nodes)
    placed.label = placed.parent && placeBit(placed.parent, placed, placed.bit, bitSize(radius), taken, 1);
  // A steady order keeps each node's element in place, so that it can glide to its new spot.
  nodes.sort((a, b) => a.node - b.node);
  // A pixel short, since the space was measured in whole pixels and a fraction too many would scroll.
  return { nodes, radius, hiddenTrees, height: Math.max(height, wrapping.height + reserved) - 1 };
}

// Lays out one tree of the queue, with a column for each leaf that is as wide as the leaf needs.
import type { CodeRow } from '../../shared/views/code-view';
import type { BuildRecord } from '../../shared/views/text-view';
import { captionBox, shapeNode, type NodeShape } from '../tree/node-shape';
import { childrenOf } from './build-story';

export interface Queue {
  rows: CodeRow[];
  build: BuildRecord;
  /** Roots, in the order in which they will leave. */
  queue: number[];
  lit: number[];
}

export interface Twig {
  node: number;
  shape: NodeShape;
  /** In pixels from the tree's left side. */
  x: number;
  level: number;
  children: Twig[];
  /** True if its subtree is left out for room. */
  isFolded: boolean;
}

export interface QueueTree {
  root: Twig;
  width: number;
  levels: number;
}

/** In radii. A longer label is cut short. */
const WIDEST_NODE = 12;

/** Draws `deepest` levels under the root. A tree that the step is about always shows its two halves. */
export function layOutQueueTree(
  { rows, build, lit }: Queue,
  root: number,
  radius: number,
  deepest: number,
): QueueTree {
  const limit = lit.includes(root) ? Math.max(1, deepest) : deepest;
  const tree = { width: 0, levels: 0 };
  const place = (node: number, level: number): Twig => {
    const shape = shapeNode(rows[node]?.name ?? null, build.weightLabels[node], radius, WIDEST_NODE * radius);
    const isFolded = node >= rows.length && level === limit;
    const children = isFolded ? [] : childrenOf(build, node).map((child) => place(child, level + 1));
    tree.levels = Math.max(tree.levels, level);
    if (children.length > 0)
      return { node, shape, level, children, isFolded, x: (children[0].x + children[1].x) / 2 };
    const column = Math.max(shape.width, captionBox({ x: 0, y: 0, shape }).width) + radius * 0.4;
    tree.width += column;
    return { node, shape, level, children, isFolded, x: tree.width - column / 2 };
  };
  return { root: place(root, 0), ...tree };
}

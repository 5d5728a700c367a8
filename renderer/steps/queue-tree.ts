// Lays out one tree of the queue, with a column for each leaf that is as wide as the leaf needs.
import type { ForestPicture } from '../../shared/textbook/steps/steps';
import { captionBox, shapeNode, type NodeShape } from '../tree/node-shape';

export interface DrawnNode {
  node: number;
  shape: NodeShape;
  /** In pixels from the tree's left side. */
  x: number;
  level: number;
  children: DrawnNode[];
  /** True if its subtree is left out for room. */
  isFolded: boolean;
}

export interface QueueTree {
  root: DrawnNode;
  width: number;
  levels: number;
}

/** In radii. A longer label is cut short. */
const WIDEST_NODE = 12;

/** Draws `deepest` levels under the root. A tree that the step is about always shows its parts. */
export function layOutQueueTree(
  picture: ForestPicture,
  root: number,
  radius: number,
  deepest: number,
): QueueTree {
  const limit = picture.lit.includes(root) ? Math.max(1, deepest) : deepest;
  const tree = { width: 0, levels: 0 };
  const place = (node: number, level: number): DrawnNode => {
    const { name, weight, children: below } = picture.node(node);
    const shape = shapeNode(name, weight, radius, WIDEST_NODE * radius);
    const isFolded = below.length > 0 && level === limit;
    // Columns are given out from the left, and the children stay in the order of their digits.
    const fromLeft = <T>(items: T[]): T[] => (picture.zeroSide === 'right' ? items.toReversed() : items);
    const children = isFolded ? [] : fromLeft(fromLeft(below).map((child) => place(child, level + 1)));
    tree.levels = Math.max(tree.levels, level);
    if (children.length > 0)
      return {
        node,
        shape,
        level,
        children,
        isFolded,
        x: (children[0].x + children[children.length - 1].x) / 2,
      };
    const column = Math.max(shape.width, captionBox({ x: 0, y: 0, shape }).width) + radius * 0.4;
    tree.width += column;
    return { node, shape, level, children, isFolded, x: tree.width - column / 2 };
  };
  return { root: place(root, 0), ...tree };
}

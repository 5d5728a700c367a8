// Lays out the queue as a row of small trees, with their roots in line.
import type { BuildRecord } from '../../shared/views/text-view';
import { childrenOf } from './build-story';

export interface ForestNode {
  node: number;
  /** In columns and levels. */
  x: number;
  y: number;
  parent: ForestNode | null;
  bit: number;
  /** True if its subtree is left out for room. */
  isFolded: boolean;
}

export interface Forest {
  nodes: ForestNode[];
  columns: number;
  levels: number;
  hiddenTrees: number;
}

/** Up to this many symbols every tree is drawn whole. Beyond it, only the front of the queue and its tops. */
const WHOLE_SYMBOLS = 32;
const TREE_GAP = 0.25;

export function layOutForest(build: BuildRecord, queue: number[]): Forest {
  const isWhole = build.taken.length < 2 * WHOLE_SYMBOLS;
  const deepest = isWhole ? Infinity : queue.length > 4 ? 2 : queue.length > 1 ? 3 : 4;
  const forest: Forest = {
    nodes: [],
    columns: 0,
    levels: 0,
    hiddenTrees: Math.max(0, queue.length - WHOLE_SYMBOLS),
  };

  const place = (node: number, parent: ForestNode | null, bit: number): ForestNode => {
    const y = parent ? parent.y + 1 : 0;
    const children = childrenOf(build, node);
    const placed = { node, x: 0, y, parent, bit, isFolded: children.length > 0 && y === deepest };
    const below = placed.isFolded ? [] : children.map((child, childBit) => place(child, placed, childBit));
    placed.x = below.length > 0 ? (below[0].x + below[1].x) / 2 : forest.columns++ + 0.5;
    forest.levels = Math.max(forest.levels, y);
    forest.nodes.push(placed);
    return placed;
  };
  for (const root of queue.slice(0, WHOLE_SYMBOLS)) {
    place(root, null, 0);
    forest.columns += TREE_GAP;
  }
  forest.columns -= TREE_GAP;
  // A steady order keeps each node's element in place, so that it can glide to its new spot.
  forest.nodes.sort((a, b) => a.node - b.node);
  return forest;
}

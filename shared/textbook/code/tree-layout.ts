// Where the nodes of a code tree go, in units of the least distance between two neighbours.
import { hierarchy, tree } from 'd3-hierarchy';
import { buildCodeTree, NONE, pathOf, type CodeTree } from './code-tree';
import type { Side } from './arrangement';
import { PLACEHOLDER } from '../symbols/symbol-names';
import { ratio, weightLabel, type Weights } from '../symbols/weights';

/** A code tree with its geometry. Each array that it adds is indexed by node. */
export interface TreeLayout extends CodeTree {
  zeroSide: Side;
  x: Float32Array;
  depth: Uint16Array;
  /** The distance to the nearest node of the same depth. */
  room: Float32Array;
  /** The bounds of each node's subtree, which let a view skip what it cannot show. */
  left: Float32Array;
  right: Float32Array;
  bottom: Uint16Array;
  /** These two are empty without weights. A share is of the root's weight. */
  weightLabels: string[];
  shares: number[];
}

function weighNodes(
  tree: CodeTree,
  codes: readonly string[],
  weights: Weights | null,
): Pick<TreeLayout, 'weightLabels' | 'shares'> {
  if (!weights) return { weightLabels: [], shares: [] };
  const { children, rowAtNode, radix } = tree;
  // Symbols that were given the same code share a node.
  const own = new Array<bigint>(rowAtNode.length).fill(0n);
  codes.forEach((code, row) => (own[pathOf(tree, code)[code.length]] += weights.values[row]));
  const totals = new Array<bigint>(rowAtNode.length);
  for (let node = rowAtNode.length - 1; node >= 0; node--)
    totals[node] = children
      .subarray(radix * node, radix * (node + 1))
      .reduce((sum, child) => sum + (totals[child] ?? 0n), own[node]);
  return {
    // A symbol shows its own weight, even where a clashing code goes on below it.
    weightLabels: totals.map((total, node) =>
      weightLabel(rowAtNode[node] === NONE ? total : own[node], weights),
    ),
    shares: totals.map((total) => ratio(total, totals[0])),
  };
}

/** As much of a code as is needed to draw its tree. */
export interface DrawableCode {
  codes: readonly string[];
  radix?: number;
  zeroSide?: Side;
  /** The paths of leaves that are no symbol, and what is written on them. */
  placeholders?: readonly string[];
  placeholderName?: string;
}

/** Neighbours with different parents stand a little further apart than siblings do. */
const COUSIN_DISTANCE = 1.1;

export function layOutTree(
  { codes, radix = 2, zeroSide = 'left', placeholders = [], placeholderName = PLACEHOLDER }: DrawableCode,
  weights: Weights | null,
): TreeLayout {
  const codeTree = buildCodeTree([...codes, ...placeholders], radix);
  const { children, rowAtNode } = codeTree;
  const placeholderNodes = placeholders.map((path) => pathOf(codeTree, path)[path.length]);
  for (const node of placeholderNodes) rowAtNode[node] = NONE;
  const { weightLabels, shares } = weighNodes(codeTree, codes, weights);
  for (const node of placeholderNodes) weightLabels[node] = placeholderName;
  // In a binary tree a missing child keeps its place, so that an only child still leans to its side.
  const root = hierarchy(0, (node) => {
    const all = node === NONE ? [] : [...children.subarray(radix * node, radix * (node + 1))];
    if (zeroSide === 'right') all.reverse();
    const present = all.filter((child) => child !== NONE);
    return present.length === 0 ? null : radix === 2 ? all : present;
  });
  const placed = tree<number>()
    .nodeSize([1, 1])
    .separation((a, b) => (a.parent === b.parent ? 1 : COUSIN_DISTANCE))(root);

  const x = new Float32Array(rowAtNode.length);
  const depth = new Uint16Array(rowAtNode.length);
  const room = new Float32Array(rowAtNode.length).fill(Infinity);
  let previous = NONE;
  // Breadth first, so each depth comes from left to right.
  for (const { data: node, x: place, depth: level } of placed) {
    if (node === NONE) continue;
    x[node] = place;
    depth[node] = level;
    if (previous !== NONE && depth[previous] === level) {
      room[node] = place - x[previous];
      room[previous] = Math.min(room[previous], room[node]);
    }
    previous = node;
  }

  const left = x.slice();
  const right = x.slice();
  const bottom = depth.slice();
  for (let edge = children.length - 1; edge >= 0; edge--) {
    const node = Math.floor(edge / radix);
    const child = children[edge];
    if (child === NONE) continue;
    left[node] = Math.min(left[node], left[child]);
    right[node] = Math.max(right[node], right[child]);
    bottom[node] = Math.max(bottom[node], bottom[child]);
  }
  return {
    ...codeTree,
    zeroSide,
    x,
    depth,
    room,
    left,
    right,
    bottom,
    weightLabels,
    shares,
  };
}

// Huffman's algorithm, with a record of every merge.
import TinyQueue from 'tinyqueue';
import { expectShortEnough } from '../../limits';
import type { TieRule } from '../tree-options';
import { compareSymbols } from '../../symbols/symbol-names';
import { weightedLength } from '../../symbols/weights';

/**
 * A tree, stored as the history of the queue that built it.
 *
 * Nodes are numbers. The symbols come first, so a symbol's node is its row. Placeholders of weight 0 come next, and
 * complete the `leafCount` leaves. Merge k then makes node `leafCount` + k, so a parent has a higher number than its
 * children and the root has the highest.
 *
 * No links are stored. Each merge takes `arity` nodes, so the children of merge k are the k-th group of that many in
 * `taken`.
 */
export interface MergeTree {
  arity: number;
  leafCount: number;
  /** By node. */
  weights: bigint[];
  /** Every node in the order in which it left the queue, the root last. */
  taken: number[];
  /** The first node that a merge takes gets the highest digit, not 0. */
  isMirrored: boolean;
}

/** Among equal weights, the node with the lower rank leaves the queue first. */
function leafRanks(symbols: readonly string[], ties: TieRule): number[] {
  const order = [...symbols.keys()];
  if (ties === 'leaves-first') order.sort((a, b) => compareSymbols(symbols[a], symbols[b]));
  // Sayood lists equal weights in input order and takes from the bottom.
  else if (ties !== 'first-seen') order.reverse();
  const ranks = new Array<number>(symbols.length);
  order.forEach((leaf, rank) => (ranks[leaf] = rank));
  return ranks;
}

/**
 * How many leaves of weight 0 to add so that every merge has `arity` trees to take. Without them the root would lack
 * some branches, and the shortest codes would go unused.
 */
export const placeholdersFor = (symbols: number, arity: number): number =>
  symbols < 2 ? 0 : (arity - 1 - ((symbols - 1) % (arity - 1))) % (arity - 1);

export function buildHuffmanTree(
  symbols: readonly string[],
  leafWeights: readonly bigint[],
  ties: TieRule,
  arity = 2,
): MergeTree {
  const placeholders = Array.from({ length: placeholdersFor(symbols.length, arity) }, (_, at) => at);
  const weights = [...leafWeights, ...placeholders.map(() => 0n)];
  const leafCount = weights.length;
  // Placeholders rank below every other node, even a symbol of no weight, so that the first merge takes them all. No
  // other rank is as low as -2 × leafCount.
  const ranks = [...leafRanks(symbols, ties), ...placeholders.map((at) => at - 4 * leafCount)];
  const queue = new TinyQueue([...weights.keys()], (a, b) =>
    weights[a] === weights[b] ? ranks[a] - ranks[b] : weights[a] < weights[b] ? -1 : 1,
  );
  const taken: number[] = [];
  while (queue.length > 1) {
    const parent = weights.length;
    let weight = 0n;
    for (let digit = 0; digit < arity; digit++) {
      const child = queue.pop()!;
      taken.push(child);
      weight += weights[child];
    }
    weights.push(weight);
    ranks.push(ties === 'max-variance' ? -parent : parent);
    queue.push(parent);
  }
  return {
    arity,
    leafCount,
    weights,
    taken: [...taken, ...queue.data],
    isMirrored: ties === 'min-variance' || ties === 'max-variance',
  };
}

/** The same merges from a queue that is never sorted, so that nodes leave in the order they came. */
export function buildUnsortedTree(leafWeights: readonly bigint[]): MergeTree {
  const weights = [...leafWeights];
  for (let first = 0; first + 1 < weights.length; first += 2)
    weights.push(weights[first] + weights[first + 1]);
  return { arity: 2, leafCount: leafWeights.length, weights, taken: [...weights.keys()], isMirrored: false };
}

/** Passes a value from the root down to the leaves. A lone symbol still hangs from one edge. */
function descend<T>(
  { arity, leafCount, taken, isMirrored }: MergeTree,
  atRoot: T,
  along: (above: T, digit: number) => T,
): T[] {
  if (leafCount === 1) return [along(atRoot, 0)];
  const values = new Array<T>(taken.length).fill(atRoot);
  for (let place = taken.length - 2; place >= 0; place--) {
    const digit = isMirrored ? arity - 1 - (place % arity) : place % arity;
    values[taken[place]] = along(values[leafCount + Math.floor(place / arity)], digit);
  }
  return values.slice(0, leafCount);
}

export function leafDepths(tree: MergeTree): number[] {
  return descend(tree, 0, (depth) => depth + 1);
}

export function leafCodes(tree: MergeTree): string[] {
  return descend(tree, '', (code, digit) => expectShortEnough(code + digit));
}

/** The least weighted length that a prefix code for these weights can have. */
export function leastCost(values: readonly bigint[], radix = 2): bigint {
  const unnamed = values.map(() => '');
  return weightedLength(values, leafDepths(buildHuffmanTree(unnamed, values, 'first-seen', radix)));
}

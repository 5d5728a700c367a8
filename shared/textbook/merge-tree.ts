// Huffman's algorithm, with a record of every merge.
import TinyQueue from 'tinyqueue';
import { formatCount } from '../units';
import { LIMITS, tooLarge } from './limits';
import type { TieRule } from './options';
import { compareSymbols } from './symbol-names';

/** Nodes 0 to n - 1 are the symbols. Merge k makes node n + k out of `taken[2k]` and `taken[2k + 1]`. */
export interface MergeTree {
  weights: bigint[];
  /** Every node in the order in which it left the queue, the root last. */
  taken: number[];
  /** The bit on the edge to the first node of each pair. */
  firstBit: 0 | 1;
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

export function buildHuffmanTree(
  symbols: readonly string[],
  leafWeights: readonly bigint[],
  ties: TieRule,
): MergeTree {
  const weights = [...leafWeights];
  const ranks = leafRanks(symbols, ties);
  const queue = new TinyQueue([...symbols.keys()], (a, b) =>
    weights[a] === weights[b] ? ranks[a] - ranks[b] : weights[a] < weights[b] ? -1 : 1,
  );
  const taken: number[] = [];
  while (queue.length > 1) {
    const [first, second] = [queue.pop()!, queue.pop()!];
    const parent = weights.length;
    taken.push(first, second);
    weights.push(weights[first] + weights[second]);
    ranks.push(ties === 'max-variance' ? -parent : parent);
    queue.push(parent);
  }
  return { weights, taken: [...taken, ...queue.data], firstBit: ties.endsWith('variance') ? 1 : 0 };
}

/** The same merges from a queue that is never sorted, so that nodes leave in the order they came. */
export function buildUnsortedTree(leafWeights: readonly bigint[]): MergeTree {
  const weights = [...leafWeights];
  for (let first = 0; first + 1 < weights.length; first += 2)
    weights.push(weights[first] + weights[first + 1]);
  return { weights, taken: [...weights.keys()], firstBit: 0 };
}

/** Passes a value from the root down to the leaves. A lone symbol still hangs from one edge. */
function descend<T>({ taken, firstBit }: MergeTree, atRoot: T, along: (above: T, bit: number) => T): T[] {
  const leafCount = Math.ceil(taken.length / 2);
  if (leafCount === 1) return [along(atRoot, 0)];
  const values = new Array<T>(taken.length).fill(atRoot);
  for (let place = taken.length - 2; place >= 0; place--) {
    values[taken[place]] = along(values[leafCount + (place >> 1)], (place & 1) ^ firstBit);
  }
  return values.slice(0, leafCount);
}

export function leafDepths(tree: MergeTree): number[] {
  return descend(tree, 0, (depth) => depth + 1);
}

export function leafCodes(tree: MergeTree): string[] {
  return descend(tree, '', (code, bit) => {
    if (code.length < LIMITS.codeLength) return code + bit;
    throw tooLarge(
      `These weights give codes of over ${formatCount(LIMITS.codeLength)} bits. Set a maximum length.`,
    );
  });
}

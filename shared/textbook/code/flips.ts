// Exchanges the two branches of chosen nodes in a binary tree.
import type { Fork } from './arrangement';
import { compareSymbols } from '../symbols/symbol-names';
import { buildCodeTree, childrenOf, NONE, pathOf, type CodeTree } from './code-tree';

export const forkKey = (fork: Fork): string => JSON.stringify(fork);

/**
 * The name of each node that has two branches. Unlike a path, it stays the same when the node or one above it is
 * flipped, and when a weight changes elsewhere in the tree.
 */
export function forksOf(tree: CodeTree, symbols: readonly string[]): (Fork | null)[] {
  const firsts = Array.from(tree.rowAtNode, (row) => (row === NONE ? '' : symbols[row]));
  const forks = firsts.map((): Fork | null => null);
  for (let node = firsts.length - 1; node >= 0; node--) {
    const below = childrenOf(tree, node)
      .map((child) => firsts[child])
      .sort(compareSymbols);
    if (below.length > 0) firsts[node] = below[0];
    if (below.length === 2) forks[node] = [below[0], below[1]];
  }
  return forks;
}

/** The codes after the flips, and how many of the flips found their node. */
export function applyFlips(
  symbols: readonly string[],
  codes: string[],
  flips: readonly Fork[],
): { codes: string[]; flipCount: number } {
  if (flips.length === 0) return { codes, flipCount: 0 };
  const tree = buildCodeTree(codes);
  const wanted = new Set(flips.map(forkKey));
  const isFlipped = forksOf(tree, symbols).map((fork) => fork !== null && wanted.has(forkKey(fork)));
  const flipped = codes.map((code) => {
    const path = pathOf(tree, code);
    return Array.from(code, (bit, depth) => Number(bit) ^ Number(isFlipped[path[depth]])).join('');
  });
  return { codes: flipped, flipCount: isFlipped.filter(Boolean).length };
}

import { UserError } from '../../../failure';
import { plural } from '../../../units';
import type { FixedAlgorithm, BuiltTree } from '../algorithm';
import { EXACT } from '../../code/arithmetic';
import { limitedCodeLengths } from '../../code/code-lengths';
import type { TreeOptions } from '../tree-options';
import { weightLabel, type Weights } from '../../symbols/weights';
import { mergeChapter, type MergeRecord } from './merge-steps';
import { buildHuffmanTree, leafCodes, leafDepths, type MergeTree } from './merge-tree';

/** By row, the cheapest code lengths that do not exceed `maxLength`. The tree must be binary. */
export function limitLengths({ leafCount, taken, weights }: MergeTree, maxLength: number): number[] {
  if (leafCount > 2 ** maxLength) {
    const least = plural(Math.ceil(Math.log2(leafCount)), 'bit');
    throw new UserError(
      'bad-limit',
      `${plural(leafCount, 'symbol')} need a maximum length of at least ${least}.`,
    );
  }
  // Leaves left the queue lightest first, with ties already settled by the chosen rule.
  const ascending = taken.filter((node) => node < leafCount);
  const sortedLengths = limitedCodeLengths(
    ascending.map((leaf) => weights[leaf]),
    maxLength,
    EXACT,
  );
  const lengths = new Array<number>(leafCount);
  ascending.forEach((leaf, rank) => (lengths[leaf] = sortedLengths[rank]));
  return lengths;
}

/** For each merge of a binary tree, whether these codes give a 1 to the first node that it took. */
function mirroredMerges({ leafCount, taken }: MergeTree, codes: string[]): boolean[] {
  const paths = [...codes];
  return Array.from({ length: leafCount - 1 }, (_, merge) => {
    const first = paths[taken[2 * merge]];
    paths.push(first.slice(0, -1));
    return first.endsWith('1');
  });
}

function tiedMerges({ arity, leafCount, taken, weights }: MergeTree): boolean[] {
  return Array.from({ length: weights.length - leafCount }, (_, merge) => {
    const end = (merge + 1) * arity;
    // The next merge starts with the node that was left, unless this merge's own result has gone ahead of it.
    const left = taken[taken[end] === leafCount + merge ? end + 1 : end];
    return weights[left] === weights[taken[end - 1]];
  });
}

export function builtTreeFrom(
  tree: MergeTree,
  scale: Weights,
  { maxLength, swap }: TreeOptions,
  isSorted = true,
): BuiltTree<MergeRecord> {
  const depths = leafDepths(tree).slice(0, scale.values.length);
  const { arity, leafCount, taken, weights, isMirrored } = tree;
  return {
    depths,
    paths: () => leafCodes(tree),
    limited:
      maxLength !== null && depths.some((depth) => depth > maxLength) ? limitLengths(tree, maxLength) : null,
    record: (flippedCodes) => ({
      arity,
      leafCount,
      taken: Int32Array.from(taken),
      weightLabels: weights.map((weight) => weightLabel(weight, scale)),
      mirrored: flippedCodes
        ? mirroredMerges(tree, flippedCodes)
        : new Array<boolean>(weights.length - leafCount).fill(isMirrored !== swap),
      tied: tiedMerges(tree),
      isSorted,
    }),
  };
}

export const HUFFMAN: FixedAlgorithm<MergeRecord> = {
  kind: 'fixed',
  title: 'Huffman',
  options: ['ties', 'radix', 'maxLength'],
  isOptimal: true,
  build: ({ keys, weights }, options) =>
    builtTreeFrom(buildHuffmanTree(keys, weights.values, options.ties, options.radix), weights, options),
  chapter: mergeChapter,
};

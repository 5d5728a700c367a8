// What an algorithm is. A fixed one gives each symbol a code in advance, and an adaptive one changes its tree as it goes.
import type { AdaptiveTree } from './adaptive/tree';
import type { TreeOptions } from './tree-options';
import type { Chapter, Opening, StepRow } from '../steps/steps';
import type { Weights } from '../symbols/weights';

export interface Leaves {
  /** By row, the key that ties are broken by. See `sortKeys`. */
  keys: string[];
  weights: Weights;
}

/**
 * What a fixed algorithm made of some weights. `depths` and `paths` describe the tree as it was built, before any
 * limit, swap or flip. The paths and the record are made on demand, since a deep tree's paths may be too long to
 * write.
 */
export interface BuiltTree<Record> {
  /** The depth of each symbol's leaf. */
  depths: number[];
  /** The path to each leaf, and after them to each placeholder. */
  paths(): string[];
  /** The lengths to use instead, if the tree is deeper than the limit. */
  limited: number[] | null;
  /** Plain data, from which `chapter` makes the steps. Pass the finished codes if any node was flipped. */
  record(flippedCodes: string[] | null): Record;
}

export interface FixedAlgorithm<Record = unknown> {
  kind: 'fixed';
  title: string;
  /** The tree options that this algorithm supports. */
  options: (keyof TreeOptions)[];
  /** False if its code may be longer than Huffman's, which is then shown beside it. */
  isOptimal: boolean;
  build(leaves: Leaves, options: TreeOptions): BuiltTree<Record>;
  chapter(record: Record, rows: StepRow[], opening: Opening): Chapter;
}

export interface AdaptiveAlgorithm {
  kind: 'adaptive';
  title: string;
  /** The order in which it keeps the nodes. It completes the phrase "so that …". */
  order: string;
  /** Counts one more of this row, which may be new. */
  update(tree: AdaptiveTree, row: number): void;
}

export type Algorithm = FixedAlgorithm | AdaptiveAlgorithm;

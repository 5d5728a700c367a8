// What an algorithm is. A fixed one gives each symbol a code in advance, and an adaptive one changes its tree as it goes.
import type { AdaptiveTree } from './adaptive/tree';
import type { TreeOptions } from './tree-options';
import type { Chapter, StepRow } from '../steps/steps';
import type { Weights } from '../symbols/weights';

export interface Leaves {
  /** What ties and canonical codes go by: the symbol, or for the end symbol something that sorts last. */
  keys: string[];
  weights: Weights;
}

export interface BuiltTree<Record> {
  /** The depth of each symbol's leaf. */
  depths: number[];
  /** The path to each leaf, and after them to each placeholder. */
  paths(): string[];
  /** The lengths to use instead, if the tree is deeper than the limit. */
  limited: number[] | null;
  /** Plain data, from which `tell` makes the steps. It takes the finished codes if any node was flipped. */
  record(flippedCodes: string[] | null): Record;
}

export interface FixedAlgorithm<Record = unknown> {
  kind: 'fixed';
  title: string;
  /** Which of the options that only some algorithms have it has. */
  options: (keyof TreeOptions)[];
  /** False if its code may be longer than Huffman's, which is then shown beside it. */
  isOptimal: boolean;
  grow(leaves: Leaves, options: TreeOptions): BuiltTree<Record>;
  tell(record: Record, rows: StepRow[], first: { caption: string; sentence: string }): Chapter;
}

export interface AdaptiveAlgorithm {
  kind: 'adaptive';
  title: string;
  /** The rule that its moves keep, as part of a sentence. */
  order: string;
  /** Counts one more of this row, which may be new. */
  update(tree: AdaptiveTree, row: number): void;
}

export type Algorithm = FixedAlgorithm | AdaptiveAlgorithm;

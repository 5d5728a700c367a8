// The queue before the first merge and after each, for the exports that show them all.
import { UserError } from '../../failure';
import type { BuiltTree } from '../../textbook/algorithms/algorithm';
import {
  mergeCountOf,
  nodeReader,
  queueAfter,
  type MergeRecord,
} from '../../textbook/algorithms/huffman/merge-steps';
import type { Analysis } from '../../textbook/analyse';
import { recordOf } from '../../textbook/code/build-code';
import { tooLarge } from '../../textbook/limits';
import type { CodeOptions } from '../../textbook/options';
import type { ForestPicture } from '../../textbook/steps/steps';
import { symbolName } from '../../textbook/symbols/symbol-names';
import { formatCount, plural } from '../../units';

interface Queues {
  node: ForestPicture['node'];
  /** `made` is the node that the last merge made, and is null at the start. */
  stages: { queue: number[]; made: number | null }[];
  /** Set where a later step gave other codes than these merges do. */
  caveat: string | null;
}

function caveatFor({ limited }: BuiltTree<unknown>, { canonical, maxLength }: CodeOptions): string | null {
  const step = limited ? `limited to ${plural(maxLength!, 'bit')}` : canonical && 'made canonical';
  return step ? `These are the merges before the codes were ${step}, so the final codes can differ.` : null;
}

/** Every stage lists every tree, so the whole grows with the square of the symbols. */
export function queuesOf({ code }: Analysis, options: CodeOptions, mostSymbols: number): Queues {
  if (options.algorithm !== 'huffman' || code.kind !== 'fixed' || !code.builtTree || code.symbols.length < 2)
    throw new UserError(
      'no-merges',
      "Only a code that Huffman's algorithm built from two or more symbols has merges.",
    );
  if (code.symbols.length > mostSymbols)
    throw tooLarge(
      `This export shows the merges of ${mostSymbols} symbols at most, and the code has ${formatCount(code.symbols.length)}.`,
    );
  const record = recordOf(code) as MergeRecord;
  return {
    node: nodeReader(
      record,
      code.symbols.map((symbol) => ({ name: symbolName(symbol) })),
    ),
    stages: Array.from({ length: mergeCountOf(record) + 1 }, (_, merges) => ({
      queue: queueAfter(record, merges),
      made: merges === 0 ? null : record.leafCount + merges - 1,
    })),
    caveat: caveatFor(code.builtTree, options),
  };
}

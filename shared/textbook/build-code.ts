// From a source and its options to one code for each symbol.
import { UserError } from '../failure';
import { plural } from '../units';
import { EXACT } from './arithmetic';
import { canonicalCodeStrings } from './canonical';
import { limitedCodeLengths } from './code-lengths';
import { countSymbols } from './count-symbols';
import { buildHuffmanTree, buildUnsortedTree, leafCodes, leafDepths, type MergeTree } from './merge-tree';
import { NO_HABITS, type CodeOptions, type CodeSource, type Habits, type TableEntry } from './options';
import { LETTER_WEIGHTS, PRESETS } from './presets';
import { compareSymbols } from './symbol-names';
import { exactWeights, weightedLength, wholeWeights, type Weights } from './weights';

export interface Code extends Habits {
  symbols: string[];
  codes: string[];
  /** Null for codes that were given without weights. */
  weights: Weights | null;
  /** Null for codes that were given rather than built. */
  merges: MergeTree | null;
  /** The weighted length that the maximum code length added, or null if no code was too long. */
  limitCost: bigint | null;
}

export const lengthsOf = (codes: readonly string[]): number[] => codes.map((code) => code.length);

/** Canonical codes in which symbols of equal length go by code point. */
function canonicalFor(symbols: readonly string[], lengths: readonly number[]): string[] {
  const order = [...symbols.keys()].sort((a, b) => compareSymbols(symbols[a], symbols[b]));
  const sortedCodes = canonicalCodeStrings(order.map((row) => lengths[row]));
  if (sortedCodes.some((code, rank) => code.length > lengths[order[rank]])) {
    throw new UserError(
      'bad-table',
      'These code lengths are too short for any prefix code, so they have no canonical form.',
    );
  }
  const codes = new Array<string>(symbols.length);
  order.forEach((row, rank) => (codes[row] = sortedCodes[rank]));
  return codes;
}

export function limitLengths(tree: MergeTree, leafCount: number, maxLength: number): number[] {
  if (leafCount > 2 ** maxLength) {
    const least = plural(Math.ceil(Math.log2(leafCount)), 'bit');
    throw new UserError(
      'bad-limit',
      `${plural(leafCount, 'symbol')} need a maximum length of at least ${least}.`,
    );
  }
  // Leaves left the queue lightest first, with ties already settled by the chosen rule.
  const ascending = tree.taken.filter((node) => node < leafCount);
  const sortedLengths = limitedCodeLengths(
    ascending.map((leaf) => tree.weights[leaf]),
    maxLength,
    EXACT,
  );
  const lengths = new Array<number>(leafCount);
  ascending.forEach((leaf, rank) => (lengths[leaf] = sortedLengths[rank]));
  return lengths;
}

function fromWeights(
  symbols: string[],
  weights: Weights,
  habits: Habits,
  options: CodeOptions,
  given?: MergeTree,
): Code {
  const merges = given ?? buildHuffmanTree(symbols, weights.values, options.ties);
  const built = { ...habits, symbols, weights, merges };
  const depths = leafDepths(merges);
  const { maxLength } = options;
  if (maxLength === null || depths.every((depth) => depth <= maxLength)) {
    return { ...built, codes: leafCodes(merges), limitCost: null };
  }
  const lengths = limitLengths(merges, symbols.length, maxLength);
  const limitCost = weightedLength(weights.values, lengths) - weightedLength(weights.values, depths);
  return { ...built, codes: canonicalFor(symbols, lengths), limitCost };
}

function fromSource(source: CodeSource, options: CodeOptions): Code {
  if (source.kind === 'text') {
    const { symbols, counts } = countSymbols(source.text);
    // Commonest first. The sort is stable, so equal counts stay in the order that the tie rules go by.
    const order = [...symbols.keys()].sort((a, b) => counts[b] - counts[a]);
    const weights = wholeWeights(order.map((row) => counts[row]));
    return fromWeights(
      order.map((row) => symbols[row]),
      weights,
      NO_HABITS,
      options,
    );
  }
  if (source.kind === 'preset') {
    const weights = wholeWeights(Object.values(LETTER_WEIGHTS));
    const tree = source.name === 'swing' ? buildUnsortedTree(weights.values) : undefined;
    return fromWeights(Object.keys(LETTER_WEIGHTS), weights, PRESETS[source.name].habits, options, tree);
  }
  const { kind, habits } = source;
  const isUnused = ({ weight, length }: TableEntry): boolean =>
    kind === 'lengths' ? length === '0' : kind === 'weights' && options.dropZeros && weight === '0';
  const entries = source.entries.filter((entry) => !isUnused(entry));
  const symbols = entries.map((entry) => entry.symbol);
  const weights = exactWeights(entries.map((entry) => entry.weight ?? '0'));
  if (source.kind === 'weights') return fromWeights(symbols, weights, habits, options);
  const hasWeights = weights.values.some((weight) => weight > 0n);
  const codes =
    kind === 'lengths'
      ? canonicalFor(
          symbols,
          entries.map((entry) => Number(entry.length)),
        )
      : entries.map((entry) => entry.code ?? '');
  return { ...habits, symbols, codes, weights: hasWeights ? weights : null, merges: null, limitCost: null };
}

export function buildCode(source: CodeSource, options: CodeOptions): Code {
  const code = fromSource(source, options);
  if (options.canonical) code.codes = canonicalFor(code.symbols, lengthsOf(code.codes));
  if (options.swap)
    code.codes = code.codes.map((bits) => bits.replace(/./g, (bit) => (bit === '0' ? '1' : '0')));
  return code;
}

// Several symbols at a time, as one larger symbol.
import { UserError } from '../../failure';
import { formatCount, plural } from '../../units';
import { LIMITS, tooLarge } from '../limits';
import { quotedName } from '../symbols/symbol-names';
import { wholeWeights, type Weights } from '../symbols/weights';

export interface Weighted {
  symbols: string[];
  weights: Weights;
}

export interface Blocks {
  size: number;
  /** What the blocks are made of. */
  alphabet: string[];
  /** The row of a text's last block and how many symbols it has, if that is fewer than the others. */
  short: { row: number; size: number } | null;
  /** True if they are all the possible blocks of a table's symbols, and false if they were counted in a text. */
  areProducts: boolean;
}

const tooMany = (what: string): UserError =>
  tooLarge(
    `${what}, and a table can have ${formatCount(LIMITS.tableRows)} rows at most. Choose smaller blocks.`,
  );

/** Every block of `size` symbols, each weighing the product of their weights. */
export function productBlocks(
  { symbols: alphabet, weights }: Weighted,
  size: number,
): Weighted & { blocks: Blocks } {
  if (alphabet.length ** size > LIMITS.tableRows)
    throw tooMany(
      `${plural(alphabet.length, 'symbol')} make ${formatCount(BigInt(alphabet.length) ** BigInt(size))} blocks of ${size}`,
    );
  let symbols = alphabet;
  let values = weights.values;
  for (let length = 1; length < size; length++) {
    symbols = symbols.flatMap((start) => alphabet.map((symbol) => start + symbol));
    values = values.flatMap((start) => weights.values.map((value) => start * value));
  }
  const seen = new Set<string>();
  const twice = symbols.find((symbol) => seen.size === seen.add(symbol).size);
  if (twice)
    throw new UserError(
      'bad-table',
      `Two blocks would both be written ${quotedName(twice)}. Use labels of one length.`,
    );
  return {
    symbols,
    weights: { ...weights, values, denominator: weights.denominator ** BigInt(size) },
    blocks: { size, alphabet, short: null, areProducts: true },
  };
}

/** The blocks that a text falls into, commonest first, and their counts. */
export function textBlocks(text: string, alphabet: string[], size: number): Weighted & { blocks: Blocks } {
  const counts = new Map<string, number>();
  let last = '';
  for ([last] of text.matchAll(new RegExp(`[^]{1,${size}}`, 'gu'))) {
    if (counts.set(last, (counts.get(last) ?? 0) + 1).size > LIMITS.tableRows)
      throw tooMany(`The text has too many distinct blocks of ${size}`);
  }
  const symbols = [...counts.keys()].sort((a, b) => counts.get(b)! - counts.get(a)!);
  const lastSize = [...last].length;
  const short = lastSize > 0 && lastSize < size ? { row: symbols.indexOf(last), size: lastSize } : null;
  return {
    symbols,
    weights: wholeWeights(symbols.map((symbol) => counts.get(symbol)!)),
    blocks: { size, alphabet, short, areProducts: false },
  };
}

import { lengthsOf, type Code } from './build-code';
import { ratio, sum, weightedLength, type Weights } from './weights';

export interface Statistics {
  /** In the message. */
  symbols: number;
  /** In the table. */
  distinctSymbols: number;
  treeHeight: number;
  /** The message in UTF-8. */
  originalBits: number;
  /** Null unless the whole message is ASCII. */
  asciiBits: number | null;
  fixedLengthBits: number;
  encodedBits: number;
  /** From 0 to 1, or below 0 for a loss. It leaves out the table. */
  saving: number;
  /** The rest go by the weights, and are null without any. This one is the sum of weight times length. */
  totalBits: number | null;
  averageLength: number | null;
  variance: number | null;
  entropy: number | null;
  efficiency: number | null;
}

/** In bits a symbol. */
export function entropy(counts: Iterable<number>): number {
  const used = [...counts].filter((count) => count > 0);
  const total = used.reduce((all, count) => all + count, 0);
  return used.reduce((bits, count) => bits + (count / total) * (Math.log2(total) - Math.log2(count)), 0);
}

/** The bits that each of so many symbols takes when all take the same. */
export function fixedLength(symbols: number): number {
  return Math.max(1, Math.ceil(Math.log2(symbols)));
}

export function shares({ values }: Weights): number[] {
  const total = sum(values);
  return values.map((value) => ratio(value, total));
}

type WeightStatistics = Pick<
  Statistics,
  'totalBits' | 'averageLength' | 'variance' | 'entropy' | 'efficiency'
>;

export function weightStatistics(weights: Weights | null, lengths: number[]): WeightStatistics {
  const total = sum(weights?.values ?? []);
  if (!weights || total === 0n) {
    return { totalBits: null, averageLength: null, variance: null, entropy: null, efficiency: null };
  }
  const cost = weightedLength(weights.values, lengths);
  const squares = weightedLength(
    weights.values,
    lengths.map((length) => length * length),
  );
  const averageLength = ratio(cost, total);
  const bits = entropy(shares(weights));
  return {
    totalBits: ratio(cost, weights.denominator),
    averageLength,
    variance: ratio(squares * total - cost * cost, total * total),
    entropy: bits,
    efficiency: bits / averageLength,
  };
}

/** `counts` says how often the message uses each row of the code. */
export function statistics(code: Code, weights: Weights | null, counts: Float64Array): Statistics {
  const lengths = lengthsOf(code.codes);
  const inMessage = (each: (row: number) => number): number =>
    counts.reduce((total, count, row) => (count > 0 ? total + count * each(row) : total), 0);
  const encoder = new TextEncoder();
  const symbols = inMessage(() => 1);
  const originalBytes = inMessage((row) => encoder.encode(code.symbols[row]).length);
  const isAscii = originalBytes === inMessage((row) => code.symbols[row].length);
  const encodedBits = inMessage((row) => lengths[row]);
  return {
    symbols,
    distinctSymbols: lengths.length,
    treeHeight: lengths.reduce((height, length) => Math.max(height, length), 0),
    originalBits: 8 * originalBytes,
    asciiBits: isAscii ? 7 * originalBytes : null,
    fixedLengthBits: symbols * fixedLength(lengths.length),
    encodedBits,
    saving: symbols === 0 ? 0 : 1 - encodedBits / (8 * originalBytes),
    ...weightStatistics(weights, lengths),
  };
}

// The figures that people read. Those of the code go by the weights that it is for, and those of the message by
// what is in the box. They are one set only when the message's counts are those weights.
import type { Analysis } from './analyse';
import { lengthsOf } from './build-code';
import { findClash } from './check';
import { fixedLength, weightStatistics } from './statistics';
import { sum, type Weights } from './weights';

/** The weights that a code is for, row by row. */
export interface Basis {
  /** Follows "for", as in "your weights". */
  name: string;
  weights: Weights;
}

export interface WeightFigures {
  basis: string;
  /** Null unless the weights are whole, and so can be counts. */
  totalBits: number | null;
  averageLength: number;
  variance: number;
  entropy: number;
  efficiency: number;
}

export interface MessageFigures {
  symbols: number;
  encodedBits: number;
  fixedLengthBits: number;
  /** Null if the message uses labels such as a1, whose spelling says nothing of their size. */
  asText: { utf8Bits: number; asciiBits: number | null } | null;
  /** False if reading stopped at a fault. */
  isWhole: boolean;
}

export interface Figures {
  distinctSymbols: number;
  treeHeight: number;
  fixedLength: number;
  isPrefixFree: boolean;
  code: WeightFigures | null;
  message: MessageFigures | null;
  /** The message's counts are the code's weights. */
  areOne: boolean;
}

function weightFigures({ name, weights }: Basis, lengths: number[]): WeightFigures | null {
  if (sum(weights.values) === 0n) return null;
  const { totalBits, averageLength, variance, entropy, efficiency } = weightStatistics(weights, lengths);
  return {
    basis: name,
    totalBits: weights.denominator === 1n ? totalBits : null,
    averageLength: averageLength!,
    variance: variance!,
    entropy: entropy!,
    efficiency: efficiency!,
  };
}

function messageFigures({ code, counts, stats, problem }: Analysis): MessageFigures | null {
  const { symbols, encodedBits, fixedLengthBits, originalBits, asciiBits } = stats;
  if (symbols === 0) return null;
  const hasLabels = code.symbols.some((symbol, row) => counts[row] > 0 && [...symbol].length > 1);
  const asText = hasLabels ? null : { utf8Bits: originalBits, asciiBits };
  return { symbols, encodedBits, fixedLengthBits, asText, isWhole: !problem };
}

export function figuresOf(analysis: Analysis, basis: Basis | null): Figures {
  const { code, counts, stats, problem } = analysis;
  const message = messageFigures(analysis);
  return {
    distinctSymbols: stats.distinctSymbols,
    treeHeight: stats.treeHeight,
    fixedLength: fixedLength(stats.distinctSymbols),
    isPrefixFree: code.merges !== null || findClash(code) === null,
    code: basis && weightFigures(basis, lengthsOf(code.codes)),
    message,
    areOne:
      message !== null &&
      !problem &&
      basis?.weights.denominator === 1n &&
      basis.weights.values.every((weight, row) => Number(weight) === counts[row]),
  };
}

/** What the saving of a message is measured from. */
export function baselineBits({ asText, fixedLengthBits }: MessageFigures): number {
  return asText?.utf8Bits ?? fixedLengthBits;
}

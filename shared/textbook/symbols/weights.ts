import Fraction from 'fraction.js';
import { formatCount } from '../../units';
import { LIMITS, tooLarge } from '../limits';

/** Exact weights: whole numbers over one denominator, so that 0.1 + 0.7 ties with 0.8. */
export interface Weights {
  values: bigint[];
  denominator: bigint;
  /** They were given as percentages, and are shown as such. */
  isPercent?: boolean;
}

/** What a value of some weights is measured in. */
type Scale = Omit<Weights, 'values'>;

/** Weights, with the words that an amount of weighted length is given in. */
export interface Measure extends Weights {
  unit?: 'bit' | 'digit';
  per?: 'symbol' | 'block';
}

const LARGEST_DENOMINATOR = 10n ** BigInt(LIMITS.weightDigits);

export function sum(values: readonly bigint[]): bigint {
  return values.reduce((total, value) => total + value, 0n);
}

export function wholeWeights(counts: ArrayLike<number>): Weights {
  return { values: Array.from(counts, BigInt), denominator: 1n };
}

/** Takes weights as `weightText` writes them. */
export function exactWeights(texts: readonly string[]): Weights {
  const fractions = texts.map((text) => new Fraction(text));
  let denominator = 1n;
  for (const { d } of fractions) {
    // What is left of d once it is cancelled against the denominator so far.
    if (denominator % d !== 0n) denominator *= new Fraction(denominator, d).d;
    if (denominator > LARGEST_DENOMINATOR) {
      throw tooLarge(
        `The weights' common denominator has over ${LIMITS.weightDigits} digits. Round them to decimals.`,
      );
    }
  }
  return { values: fractions.map(({ n, d }) => n * (denominator / d)), denominator };
}

/** A decimal where one is exact, such as 0.25, and otherwise a fraction, such as 1/3. */
export function weightText(value: bigint, denominator: bigint): string {
  if (denominator === 1n) return String(value);
  const fraction = new Fraction(value, denominator);
  const isDecimal = LARGEST_DENOMINATOR % fraction.d === 0n;
  return isDecimal ? fraction.toString(LIMITS.weightDigits) : fraction.toFraction();
}

/** Stays finite where the two numbers alone would not. */
export function ratio(numerator: bigint, denominator: bigint): number {
  if (denominator === 0n) return 0;
  const [top, bottom] = [Number(numerator), Number(denominator)];
  return Number.isFinite(top + bottom) ? top / bottom : Number((numerator << 64n) / denominator) / 2 ** 64;
}

/** The total length of a message with these weights: the sum of weight times code length. */
export function weightedLength(values: readonly bigint[], lengths: readonly number[]): bigint {
  return sum(values.map((value, row) => value * BigInt(lengths[row])));
}

/** An amount of weighted length, as bits where the weights are counts and as bits a symbol otherwise. */
export function describeCost(
  cost: bigint,
  { values, denominator, unit = 'bit', per = 'symbol' }: Measure,
  digits = 4,
): string {
  if (denominator === 1n) return `${formatCount(cost)} ${unit}${cost === 1n ? '' : 's'}`;
  return `${Number(ratio(cost, sum(values)).toPrecision(digits))} ${unit}s a ${per}`;
}

/** Two amounts and their difference, with enough digits to tell the two apart. */
export function compareCosts(more: bigint, less: bigint, weights: Measure): [string, string, string] {
  let digits = 4;
  while (
    digits < 17 &&
    more !== less &&
    describeCost(more, weights, digits) === describeCost(less, weights, digits)
  )
    digits++;
  return [
    describeCost(more, weights, digits),
    describeCost(less, weights, digits),
    describeCost(more - less, weights),
  ];
}

/** As the user would write it: 0.25, or 25% among percentages. */
export function writtenWeight(value: bigint, { denominator, isPercent }: Scale): string {
  return isPercent ? `${weightText(100n * value, denominator)}%` : weightText(value, denominator);
}

/** A weight short enough for a node. The table has it in full. */
export function weightLabel(value: bigint, scale: Scale): string {
  const exact = writtenWeight(value, scale);
  if (exact.length <= 7) return exact;
  const rounded = Number(ratio(scale.isPercent ? 100n * value : value, scale.denominator).toPrecision(3));
  const digits = rounded >= 1e6 || rounded < 1e-3 ? rounded.toExponential(1).replace('+', '') : rounded;
  return `≈${digits}${scale.isPercent ? '%' : ''}`;
}

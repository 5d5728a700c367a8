import Fraction from 'fraction.js';
import { formatCount } from '../../units';
import { LIMITS, tooLarge } from '../limits';

/**
 * Exact weights. A row weighs `values[row] / denominator`, and no value is negative. All rows share the denominator,
 * so weights are added and compared as whole numbers, and 0.1 + 0.7 ties with 0.8.
 *
 * A denominator of 1 means that the weights are counts. Other weights need not add up to 1. A cost, which is a sum of
 * values times code lengths, is over the same denominator.
 */
export interface Weights {
  values: bigint[];
  denominator: bigint;
  /** They are shown as percentages. This does not change the values: 25% is still a quarter. */
  isPercent?: boolean;
}

/** What a value of some weights is measured in. */
type Scale = Omit<Weights, 'values'>;

/** Weights, with the units in which a cost is described. These default to bits a symbol. */
export interface Measure extends Weights {
  unit?: 'bit' | 'digit';
  per?: 'symbol' | 'block';
}

const LARGEST_DENOMINATOR = 10n ** BigInt(LIMITS.weightDigits);
const USUAL_DIGITS = 4;
/** A double has no more significant digits than this. */
const MOST_DIGITS = 17;
const LONGEST_EXACT_LABEL = 7;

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
    // This makes the denominator the least common multiple of itself and d.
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

/** As `weightText`, but with a fraction in brackets, so that it can stand in a formula. */
export function weightAsOperand(value: bigint, denominator: bigint): string {
  const text = weightText(value, denominator);
  return text.includes('/') ? `(${text})` : text;
}

/** The quotient as a number. It stays finite even where the two are too large to be numbers themselves. */
export function ratio(numerator: bigint, denominator: bigint): number {
  if (denominator === 0n) return 0;
  const top = Number(numerator);
  const bottom = Number(denominator);
  return Number.isFinite(top + bottom) ? top / bottom : Number((numerator << 64n) / denominator) / 2 ** 64;
}

/** The total length of a message with these weights: the sum of weight times code length. */
export function weightedLength(values: readonly bigint[], lengths: readonly number[]): bigint {
  return sum(values.map((value, row) => value * BigInt(lengths[row])));
}

/** A cost without its unit: the total where the weights are counts, and otherwise the average. */
export function costFigure(cost: bigint, { values, denominator }: Weights, digits = USUAL_DIGITS): string {
  return denominator === 1n
    ? formatCount(cost)
    : String(Number(ratio(cost, sum(values)).toPrecision(digits)));
}

/** Such as "37 bits" for counts, and "2.24 bits a symbol" for other weights. */
export function describeCost(cost: bigint, measure: Measure, digits = USUAL_DIGITS): string {
  const { denominator, unit = 'bit', per = 'symbol' } = measure;
  const figure = costFigure(cost, measure, digits);
  return denominator === 1n ? `${figure} ${unit}${cost === 1n ? '' : 's'}` : `${figure} ${unit}s a ${per}`;
}

/** How many significant digits two costs need in order to look different. */
export function digitsToTellApart(a: bigint, b: bigint, weights: Weights): number {
  let digits = USUAL_DIGITS;
  while (digits < MOST_DIGITS && a !== b && costFigure(a, weights, digits) === costFigure(b, weights, digits))
    digits++;
  return digits;
}

/** Two costs and their difference in words. They are alike if they are equal, or too close for any digits to show. */
export function compareCosts(
  more: bigint,
  less: bigint,
  measure: Measure,
): { more: string; less: string; extra: string; areAlike: boolean } {
  const digits = digitsToTellApart(more, less, measure);
  return {
    more: describeCost(more, measure, digits),
    less: describeCost(less, measure, digits),
    extra: describeCost(more - less, measure),
    areAlike: costFigure(more, measure, digits) === costFigure(less, measure, digits),
  };
}

/** As the user would write it: 0.25, or 25% among percentages. */
export function writtenWeight(value: bigint, { denominator, isPercent }: Scale): string {
  return isPercent ? `${weightText(100n * value, denominator)}%` : weightText(value, denominator);
}

/** A weight short enough for a node. The table has it in full. */
export function weightLabel(value: bigint, scale: Scale): string {
  const exact = writtenWeight(value, scale);
  if (exact.length <= LONGEST_EXACT_LABEL) return exact;
  const rounded = Number(ratio(scale.isPercent ? 100n * value : value, scale.denominator).toPrecision(3));
  const digits = rounded >= 1e6 || rounded < 1e-3 ? rounded.toExponential(1).replace('+', '') : rounded;
  return `≈${digits}${scale.isPercent ? '%' : ''}`;
}

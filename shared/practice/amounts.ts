// The numbers that a question on length asks for.
import Fraction from 'fraction.js';
import { sum } from '../textbook/symbols/weights';
import { bestCodes } from './generate';
import { isCounted, weightNoun, weightsOf, type Question } from './question';

export interface Amount {
  name: 'total' | 'average' | 'saving';
  label: string;
  unit: 'bits' | 'bits a symbol' | '%';
  value: Fraction;
  /** The value that a student gets by working from the rounded average. It is accepted too. */
  carried?: Fraction;
  /** A decimal that is rounded must keep this many places. */
  places: number;
  /** How it is worked out, without the result. */
  method: string;
  /** What the usual mistakes give, and what to say to each. */
  mistakes: [value: Fraction, reason: string][];
}

export const baselineBits = ({ baseline, symbols }: Question): number =>
  baseline === 'ascii' ? 7 : Math.ceil(Math.log2(symbols.length));

export const baselineName = ({ baseline }: Question): string =>
  baseline === 'ascii' ? '7-bit ASCII' : 'the shortest fixed-length code';

export function amountsOf(question: Question): Amount[] {
  const { values, denominator } = weightsOf(question);
  const { codes, cost } = bestCodes(question);
  const total = new Fraction(cost, denominator);
  const average = new Fraction(cost, sum(values));
  const lengthSum = codes.join('').length;
  const base = baselineBits(question);
  const savingFrom = (bits: number): Fraction => new Fraction(1).sub(average.div(bits)).mul(100);
  const unweighted = 'That counts every code once. Each counts as much as its symbol weighs.';
  const amounts: Amount[] = [
    {
      name: 'total',
      label: 'Total length',
      unit: 'bits',
      value: total,
      places: 0,
      method: 'Multiply each count by the length of its code, and add those up.',
      mistakes: [
        [new Fraction(lengthSum), unweighted],
        [new Fraction(sum(values)), 'That is the number of symbols, not of bits.'],
        [new Fraction(sum(values)).mul(base), `That is the length in ${baselineName(question)}.`],
      ],
    },
    {
      name: 'average',
      label: 'Average length',
      unit: 'bits a symbol',
      value: average,
      places: 2,
      method: {
        count: 'Divide the total length by the sum of the counts.',
        probability: 'Multiply each probability by the length of its code, and add those up.',
        weight:
          'Multiply each weight by the length of its code, add those up, and divide by the sum of the weights.',
      }[weightNoun(question)],
      mistakes: [
        [new Fraction(lengthSum, codes.length), unweighted],
        [
          total.div(codes.length),
          'That divides by the number of distinct symbols, not by the sum of the weights.',
        ],
      ],
    },
    {
      name: 'saving',
      label: 'Saving',
      unit: '%',
      value: savingFrom(base),
      carried: new Fraction(1).sub(average.round(2).div(base)).mul(100),
      places: 0,
      method: `At ${base} bits a symbol for ${baselineName(question)}, the saving is 1 − Huffman's length ÷ that code's.`,
      mistakes: [
        [
          new Fraction(100).sub(savingFrom(base)),
          'That is the share that is left. The saving is the rest of 100%.',
        ],
        ...[8, 7].map((bits): [Fraction, string] => [
          savingFrom(bits),
          `That compares with ${bits} bits a symbol, not ${base}.`,
        ]),
      ],
    },
  ];
  // A word is asked for its total, and weights that are not counts have none.
  const leftOut = isCounted(question) ? 'average' : denominator === 1n ? null : 'total';
  return amounts.filter(({ name }) => name !== leftOut);
}

/** A rounded amount keeps its last zero, which says how precise it is. */
export function writeAmount({ value, name }: Amount): string {
  const places = name === 'saving' ? 1 : 2;
  const rounded = value.round(places);
  return rounded.equals(value) ? rounded.toString() : rounded.valueOf().toFixed(places);
}

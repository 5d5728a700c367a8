// What a question is, and the short code that names it.
import { exactWeights, type Weights } from '../textbook/symbols/weights';
import { KINDS, type Kind, type Level } from './choices';

export interface Question {
  kind: Kind;
  /** Null for the user's own weights. */
  id: QuestionId | null;
  symbols: string[];
  /** Exact, as a table has them. */
  weights: string[];
  /** It is spelled with the symbols. At the first level the weights are its counts. */
  word: string;
  /** The table that the question gives, or for the other kinds one right answer. */
  codes: string[];
  /** What a saving is measured against. */
  baseline: 'fixed' | 'ascii';
}

export interface QuestionId {
  kind: Kind;
  level: Level;
  number: number;
}

export const NUMBERS = 10_000;

/** A letter stands for one way of making questions, for good. A new way takes a new letter. */
const LETTERS: Record<Kind, string> = { build: 'B', encode: 'E', decode: 'D', length: 'L', fault: 'W' };

export const codeOf = ({ kind, level, number }: QuestionId): string =>
  `${LETTERS[kind]}${level}-${String(number).padStart(4, '0')}`;

/** Takes any letter case, and any dash or blank between the parts. */
export function readCode(code: string): QuestionId | null {
  const [, letter, level, number] =
    /^([A-Z])([1-3])(\d{4})$/.exec(code.toUpperCase().replace(/[\s\p{Pd}]/gu, '')) ?? [];
  const kind = KINDS.find((kind) => LETTERS[kind] === letter);
  return kind ? { kind, level: Number(level) as Level, number: Number(number) } : null;
}

export const weightsOf = ({ weights }: Pick<Question, 'weights'>): Weights => exactWeights(weights);

/** The codes of the word's letters, in its order. */
export const groupsOf = ({ word, symbols, codes }: Question): string[] =>
  [...word].map((letter) => codes[symbols.indexOf(letter)]);

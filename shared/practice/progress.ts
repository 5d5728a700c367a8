// What Practice keeps between runs.
import * as v from 'valibot';
import { UserError } from '../failure';
import { KINDS, LARGEST_SEED, LEVELS, MOST_QUESTIONS, MOST_SYMBOLS } from './choices';
import { Forest } from './forest';
import { generate, ownQuestion } from './generate';
import { readCode, type Question } from './question';

const VERSION = 1;
export const LONGEST_ANSWER = 2000;
export const PAPERS = ['A4', 'Letter'] as const;
export type Paper = (typeof PAPERS)[number];

const between = (least: number, most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
const listOf = <T>(item: v.GenericSchema<T>, least = 0): v.GenericSchema<T[]> =>
  v.pipe(v.array(item), v.minLength(least), v.maxLength(MOST_SYMBOLS));
const text = v.pipe(v.string(), v.maxLength(LONGEST_ANSWER));
const code = v.pipe(
  v.string(),
  v.check((code) => readCode(code) !== null),
);
const node = between(0, 2 * MOST_SYMBOLS);

export const SHEET_CHOICE = v.object({
  seed: between(0, LARGEST_SEED),
  count: between(1, MOST_QUESTIONS),
  level: v.picklist(LEVELS),
  kinds: listOf(v.picklist(KINDS), 1),
  paper: v.picklist(PAPERS),
});

export const PROGRESS = v.object({
  /** The exercise in hand: its code, or the symbols and weights that came from Text. */
  exercise: v.union([code, listOf(v.strictTuple([text, text]), 2)]),
  merges: listOf(v.strictTuple([node, node])),
  answer: listOf(text),
  /** Show me was used on it. */
  isShown: v.boolean(),
  /** By code. */
  results: v.record(code, v.picklist(['tried', 'shown', 'solved'])),
  /** The last worksheet, so that its key can be saved later. */
  sheet: v.nullable(SHEET_CHOICE),
});

export type Progress = v.InferOutput<typeof PROGRESS>;
export type SheetChoice = v.InferOutput<typeof SHEET_CHOICE>;

export const NO_PROGRESS: Progress = {
  exercise: 'B1-0001',
  merges: [],
  answer: [],
  isShown: false,
  results: {},
  sheet: null,
};

export function questionIn(exercise: Progress['exercise']): Question {
  if (typeof exercise === 'string') return generate(readCode(exercise)!);
  return ownQuestion(
    exercise.map(([symbol]) => symbol),
    exercise.map(([, weight]) => weight),
  );
}

export const writeProgress = (progress: Progress): string =>
  `${JSON.stringify({ version: VERSION, ...progress })}\n`;

export function readProgress(json: string): Progress {
  const document: unknown = JSON.parse(json);
  if (v.parse(v.object({ version: between(1, Infinity) }), document).version > VERSION)
    throw new UserError('newer-version', 'It was saved by a newer version of Huffman Workbench.');
  const progress = v.parse(PROGRESS, document);
  // It throws unless the merges fit the exercise.
  new Forest(questionIn(progress.exercise), progress.merges);
  return progress;
}

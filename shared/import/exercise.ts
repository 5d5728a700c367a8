// An exercise file: all that a user has entered in Text. Text keeps itself between runs in the same form.
import * as v from 'valibot';
import { UserError } from '../failure';
import { LIMITS } from '../textbook/limits';
import { ALGORITHM_NAMES, BIT_ORDERS, ESCAPE_NAMES, PRESET_NAMES, TIE_RULES } from '../textbook/options';
import { EXERCISE_FORMAT, EXERCISE_VERSION } from './exercise-mark';
import { TABLE_KINDS } from './roles';

const cell = v.optional(v.string(), '');
/** Cells are as they were typed, so a table with a mistake in it is kept too. */
const rows = v.array(v.object({ symbol: v.string(), weight: cell, code: cell, length: cell }));
const table = v.object({
  rows,
  foldCase: v.boolean(),
  reversed: v.boolean(),
  origin: v.picklist(['suggested', 'example', 'user']),
});

const between = (least: number, most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));

export const codeOptions = v.object({
  algorithm: v.optional(v.picklist(ALGORITHM_NAMES), 'huffman'),
  escape: v.optional(v.picklist(ESCAPE_NAMES), 'utf8'),
  radix: v.optional(between(2, LIMITS.radix), 2),
  block: v.optional(between(1, LIMITS.blockSize), 1),
  eof: v.optional(v.boolean(), false),
  hex: v.optional(v.boolean(), false),
  bitOrder: v.optional(v.picklist(BIT_ORDERS), 'msb'),
  pad: v.optional(v.picklist([0, 1]), 0),
  ties: v.picklist(TIE_RULES),
  swap: v.boolean(),
  canonical: v.boolean(),
  dropZeros: v.optional(v.boolean(), false),
  maxLength: v.nullable(between(1, LIMITS.codeLength)),
});

const EXERCISE = v.object({
  direction: v.picklist(['encode', 'decode']),
  source: v.picklist(['text', ...TABLE_KINDS, ...PRESET_NAMES]),
  options: codeOptions,
  check: v.object({
    by: v.picklist(['nothing', 'held', 'weights', 'english']),
    isChosen: v.boolean(),
    /** The counts of a text, or the weights that came with the codes, as they were when they were taken. */
    held: v.nullable(v.object({ name: v.string(), rows })),
  }),
  weights: table,
  codes: table,
  lengths: v.optional(table, { rows: [], foldCase: false, reversed: false, origin: 'suggested' }),
  message: v.pipe(v.string(), v.maxLength(LIMITS.textLength)),
  bits: v.pipe(v.string(), v.maxLength(LIMITS.bitsLength)),
});

export type SavedExercise = v.InferOutput<typeof EXERCISE>;

const damaged = (cause: string): UserError =>
  new UserError('bad-exercise', `This exercise is damaged: ${cause}`);

/** Goes by the mark alone, so that a file which was cut short is still known for what it is. */
export function looksLikeExercise(text: string): boolean {
  return /^\s*\{/.test(text) && new RegExp(`"format"\\s*:\\s*"${EXERCISE_FORMAT}"`).test(text);
}

export function checkExercise(value: unknown): SavedExercise {
  const parsed = v.safeParse(EXERCISE, value, { abortEarly: true });
  if (!parsed.success) throw damaged(`its field “${v.getDotPath(parsed.issues[0])}” is missing or wrong.`);
  return parsed.output;
}

export function readExercise(text: string): SavedExercise {
  let document: { version?: unknown } | null;
  try {
    document = JSON.parse(text) as typeof document;
  } catch {
    throw damaged('it is cut short, or is not valid JSON.');
  }
  const version = document?.version;
  if (typeof version === 'number' && version > EXERCISE_VERSION)
    throw new UserError('newer-version', 'This exercise was saved by a newer version of Huffman Workbench.');
  if (version !== EXERCISE_VERSION) throw damaged('it has no version.');
  return checkExercise(document);
}

// What Practice keeps between runs.
import * as v from 'valibot';
import { UserError } from '../failure';
import { KINDS, LARGEST_SEED, LEVELS, MOST_COPIES, MOST_QUESTIONS, MOST_SYMBOLS } from './choices';
import { ASSIGNMENT } from './class/assignment';
import { Forest } from './forest';
import { generate, ownQuestion } from './generate';
import { pose, POSED_QUESTION, questionFrom } from './posed-question';
import { readExerciseCode, type Question } from './question';
import { between, boundedList, text } from './schemas';

const VERSION = 2;
export const PAPERS = ['A4', 'Letter'] as const;
export type Paper = (typeof PAPERS)[number];

const code = v.pipe(
  v.string(),
  v.check((code) => readExerciseCode(code) !== null),
);
const node = between(0, 2 * MOST_SYMBOLS);
const WORK = v.object({ merges: boundedList(v.strictTuple([node, node])), answer: boundedList(text) });

/** The fields with a default came with version 2. */
export const SHEET_CHOICE = v.object({
  seed: between(0, LARGEST_SEED),
  count: between(0, MOST_QUESTIONS),
  level: v.picklist(LEVELS),
  kinds: boundedList(v.picklist(KINDS), 1),
  paper: v.picklist(PAPERS),
  own: v.optional(boundedList(POSED_QUESTION, 0, MOST_QUESTIONS), () => []),
  copies: v.optional(between(1, MOST_COPIES), 1),
  showsCodes: v.optional(v.boolean(), true),
  title: v.optional(text, ''),
});

const HOMEWORK = v.object({
  assignment: ASSIGNMENT,
  name: text,
  /** One for each question. */
  work: v.array(WORK),
  /** The question in hand. */
  place: between(0, Infinity),
});

export const PROGRESS = v.object({
  /** The exercise in hand: its code, or a question that came from Text. */
  exercise: v.union([code, POSED_QUESTION]),
  ...WORK.entries,
  /** Its answer was shown, by Show me or in Steps. */
  isShown: v.boolean(),
  /** By code. */
  results: v.record(code, v.picklist(['tried', 'shown', 'solved'])),
  /** The last worksheet, so that its key can be saved later. */
  sheet: v.nullable(SHEET_CHOICE),
  /** A student's work on each assignment, the latest first. */
  homework: v.optional(v.array(HOMEWORK), () => []),
  /** The first of those is on screen, in place of the exercise. */
  isAtHomework: v.optional(v.boolean(), false),
  /** A teacher's copies of the assignments that were set here. */
  assignmentsSet: v.optional(v.array(ASSIGNMENT), () => []),
});

export type Progress = v.InferOutput<typeof PROGRESS>;
export type SheetChoice = v.InferOutput<typeof SHEET_CHOICE>;
export type Homework = v.InferOutput<typeof HOMEWORK>;
export type Work = v.InferOutput<typeof WORK>;

export const NO_PROGRESS: Progress = {
  exercise: 'B1-0001',
  merges: [],
  answer: [],
  isShown: false,
  results: {},
  sheet: null,
  homework: [],
  isAtHomework: false,
  assignmentsSet: [],
};

export const questionIn = (exercise: Progress['exercise']): Question =>
  typeof exercise === 'string' ? generate(readExerciseCode(exercise)!) : questionFrom(exercise);

export const writeProgress = (progress: Progress): string =>
  `${JSON.stringify({ version: VERSION, ...progress })}\n`;

/** In version 1, a question from Text was pairs of a symbol and its weight. */
const PAIRS = v.pipe(
  boundedList(v.strictTuple([text, text]), 2),
  v.transform((pairs) =>
    pose(
      ownQuestion(
        pairs.map(([symbol]) => symbol),
        pairs.map(([, weight]) => weight),
      ),
    ),
  ),
);

export function readProgress(json: string): Progress {
  const stored = v.parse(v.looseObject({ version: between(1, Infinity) }), JSON.parse(json));
  if (stored.version > VERSION)
    throw new UserError('newer-version', 'It was saved by a newer version of Huffman Workbench.');
  const exercise = Array.isArray(stored.exercise) ? v.parse(PAIRS, stored.exercise) : stored.exercise;
  const progress = v.parse(PROGRESS, { ...stored, exercise });
  // Each throws unless the merges fit the question.
  new Forest(questionIn(progress.exercise), progress.merges);
  for (const { assignment, work, place } of progress.homework)
    for (const at of [...assignment.questions.keys(), place])
      new Forest(questionFrom(assignment.questions[at]), work[at].merges);
  return progress;
}

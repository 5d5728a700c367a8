// The files that pass between a teacher and a class. An assignment holds questions and no answers, and a hand-in is the
// assignment with a name and answers added.
import * as v from 'valibot';
import { UserError } from '../../failure';
import { MOST_QUESTIONS } from '../choices';
import { pose, POSED_QUESTION, questionFrom, type PosedQuestion } from '../posed-question';
import type { Question } from '../question';
import { Random } from '../random';
import { isObject, boundedList, LONGEST_NAME, text } from '../schemas';
import { promptOf } from '../wording';

const FORMAT = 'huffman-workbench-assignment';
const VERSION = 1;
export const USUAL_TITLE = 'Huffman coding homework';
export const LONGEST_FILE = 5_000_000;
/** A sheet may have `MOST_QUESTIONS` generated questions, and as many of the teacher's own. */
const MOST_IN_ASSIGNMENT = 2 * MOST_QUESTIONS;

export const ASSIGNMENT = v.object({
  /** A fingerprint of the questions. Each hand-in repeats it, which is how the two are matched. */
  id: text,
  title: text,
  questions: boundedList(POSED_QUESTION, 1, MOST_IN_ASSIGNMENT),
});

export type Assignment = v.InferOutput<typeof ASSIGNMENT>;

/**
 * A student may have edited the file, so answers are marked by the teacher's copy of the questions, never by this
 * one.
 */
export interface HandIn {
  id: string | null;
  name: string;
  answers: unknown[];
  /** Its own copy of the assignment, or null if that is damaged. */
  assignment: Assignment | null;
}

export type ClassFile = { kind: 'assignment'; assignment: Assignment } | ({ kind: 'hand-in' } & HandIn);

/** The same for the same questions, however their file is laid out. */
export const fingerprintOf = (questions: PosedQuestion[]): string =>
  Random.fingerprint(JSON.stringify(questions.map((posed) => pose(questionFrom(posed)))));

export function createAssignment(questions: Question[], title: string): Assignment {
  const posed = questions.map(pose);
  return { id: fingerprintOf(posed), title: title.trim() || USUAL_TITLE, questions: posed };
}

export function writeAssignment(
  { id, title, questions }: Assignment,
  work?: Pick<HandIn, 'name' | 'answers'>,
): string {
  const prompted = questions.map((posed) => ({ prompt: promptOf(questionFrom(posed)), ...posed }));
  return `${JSON.stringify({ format: FORMAT, version: VERSION, id, title, ...work, questions: prompted }, null, 2)}\n`;
}

/** Looks only for the `format` field, so that a file which was cut short is still recognised. */
export const looksLikeClassFile = (json: string): boolean =>
  /^\s*\{/.test(json) && new RegExp(`"format"\\s*:\\s*"${FORMAT}"`).test(json);

const unreadable = (cause: string): UserError => new UserError('bad-assignment', cause);

function parseJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    throw unreadable(
      json.trim() === ''
        ? 'It is empty.'
        : looksLikeClassFile(json)
          ? 'It is cut short, or is not valid JSON.'
          : 'It is not an assignment or a hand-in.',
    );
  }
}

/** A class's files all hold one assignment, and checking its questions is most of the work of reading one. */
let lastChecked: { json: string; result: v.SafeParseResult<typeof ASSIGNMENT> } | undefined;

function checkAssignment({
  id,
  title,
  questions,
}: Record<string, unknown>): v.SafeParseResult<typeof ASSIGNMENT> {
  const json = JSON.stringify({ id, title, questions });
  if (lastChecked?.json !== json)
    lastChecked = { json, result: v.safeParse(ASSIGNMENT, { id, title, questions }, { abortEarly: true }) };
  return lastChecked.result;
}

export function readClassFile(json: string): ClassFile {
  const file = parseJson(json);
  if (!isObject(file) || file.format !== FORMAT) throw unreadable('It is not an assignment or a hand-in.');
  if (typeof file.version === 'number' && file.version > VERSION)
    throw new UserError('newer-version', 'It was saved by a newer version of Huffman Workbench.');
  if (file.version !== VERSION) throw unreadable('It has no version.');
  const parsed = checkAssignment(file);
  if (!('answers' in file)) {
    if (parsed.success) return { kind: 'assignment', assignment: parsed.output };
    const [field, place] = parsed.issues[0].path?.map(({ key }) => key) ?? [];
    throw unreadable(
      typeof place === 'number'
        ? `Its question ${place + 1} is damaged.`
        : `Its field “${String(field)}” is missing or wrong.`,
    );
  }
  if (!Array.isArray(file.answers)) throw unreadable('Its answers are not a list.');
  const name = typeof file.name === 'string' || typeof file.name === 'number' ? String(file.name) : '';
  return {
    kind: 'hand-in',
    id: typeof file.id === 'string' ? file.id : null,
    name: name
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim()
      .slice(0, LONGEST_NAME),
    answers: file.answers.slice(0, MOST_IN_ASSIGNMENT),
    assignment: parsed.success ? parsed.output : null,
  };
}

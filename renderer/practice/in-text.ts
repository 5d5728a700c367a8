// A question as Text takes it, so that Steps can play it.
import { NO_CHECK } from '../../shared/import/blank-exercise';
import type { SavedExercise } from '../../shared/import/exercise';
import { groupsOf, type Question } from '../../shared/practice/question';
import { exerciseIn, exerciseOf } from '../text/loading';
import type { TextSession } from '../text/text-session.svelte';

export function isInText({ id, symbols, weights }: Question, { live, direction }: TextSession): boolean {
  const rows = live.shown?.view.rows ?? [];
  const areSame = rows.every(({ symbol, weight }, row) => symbol === symbols[row] && weight === weights[row]);
  return id === null && direction === 'encode' && rows.length === symbols.length && areSame;
}

export function asExercise(question: Question, session: TextSession): SavedExercise {
  const { kind, id, symbols, word } = question;
  const table = (values: string[]): Record<string, string> =>
    Object.fromEntries(symbols.map((symbol, row) => [symbol, values[row]]));
  const isCoded = kind === 'encode' || kind === 'decode';
  const isCounted = !isCoded && id?.level === 1;
  const example = {
    title: '',
    point: '',
    text: isCoded || isCounted ? word : '',
    ...(!isCoded && !isCounted && { weights: table(question.weights) }),
    ...((isCoded || kind === 'fault') && { codes: table(question.codes) }),
  };
  return {
    ...exerciseOf(example, exerciseIn(session)),
    source: isCoded ? 'codes' : isCounted ? 'text' : 'weights',
    check: NO_CHECK,
    ...(kind === 'decode' && { direction: 'decode', bits: groupsOf(question).join('') }),
  };
}

/** Where Text's screen differs from the question's. */
export function remarkInText({ kind, id }: Question): string | null {
  if (kind === 'fault')
    return 'Steps builds a right code. The table in question is under Code, as Your codes.';
  return kind === 'length' && id?.level === 1
    ? 'The saving shown here is against 8 bits a letter. Statistics has 7-bit ASCII.'
    : null;
}

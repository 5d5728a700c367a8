// Judges the user's codes by what is on screen: the Weight column, or where that is empty the message in the box.
import { arePercentages } from '../import/entries';
import type { SavedExercise, TableRow } from '../import/exercise-schema';
import { goalOfMessage } from '../textbook/analyse';
import { checkCode, goalFor, type Goal } from '../textbook/check/check';
import type { Verdict } from '../textbook/check/verdict';
import type { CodeTable } from '../textbook/code/code';
import type { Basis } from '../textbook/figures/figures';
import { describeTotal } from '../textbook/figures/notes';
import type { TableEntry } from '../textbook/code/source';
import { symbolInGrid } from '../textbook/symbols/symbol-cell';
import { quotedName } from '../textbook/symbols/symbol-names';
import { exactWeights } from '../textbook/symbols/weights';
import { plural } from '../units';
import type { ReadInput } from './following';

export interface Judgement {
  /** Null while no symbol has a code. */
  verdict: Verdict | null;
  /** Some rows still wait for their codes. */
  isUnfinished: boolean;
  basis: Basis | null;
  notes: string[];
}

const subjectAndVerb = (symbols: string[]): string =>
  symbols.length === 1 ? `${quotedName(symbols[0])} has` : `${plural(symbols.length, 'symbol')} have`;

/** The goal, or a sentence that says why there is none. */
function findGoal(
  { typed }: SavedExercise,
  rows: TableRow[],
  weighed: TableEntry[],
  { exercise, analysis }: ReadInput,
): Goal | string {
  if (weighed.length > 0) {
    const weights = exactWeights(weighed.map(({ weight }) => weight!));
    return goalFor(analysis.code, {
      name: 'the weights in the table',
      symbols: weighed.map(({ symbol }) => symbol),
      weights: { ...weights, isPercent: arePercentages(rows) },
    });
  }
  if (exercise.direction === 'decode') return 'To have its length judged, fill in the Weight column.';
  const isUnfitSample = typed.message === 'sample' && analysis.fault !== null;
  const goal = isUnfitSample ? null : goalOfMessage(analysis, exercise.input, 'the message');
  return goal ?? 'To have its length judged, type the message or fill in the Weight column.';
}

/** The goal's weights by the code's rows, or null if the code leaves some of them out. */
function basisOf({ name, symbols, weights }: Goal, code: CodeTable): Basis | null {
  const unplaced = new Map(symbols.map((symbol, row) => [symbol, weights.values[row]]));
  const values = code.symbols.map((symbol) => unplaced.get(symbol) ?? 0n);
  for (const symbol of code.symbols) unplaced.delete(symbol);
  if ([...unplaced.values()].some((weight) => weight > 0n)) return null;
  return { name, weights: { ...weights, values } };
}

/** `weighed` is the Weight column of `rows`, checked. */
export function judgeCodes(
  saved: SavedExercise,
  rows: TableRow[],
  weighed: TableEntry[],
  read: ReadInput,
): Judgement {
  const { code, sequence } = read.analysis;
  const goal = findGoal(saved, rows, weighed, read);
  const weightOf = new Map(weighed.map(({ symbol, weight }) => [symbol, weight]));
  const uncoded = rows
    .filter((row) => row.symbol !== '' && row.code.trim() === '')
    .map((row) => symbolInGrid(row.symbol))
    .filter((symbol) => weightOf.get(symbol) !== '0');
  const isUnfinished = uncoded.length > 0;
  const { maxLength } = read.exercise.options;
  const verdict =
    code.symbols.length > 0
      ? checkCode(code, typeof goal === 'string' ? goal : { ...goal, maxLength }, sequence)
      : null;
  const unfinished = {
    optimal: { holds: false, sentence: `${subjectAndVerb(uncoded)} no code yet.` },
    isHuffman: typeof goal === 'string' ? null : false,
    departure: null,
  };
  const unweighed = code.symbols.filter((symbol, row) => row !== code.end && !weightOf.has(symbol));
  const notes =
    typeof goal === 'string' || weighed.length === 0
      ? []
      : [
          unweighed.length > 0
            ? `${subjectAndVerb(unweighed)} no weight, so the check takes it that none occurs.`
            : null,
          code.end === null ? describeTotal(goal.weights) : null,
        ];
  return {
    verdict: verdict && isUnfinished ? { ...verdict, ...unfinished } : verdict,
    isUnfinished,
    basis: typeof goal === 'string' ? null : basisOf(goal, code),
    notes: notes.filter((note) => note !== null),
  };
}

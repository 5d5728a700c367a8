// What the user's own codes are judged by. The message in the box has no say in it.
import { UserError } from '../failure';
import type { Code } from '../textbook/code/build-code';
import { goalFor, type Goal } from '../textbook/check/check';
import type { Basis } from '../textbook/figures/figures';
import { exactWeights } from '../textbook/symbols/weights';
import { gridEntries } from './grid-entries';
import type { TextRequest } from './text-request';

const HOW_TO_ASK = 'To have it judged, choose a text or weights above.';

/** Each has a symbol that the other lacks, so the table is no attempt at this goal. */
function isAnotherExercise(table: string[], goal: string[]): boolean {
  const shared = new Set(table).size + new Set(goal).size - new Set([...table, ...goal]).size;
  return shared < table.length && shared < goal.length;
}

/** The goal, or a sentence that says why there is none. */
export function findGoal(against: TextRequest['against'], code: Code): Goal | string {
  if (!against) return `Optimality is not judged. ${HOW_TO_ASK}`;
  const { name, rows, isChosen, maxLength } = against;
  try {
    const entries = gridEntries(rows, 'weights');
    if (entries.length === 0) return `Optimality is not judged, since there is nothing in ${name}.`;
    const symbols = entries.map((entry) => entry.symbol);
    if (!isChosen && isAnotherExercise(code.symbols, symbols))
      return `Optimality is not judged, since this table is for other symbols than ${name}.`;
    return goalFor(code, {
      name,
      symbols,
      maxLength,
      weights: exactWeights(entries.map((entry) => entry.weight ?? '0')),
    });
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return `Optimality is not judged, since ${name} cannot be read. ${error.message}`;
  }
}

/** The goal's weights by the code's rows, or null if the code leaves some of them out. */
export function basisOf({ name, symbols, weights }: Goal, code: Code): Basis | null {
  const unplaced = new Map(symbols.map((symbol, row) => [symbol, weights.values[row]]));
  const values = code.symbols.map((symbol) => unplaced.get(symbol) ?? 0n);
  for (const symbol of code.symbols) unplaced.delete(symbol);
  if ([...unplaced.values()].some((weight) => weight > 0n)) return null;
  return { name, weights: { values, denominator: weights.denominator } };
}

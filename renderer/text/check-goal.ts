// What the user's own codes are judged by. A text is held as its counts, so that typing cannot change it.
import type { SavedExercise } from '../../shared/import/exercise';
import type { TableEntry } from '../../shared/textbook/options';
import { LETTER_WEIGHTS, LETTERS_NAME } from '../../shared/textbook/code/presets';
import { isolated } from '../../shared/textbook/symbols/symbol-names';
import type { GridRow, TextRequest } from '../../shared/views/text-request';
import { toRows } from '../grid/grid.svelte';

export type Check = SavedExercise['check'];

const EXCERPT_LENGTH = 16;
const LETTER_ROWS = toRows(
  Object.entries(LETTER_WEIGHTS).map(([symbol, weight]) => ({ symbol, weight: String(weight) })),
  'weights',
);

/** Such as: the text “She sells sea sh…”. */
export function nameText(text: string): string {
  const start = [
    ...text
      .slice(0, 4 * EXCERPT_LENGTH)
      .replace(/\s+/g, ' ')
      .trim(),
  ];
  const excerpt = start.slice(0, EXCERPT_LENGTH).join('') + (start.length > EXCERPT_LENGTH ? '…' : '');
  return `the text “${isolated(excerpt)}”`;
}

export function hold(name: string, weights: TableEntry[], isChosen = false): Check {
  return { by: 'held', isChosen, held: { name, rows: toRows(weights, 'weights') } };
}

export function describeGoal(
  { by, isChosen, held }: Check,
  ownWeights: GridRow[],
  maxLength: number | null,
): TextRequest['against'] {
  const weights = { name: 'your weights', rows: ownWeights };
  const goal = { nothing: null, held, weights, english: { name: LETTERS_NAME, rows: LETTER_ROWS } }[by];
  return goal && { ...goal, isChosen, maxLength };
}

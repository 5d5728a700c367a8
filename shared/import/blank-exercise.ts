import { DEFAULT_OPTIONS, NO_HABITS } from '../textbook/options';
import type { SavedExercise } from './exercise';

export const EMPTY_TABLE: SavedExercise['weights'] = { rows: [], ...NO_HABITS, origin: 'suggested' };
export const NO_CHECK: SavedExercise['check'] = { by: 'nothing', isChosen: false, held: null };

export const BLANK_EXERCISE: SavedExercise = {
  direction: 'encode',
  source: 'text',
  options: DEFAULT_OPTIONS,
  check: NO_CHECK,
  weights: EMPTY_TABLE,
  codes: EMPTY_TABLE,
  lengths: EMPTY_TABLE,
  message: '',
  bits: '',
};

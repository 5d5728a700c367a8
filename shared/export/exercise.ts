import type { SavedExercise } from '../import/exercise';
import { EXERCISE_FORMAT, EXERCISE_VERSION } from '../import/exercise-mark';

export function writeExercise(exercise: SavedExercise): string {
  const withoutEmptyCells = (key: string, value: unknown): unknown =>
    value === '' && ['weight', 'code', 'length'].includes(key) ? undefined : value;
  const document = { format: EXERCISE_FORMAT, version: EXERCISE_VERSION, ...exercise };
  return `${JSON.stringify(document, withoutEmptyCells, 2)}\n`;
}

import { EXERCISE_FORMAT, EXERCISE_VERSION } from '../import/exercise';
import type { SavedExercise } from '../import/exercise-schema';

export function writeExercise(exercise: SavedExercise): string {
  const withoutUnused = (key: string, value: unknown): unknown =>
    (value === '' && ['weight', 'code', 'length'].includes(key)) || (key === 'words' && !value)
      ? undefined
      : value;
  // Nothing here reads `isChosen`. Version 1 had it, so other programs may.
  const check = { ...exercise.check, isChosen: true };
  const document = { format: EXERCISE_FORMAT, version: EXERCISE_VERSION, ...exercise, check };
  return `${JSON.stringify(document, withoutUnused, 2)}\n`;
}

import * as v from 'valibot';
import type { SavedExercise } from '../../import/exercise-schema';
import { patch, whole } from '../../views/text-request';

/** What has changed in Text since the last turn. `rest` patches the JSON of all but the two long texts. */
export const textChanges = v.object({ turn: whole, message: patch, bits: patch, rest: patch });
export type TextChanges = v.InferOutput<typeof textChanges>;

/** What the last run left. `warning` is a notice for a store that could not be read. */
export interface KeptText {
  exercise: SavedExercise | null;
  warning: string | null;
}

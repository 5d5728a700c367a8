// What Text asks to have worked out, with the schema that the main process holds it to.
import * as v from 'valibot';
import { codeOptions } from '../import/exercise';
import { TABLE_KINDS } from '../import/roles';
import { LIMITS } from '../textbook/limits';
import { PRESET_NAMES } from '../textbook/options';

export const whole = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
export const longText = v.pipe(v.string(), v.maxLength(LIMITS.tableFileLength));
export const tableKind = v.picklist(TABLE_KINDS);
export const patch = v.object({ keepStart: whole, keepEnd: whole, insert: longText });
const gridRow = v.object({ symbol: v.string(), weight: v.string(), code: v.string(), length: v.string() });

export const textRequest = v.object({
  direction: v.picklist(['encode', 'decode']),
  input: longText,
  source: v.variant('kind', [
    // A null text means the input itself.
    v.object({ kind: v.literal('text'), text: v.nullable(longText) }),
    v.object({ kind: v.literal('preset'), name: v.picklist(PRESET_NAMES) }),
    v.object({
      kind: tableKind,
      rows: v.array(gridRow),
      habits: v.object({ foldCase: v.boolean(), reversed: v.boolean() }),
    }),
  ]),
  options: codeOptions,
  /** What the user's own codes should be optimal for. Null leaves that unjudged. */
  against: v.nullable(
    v.object({
      name: v.string(),
      rows: v.array(gridRow),
      /** False if it only followed from where the user came from. */
      isChosen: v.boolean(),
      maxLength: codeOptions.entries.maxLength,
    }),
  ),
});

export type GridRow = v.InferOutput<typeof gridRow>;
export type TextRequest = v.InferOutput<typeof textRequest>;

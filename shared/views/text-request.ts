// What Text asks to have worked out, with the schema that the main process holds it to.
import * as v from 'valibot';
import { LIMITS } from '../textbook/limits';
import { PRESET_NAMES, TIE_RULES } from '../textbook/options';

export const whole = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
export const longText = v.pipe(v.string(), v.maxLength(LIMITS.tableFileLength));
export const tableKind = v.picklist(['weights', 'codes']);
const gridRow = v.object({ symbol: v.string(), weight: v.string(), code: v.string() });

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
  options: v.object({
    ties: v.picklist(TIE_RULES),
    swap: v.boolean(),
    canonical: v.boolean(),
    maxLength: v.nullable(v.pipe(whole, v.minValue(1), v.maxValue(LIMITS.codeLength))),
  }),
  /** Weights to check the user's codes against, instead of the text. */
  against: v.nullable(v.array(gridRow)),
});

export type GridRow = v.InferOutput<typeof gridRow>;
export type TextRequest = v.InferOutput<typeof textRequest>;

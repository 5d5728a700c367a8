// Where a code comes from: a text, a table of the user's, or a preset.

export const PRESET_NAMES = ['english', 'swing'] as const;
export type PresetName = (typeof PRESET_NAMES)[number];

/** Rules for coding a message that the codewords do not show. */
export interface Conventions {
  /** a to z are read as A to Z. */
  foldCase: boolean;
  /** The last symbol's code is written first. */
  reversed: boolean;
}

export const NO_CONVENTIONS: Conventions = { foldCase: false, reversed: false };

/** A checked row of a table. The weight is exact, as a decimal or a fraction. */
export interface TableEntry {
  symbol: string;
  weight?: string;
  code?: string;
  length?: string;
}

interface GivenTable {
  entries: TableEntry[];
  conventions: Conventions;
  /** Its weights were written as percentages. */
  isPercent?: boolean;
}

export type CodeSource =
  | { kind: 'text'; text: string }
  | ({ kind: 'weights' } & GivenTable)
  | ({ kind: 'codes' } & GivenTable)
  | ({ kind: 'lengths' } & GivenTable)
  | { kind: 'preset'; name: PresetName };

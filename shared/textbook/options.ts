export type Direction = 'encode' | 'decode';

export const TIE_RULES = ['leaves-first', 'first-seen', 'min-variance', 'max-variance'] as const;
export type TieRule = (typeof TIE_RULES)[number];

export const PRESET_NAMES = ['english', 'swing'] as const;
export type PresetName = (typeof PRESET_NAMES)[number];

export interface CodeOptions {
  ties: TieRule;
  swap: boolean;
  canonical: boolean;
  maxLength: number | null;
  /** Symbols of no weight get no code. */
  dropZeros: boolean;
}

export const DEFAULT_OPTIONS: CodeOptions = {
  ties: 'leaves-first',
  swap: false,
  canonical: false,
  maxLength: null,
  dropZeros: false,
};

/** How a message meets a code, besides the table itself. */
export interface Habits {
  /** a to z are read as A to Z. */
  foldCase: boolean;
  /** The last symbol's code is written first. */
  reversed: boolean;
}

export const NO_HABITS: Habits = { foldCase: false, reversed: false };

/** A checked row of a table. The weight is exact, as a decimal or a fraction. */
export interface TableEntry {
  symbol: string;
  weight?: string;
  code?: string;
  length?: string;
}

export type CodeSource =
  | { kind: 'text'; text: string }
  | { kind: 'weights'; entries: TableEntry[]; habits: Habits }
  | { kind: 'codes'; entries: TableEntry[]; habits: Habits }
  | { kind: 'lengths'; entries: TableEntry[]; habits: Habits }
  | { kind: 'preset'; name: PresetName };

export type Direction = 'encode' | 'decode';

export const TIE_RULES = ['leaves-first', 'first-seen', 'min-variance', 'max-variance'] as const;
export type TieRule = (typeof TIE_RULES)[number];

export const PRESET_NAMES = ['english', 'swing'] as const;
export type PresetName = (typeof PRESET_NAMES)[number];

export const ALGORITHM_NAMES = ['huffman', 'shannon-fano', 'fgk', 'vitter'] as const;
export type AlgorithmName = (typeof ALGORITHM_NAMES)[number];

export const ESCAPE_NAMES = ['utf8', 'letters'] as const;
export type EscapeName = (typeof ESCAPE_NAMES)[number];

export const BIT_ORDERS = ['msb', 'lsb'] as const;

export interface CodeOptions {
  algorithm: AlgorithmName;
  /** How an adaptive code spells a new symbol. */
  escape: EscapeName;
  /** How many digits codes are written with. */
  radix: number;
  /** How many symbols are coded at a time. */
  block: number;
  /** An end symbol follows the message. */
  eof: boolean;
  /** The bits are written as bytes in hex, filled from this end and padded with this bit. */
  hex: boolean;
  bitOrder: (typeof BIT_ORDERS)[number];
  pad: 0 | 1;
  ties: TieRule;
  swap: boolean;
  canonical: boolean;
  maxLength: number | null;
  /** Symbols of no weight get no code. */
  dropZeros: boolean;
}

export const DEFAULT_OPTIONS: CodeOptions = {
  algorithm: 'huffman',
  escape: 'utf8',
  radix: 2,
  block: 1,
  eof: false,
  hex: false,
  bitOrder: 'msb',
  pad: 0,
  ties: 'leaves-first',
  swap: false,
  canonical: false,
  maxLength: null,
  dropZeros: false,
};

/** The options without which an export's codes cannot be used. */
export type Variant = Partial<Pick<CodeOptions, 'radix' | 'eof' | 'bitOrder' | 'algorithm' | 'escape'>>;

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

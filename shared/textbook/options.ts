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
  /** Each word is a symbol. White space only parts them, and decodes as one space. */
  words: boolean;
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
  words: false,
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
export type Variant = Partial<
  Pick<CodeOptions, 'radix' | 'words' | 'eof' | 'bitOrder' | 'algorithm' | 'escape'>
>;

export const SIDES = ['left', 'right'] as const;
export type Side = (typeof SIDES)[number];

/** A node of a tree, by the first symbol in code point order under each of its two branches. */
export type Fork = [string, string];

/** How a built tree is turned to match a book's. */
export interface Arrangement {
  /** Where the branch for 0 is drawn. This alone changes no code. */
  zeroSide: Side;
  /** The nodes whose branches change places. One that the tree does not have is ignored. */
  flips: Fork[];
}

export const AS_BUILT: Arrangement = { zeroSide: 'left', flips: [] };

/** How a message meets a code, besides the table itself. */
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

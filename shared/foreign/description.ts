// The terms in which every reader describes a file. The views depend only on these, and so know no format.
import type { SeekableSource } from '../codec/byte-source';
import { UserError } from '../failure';

export type TableKind = 'bytes' | 'ranks' | 'literal-length' | 'distance' | 'code-length' | 'dc' | 'ac';

/** Where bits go. Every bit of a file is spent on exactly one of these. */
export const SPENDINGS = ['headers', 'tables', 'codes', 'extra', 'stored', 'padding', 'unread'] as const;
export type Spending = Record<(typeof SPENDINGS)[number], number>;

export const spending = (some: Partial<Spending> = {}): Spending => ({
  headers: 0,
  tables: 0,
  codes: 0,
  extra: 0,
  stored: 0,
  padding: 0,
  unread: 0,
  ...some,
});

/** A table as one block or scan used it. Symbols are the format's own numbers. */
export interface UsedTable {
  kind: TableKind;
  /** Such as "Literals and lengths" or "AC of Y". */
  title: string;
  /** In a JPEG, the names of the components that use it. */
  components?: string[];
  /** Every symbol that has a code, in the order of their numbers. Worked out on demand, since a file has thousands. */
  codes(): { symbol: number; code: string }[];
  /** By symbol. */
  counts: ArrayLike<number>;
  /** The codes alone, as they are and under the best table that the format allows. */
  bits: number;
  optimalBits: number;
  /** Short and distinct, for a leaf or an export: the character, or a label such as "len 11". */
  label(symbol: number): string;
  /** In words: "copy 11 to 12 bytes". Empty where the label says it all. */
  meaning(symbol: number): string;
}

/** The tables that code the data. A code-length table codes other tables, so its bits are spent on those. */
export const dataTables = (tables: UsedTable[]): UsedTable[] =>
  tables.filter(({ kind }) => kind !== 'code-length');

/** A symbol of one of a part's tables. */
export type Use = [table: number, symbol: number];

/** The bytes that one literal or one copy produced. */
export interface Stretch {
  length: number;
  /** Its codes and their extra bits. */
  bits: number;
  /** How far back it is copied from, or 0 for a literal. */
  distance: number;
  uses: Use[];
}

export interface Field {
  bits: string;
  role: 'header' | 'tree' | 'code' | 'end' | 'padding' | 'fault';
  /** Such as "count: 13", "leaf g" or "g". */
  label: string;
  uses: Use[];
}

/** The largest file, in bytes, that a Detail carries to the window to be drawn. */
export const LARGEST_PICTURE = 64_000_000;

/** One page of a picture of a part's cost. */
export type Detail = { pages: number } & (
  | { kind: 'text'; /** In the part's output. */ offset: number; bytes: Uint8Array; stretches: Stretch[] }
  | {
      kind: 'fields';
      /** In bits from the file's start. */ offset: number;
      fields: Field[];
      faultPage: number | null;
    }
  | {
      kind: 'picture';
      /** Null if it is too large to send. */
      file: Uint8Array | null;
      height: number;
      /** From the first row that the part holds to just past the last, or null if its rows are scattered. */
      rows: [number, number] | null;
    }
  | {
      kind: 'heat';
      /** The bits of each cell, row by row. The grid starts at the picture's top left, and may overhang it. */
      bits: Uint32Array;
      columns: number;
      /** Fewer than all, if a fault cut the part short. */
      rowsRead: number;
      /** In pixels. */
      cell: { width: number; height: number };
      size: { width: number; height: number };
      /** A file that a browser can draw, as stored and so never rotated. Null if there is none. */
      picture: Uint8Array | null;
    }
);

/** What is done to a part's bytes before they are coded, with the size at each stage or of each piece. */
export interface Preparation {
  title: string;
  before: string;
  sizes: { label: string; amount: number; text: string }[];
  after: string;
}

/** A block or a scan. */
export interface Part {
  /** Such as "Block 3" or "Scan 2". */
  title: string;
  /** What it is in, such as a zip's entry. */
  within?: string;
  /** Such as "Dynamic codes, 48,112 bytes". */
  summary: string;
  /** What the summary's terms mean, or why there is no table. */
  explanation?: string;
  spent: Spending;
  /** How many of the bits spent on headers are a checksum, where the reader tells them apart. */
  checksumBits?: number;
  preparation?: Preparation;
  tables: UsedTable[];
  /** Its detail is its bits, field by field, which a terminal can show too. */
  isLabelled?: boolean;
  /** Reads the source again. Pages count from 0. */
  detail?(page: number): Detail;
}

export interface Finding {
  tone: 'good' | 'bad' | 'plain';
  text: string;
}

/** What a reader writes to as it goes. */
export interface Log {
  /** All that has been accounted for so far. */
  readonly bitsRead: number;
  /** In file order. A part that a fault cut short is added too, with what was read of it. */
  add(part: Part): void;
  /** Bits that belong to no part. */
  spend(on: keyof Spending, bits: number): void;
  /** Such as "Size" and "227 × 149 pixels". A label that comes again replaces its value. */
  fact(label: string, value: string): void;
  find(finding: Finding): void;
}

export interface ReadOptions {
  /** What the file should restore to, for a reader that can compare. */
  original?: Uint8Array;
}

/**
 * One format that can be looked inside. A reader keeps no state between files, and returns no content. It walks a
 * file once and tells a Log what it finds, so that all it found before a fault can still be shown. When it ends
 * without a fault, it has accounted for every bit of the file exactly once, in a part or through `spend`.
 */
export interface Reader {
  /** The `format` field of the JSON output, which never changes once released. */
  format: string;
  /** The format's name as the user sees it. */
  title: string;
  /** One sentence on where this format uses Huffman codes. */
  introduction: string;
  /** Judges by the content, never by the name. It may move the source's position. */
  recognises(source: SeekableSource): boolean;
  /**
   * Yields after each part, and at least every 50 ms or so, which is where it can be cancelled. Others may move the
   * source's position meanwhile. Throws a ReadError at damage, at a limit, or at what it does not support.
   */
  read(source: SeekableSource, log: Log, options: ReadOptions): Generator<void, void>;
  comparesWithOriginal?: boolean;
}

export class ReadError extends UserError {
  constructor(code: 'damaged' | 'unsupported' | 'too-large', message: string) {
    super(code, message);
  }
}

// What comes before the codes: the pieces from which each format's header and tree are read.
import type { TieRule } from '../../textbook/algorithms/tree-options';
import { byteLabel } from '../../textbook/symbols/symbol-names';
import type { Field } from '../description';
import { Bits, fail, BitFaultError, type BitFault } from './bits';
import { MOST_DEPTH } from './limits';

export const EOF = 256;
export const symbolLabel = (symbol: number): string => (symbol === EOF ? 'EOF' : byteLabel(symbol));

const BLANKS: Record<number, string> = { 9: 'tab', 10: 'newline', 13: 'return', 32: 'space' };
/** For a sentence or a field, where a blank would not show. */
export const symbolName = (symbol: number): string => BLANKS[symbol] ?? symbolLabel(symbol);

/** A mistake that a student's program may make in writing a format. The empty slip is the format done right. */
export interface Slip {
  /** Where bytes start to be filled from the other end. With `numbers`, each number is turned round too. */
  order?: 'codes' | 'tree' | 'file' | 'numbers';
  /** 0 and 1 are exchanged, either in the codes or in the bits that tell a leaf from an inner node. */
  swaps?: 'codes' | 'shape';
  ties?: TieRule;
}

export interface Head {
  codes: Map<number, string>;
  /** The codes stop after so many symbols, at the end mark, or at a given bit. */
  stop: { count: number } | { end: number } | 'mark';
  /** By symbol, where the header gives counts. */
  statedCounts?: number[];
  /** A fault of the header that does not keep the codes from being read. */
  headerFault?: BitFault;
}

export interface Span {
  start: number;
  end: number;
  role: Field['role'];
  label: string;
  symbol?: number;
}

export interface CourseFormat {
  format: string;
  title: string;
  /** For a sentence: "Duke's". */
  owner: string;
  isLowFirst: boolean;
  /** Its header holds counts, from which the tree is built again. */
  rebuildsTree?: boolean;
  /** Whether a file's start marks it as this format, however faulty the rest is. */
  isMarked(start: Uint8Array, size: number): boolean;
  readHead(reader: HeadReader): Head;
}

/** Reads a header and a tree as they would be with one slip, and notes each field in `spans` for showing later. */
export class HeadReader {
  readonly spans: Span[] = [];
  readonly bits: Bits;
  /** Where the last field ended. */
  end = 0;

  constructor(
    format: CourseFormat,
    bytes: Uint8Array,
    readonly slip: Slip,
  ) {
    this.bits = new Bits(bytes, format.isLowFirst !== (slip.order === 'numbers'));
    this.begin('file');
  }

  /** Says that a section starts here. If the slip reverses the bit order from that section on, it now takes effect. */
  begin(section: Slip['order']): void {
    if (this.slip.order === section) this.bits.mirroredFrom = Math.ceil(this.bits.position / 8);
  }

  /** Makes a field of the bits read since the last one. */
  endField(role: Span['role'], label: string, symbol?: number): void {
    const start = this.end;
    const end = this.bits.position;
    if (end > start) this.spans.push({ start, end, role, label, symbol });
    this.end = end;
  }

  /** A tree in preorder. `readLeaf` gives the symbol of the leaf whose shape bit was just read. */
  tree(leafBit: 0 | 1, readLeaf: () => number): Map<number, string> {
    const codes = new Map<number, string>();
    const leaf = this.slip.swaps === 'shape' ? 1 - leafBit : leafBit;
    this.begin('tree');
    const waiting = [''];
    for (let code = waiting.pop(); code !== undefined; code = waiting.pop()) {
      if (this.bits.number(1, 'the tree') !== leaf) {
        if (code.length === MOST_DEPTH) fail(this.end, `the tree is more than ${MOST_DEPTH} levels deep`);
        waiting.push(`${code}1`, `${code}0`);
        this.endField('tree', 'inner node');
        continue;
      }
      const symbol = readLeaf();
      if (symbol > EOF) fail(this.end, `a leaf holds ${symbol}, which is neither a byte nor the end mark`);
      if (codes.has(symbol)) fail(this.end, `the tree has a second leaf for ${symbolName(symbol)}`);
      codes.set(symbol, code);
      this.endField('tree', `leaf ${symbolName(symbol)}`, symbol);
    }
    return codes;
  }
}

export type Opening = { reader: HeadReader } & (
  { head: Head; fault: null } | { head: null; fault: BitFault }
);

export function openHead(format: CourseFormat, bytes: Uint8Array, slip: Slip = {}): Opening {
  const reader = new HeadReader(format, bytes, slip);
  try {
    const head = format.readHead(reader);
    reader.begin('codes');
    return { reader, head, fault: null };
  } catch (error) {
    if (error instanceof BitFaultError) return { reader, head: null, fault: error.fault };
    throw error;
  }
}

/** The slips that change how a header or a tree reads. */
export const HEAD_SLIPS: Slip[] = [
  { order: 'file' },
  { order: 'numbers' },
  { order: 'tree' },
  { swaps: 'shape' },
];
/** Every way in which a head may have been written, starting with the right one. */
export const HEAD_VARIANTS: Slip[] = [{}, ...HEAD_SLIPS];

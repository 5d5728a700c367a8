// The codes of any course file, a bit at a time down its tree.
import { formatBytes, formatCount, plural } from '../../units';
import type { Bits, BitFault } from './bits';
import { EOF, openHead, symbolName, type CourseFormat, type Head, type HeadReader, type Slip } from './head';
import { MOST_OUTPUT_BYTES } from './limits';

/** A mark is kept every so many symbols, from which a page of fields or a trial can start. */
export const MARK_SYMBOLS = 600;
const SLICE_BITS = 1 << 21;
const TOO_LARGE = `it holds more than ${formatBytes(MOST_OUTPUT_BYTES)}, the most that a course file may restore to`;

export interface Decoded {
  output: Uint8Array;
  counts: Uint32Array;
  /** The bit at which every MARK_SYMBOLS-th symbol starts. */
  marks: number[];
  /** The bit after the last whole code. */
  end: number;
  fault: BitFault | null;
}

/**
 * One reading of a file: what it decodes to in one format, with one slip or none. A fault does not throw. It ends the
 * reading, which keeps all that came before it.
 */
export interface DecodedFile extends Decoded {
  reader: HeadReader;
  /** Null if the fault comes before the codes. */
  head: Head | null;
}

/** Node n has its children at 2n and 2n + 1, where a leaf is the complement of its symbol. */
function branches(codes: Head['codes'], swap: number): Int32Array {
  const children = new Int32Array(2 * codes.size);
  let nodes = 1;
  for (const [symbol, code] of codes) {
    for (let depth = 0, node = 0; depth < code.length; depth++) {
      const slot = 2 * node + (Number(code[depth]) ^ swap);
      node = children[slot] ||= depth === code.length - 1 ? ~symbol : nodes++;
    }
  }
  return children;
}

function leftOver(bits: Bits, end: number): BitFault | null {
  const extra = (bits.length - end) >> 3;
  if (extra === 0) return null;
  return { at: end, cause: `the codes end here, but the file goes on for ${plural(extra, 'more byte')}` };
}

/** A tree of one leaf has an empty code, so only a count can say how often it comes. */
function decodeLone({ codes, stop }: Head, bits: Bits, end: number, counts: Uint32Array): Decoded {
  const [symbol = 0] = codes.keys();
  const nothing: Decoded = { output: new Uint8Array(), counts, marks: [], end, fault: leftOver(bits, end) };
  if (stop === 'mark' && symbol === EOF) counts[EOF] = 1;
  else if (stop === 'mark' || 'end' in stop)
    nothing.fault = { at: end, cause: 'the tree has one leaf, and nothing says how often it comes' };
  // With bytes left over, the leaf and its count are more likely a misread tree.
  else if (nothing.fault) return nothing;
  else if (stop.count > MOST_OUTPUT_BYTES) nothing.fault = { at: end, cause: TOO_LARGE, isLimit: true };
  else return { ...nothing, output: new Uint8Array((counts[symbol] = stop.count)).fill(symbol) };
  return nothing;
}

/** `counts` are of the symbols before `start`, and are added to. */
export function* decodeCodes(
  head: Head,
  { bits, slip }: HeadReader,
  start: number,
  counts: Uint32Array,
): Generator<void, Decoded> {
  if (head.codes.size < 2) return decodeLone(head, bits, start, counts);
  const { stop, statedCounts } = head;
  const children = branches(head.codes, slip.swaps === 'codes' ? 1 : 0);
  const before = counts.reduce((sum, count) => sum + count, 0);
  const wanted = stop !== 'mark' && 'count' in stop ? stop.count - before : Infinity;
  const last = stop !== 'mark' && 'end' in stop ? stop.end : bits.length;
  const marks: number[] = [];
  let output = new Uint8Array(1024);
  let length = 0;
  let end = start;
  let cause = '';
  let isLimit = false;

  /** True once the codes stop, for a good reason or a bad one. */
  const decodeSlice = (until: number): boolean => {
    while (end < until) {
      if (length === wanted) return true;
      if (length === marks.length * MARK_SYMBOLS) marks.push(end);
      let node = 0;
      let at = end;
      while (node >= 0 && at < last) node = children[2 * node + bits.at(at++)];
      if (node >= 0) return true;
      const symbol = ~node;
      if (statedCounts && counts[symbol] === statedCounts[symbol])
        cause = `${symbolName(symbol)} comes more often than its count in the header, ${formatCount(statedCounts[symbol])}`;
      else if (symbol !== EOF && length === MOST_OUTPUT_BYTES) {
        cause = TOO_LARGE;
        isLimit = true;
      }
      if (cause) return true;
      counts[symbol]++;
      end = at;
      if (symbol === EOF) return true;
      if (length === output.length) {
        const larger = new Uint8Array(Math.min(2 * length, MOST_OUTPUT_BYTES));
        larger.set(output);
        output = larger;
      }
      output[length++] = symbol;
    }
    return end === last;
  };
  while (!decodeSlice(Math.min(last, end + SLICE_BITS))) yield;

  const findCause = (): string => {
    if (stop !== 'mark' && 'end' in stop) return end < last ? 'the file ends in the middle of a code' : '';
    if (stop !== 'mark')
      return length < wanted
        ? `the file ends after ${formatCount(before + length)} of its ${formatCount(BigInt(stop.count))} symbols`
        : '';
    if (counts[EOF] === 0) return 'the file ends before the end mark';
    const short = statedCounts?.findIndex((stated, symbol) => counts[symbol] < stated) ?? -1;
    return short < 0 ? '' : `the codes end while ${symbolName(short)} is short of its count in the header`;
  };
  const isCut = !cause && findCause() !== '' && counts[EOF] === 0;
  cause ||= findCause();
  const fault = cause ? { at: end, cause, isCut, isLimit } : leftOver(bits, end);
  return { output: output.subarray(0, length), counts, marks, end, fault };
}

export function* decode(
  format: CourseFormat,
  bytes: Uint8Array,
  slip: Slip = {},
): Generator<void, DecodedFile> {
  const { reader, head, fault } = openHead(format, bytes, slip);
  const counts = new Uint32Array(EOF + 1);
  if (!head) return { reader, head, output: new Uint8Array(), counts, marks: [], end: reader.end, fault };
  const decoded = yield* decodeCodes(head, reader, reader.end, counts);
  return { reader, head, ...decoded, fault: decoded.fault ?? head.headerFault ?? null };
}

/** Whether the fault comes so early that no code was read. */
export const failsAtOnce = ({ fault, output }: DecodedFile): boolean => fault !== null && output.length === 0;

// Where each symbol of a message sits in its text and in its bits. Only every STRIDE-th place is stored,
// and a view walks from there through the few symbols that it shows.

import type { Text } from '@codemirror/state';
import type { Run as CodedRun } from '../textbook/message/run';

const STRIDE = 128;

export interface MessageMap {
  /** One character code for each symbol's table row, in the order of the text. A string is cheap to patch. */
  sequence: string;
  reversed: boolean;
  /** White space stands between the symbols of the text. */
  areWords: boolean;
  textStarts: Uint32Array;
  /** These two go in the order of the bits: offsets in the bits' text, and bits without the blanks. */
  bitStarts: Uint32Array;
  bitCounts: Uint32Array;
  /** The bits of each symbol, where the code changes as it goes and so the table cannot say. */
  lengths: Uint16Array | null;
}

export interface Span {
  /** Counts along the text, or along the bits. */
  index: number;
  row: number;
  from: number;
  to: number;
}

type Table = readonly { symbol: string; code: string; isEnd?: boolean }[];

const textLength = ({ symbol, isEnd }: Table[number]): number => (isEnd ? 0 : symbol.length);

/** Only blanks lie between the bits that were read. */
const isBit = (bits: string, at: number): boolean => (bits.charCodeAt(at) - 48) >>> 0 < 10;

export function rowInBitOrder({ sequence, reversed }: MessageMap, index: number): number {
  return sequence.charCodeAt(reversed ? sequence.length - 1 - index : index);
}

function skipBits(bits: string, from: number, count: number): number {
  let at = from;
  for (let left = count; left > 0 && at < bits.length; at++) if (isBit(bits, at)) left--;
  return at;
}

function skipBlanks(text: string, from: number): number {
  let at = from;
  while (at < text.length && text[at].trim() === '') at++;
  return at;
}

/** Null bits are written in a way that cannot be marked by symbol. */
export function mapMessage(
  { sequence, code }: CodedRun,
  table: Table,
  text: string,
  bits: string | null,
): MessageMap {
  const { reversed, areWords } = code;
  const lengths = code.kind === 'adaptive' ? code.sentLengths : null;
  const places = (): Uint32Array => new Uint32Array(Math.ceil(sequence.length / STRIDE));
  const map = {
    sequence: new TextDecoder('utf-16le').decode(sequence),
    reversed,
    areWords,
    textStarts: places(),
    bitStarts: places(),
    bitCounts: places(),
    lengths,
  };
  const symbolLengths = Uint16Array.from(table, textLength);
  const codeLengths = Uint16Array.from(table, (row) => row.code.length);
  for (let place = 1; place < map.textStarts.length; place++) {
    let units = map.textStarts[place - 1];
    let bitCount = 0;
    for (let index = (place - 1) * STRIDE; index < place * STRIDE; index++) {
      units = (areWords ? skipBlanks(text, units) : units) + symbolLengths[sequence[index]];
      bitCount += lengths ? lengths[index] : codeLengths[rowInBitOrder(map, index)];
    }
    map.textStarts[place] = units;
    map.bitCounts[place] = map.bitCounts[place - 1] + bitCount;
    if (bits !== null) map.bitStarts[place] = skipBits(bits, map.bitStarts[place - 1], bitCount);
  }
  return map;
}

/** The last stored place that is not after `offset`. */
function placeBefore(starts: Uint32Array, offset: number): number {
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The symbols that overlap a range of the text. */
export function textRuns(map: MessageMap, table: Table, text: Text, start: number, end: number): Span[] {
  const runs: Span[] = [];
  const place = placeBefore(map.textStarts, start);
  const offset = map.textStarts[place];
  const spaced = map.areWords ? text.sliceString(offset, end) : '';
  for (let index = place * STRIDE, to = offset; index < map.sequence.length && to < end; index++) {
    const row = map.sequence.charCodeAt(index);
    const from = offset + skipBlanks(spaced, to - offset);
    to = from + textLength(table[row]);
    if (to > start && to > from && from < end) runs.push({ index, row, from, to });
  }
  return runs;
}

/** The codes that overlap a range of the bits' text. */
export function bitRuns(map: MessageMap, table: Table, text: Text, start: number, end: number): Span[] {
  const runs: Span[] = [];
  const place = placeBefore(map.bitStarts, start);
  const offset = map.bitStarts[place];
  const after = placeBefore(map.bitStarts, end) + 1;
  const bits = text.sliceString(offset, map.bitStarts[after] ?? text.length);
  for (let index = place * STRIDE, at = 0; index < map.sequence.length && offset + at < end; index++) {
    const row = rowInBitOrder(map, index);
    const from = offset + skipBits(bits, at, 1) - 1;
    at = skipBits(bits, from - offset, map.lengths?.[index] ?? table[row].code.length);
    if (offset + at > start && from < end) runs.push({ index, row, from, to: offset + at });
  }
  return runs;
}

/** Which code, in the order of the bits, holds the message's `bit`-th bit, and how far into it that is. */
export function locateBit(map: MessageMap, table: Table, bit: number): { index: number; offset: number } {
  const place = placeBefore(map.bitCounts, bit);
  let index = place * STRIDE;
  let offset = bit - map.bitCounts[place];
  while (offset >= table[rowInBitOrder(map, index)].code.length)
    offset -= table[rowInBitOrder(map, index++)].code.length;
  return { index, offset };
}

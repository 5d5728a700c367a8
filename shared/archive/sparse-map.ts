// Which parts of a sparse file hold data, in each of the four ways that GNU tar has written it.
import { nameFromBytes } from './name-bytes';
import { numberIn } from './read-header';

/** An offset and a length for each part, one after another. */
export type SparseMap = number[];

const MOST_NUMBERS = 2 << 20;
const NUMBER_BYTES = 12;
/** Where the parts start, and how many numbers they have room for. The byte after them says whether more follow. */
const IN_HEADER = { start: 386, count: 8 };
const IN_EXTENSION = { start: 0, count: 42 };

/** The file's whole size, in a header of the type S. */
export const sizeInHeader = (header: Uint8Array): number => numberIn(header, [483, 495]) ?? 0;

/** The oldest format has the map in the header and the blocks after it. Null if it is too long. */
export function mapInHeader(header: Uint8Array, nextBlock: () => Uint8Array): SparseMap | null {
  const map: SparseMap = [];
  for (
    let block = header, { start, count } = IN_HEADER;
    map.length < MOST_NUMBERS;
    { start, count } = IN_EXTENSION
  ) {
    const end = start + count * NUMBER_BYTES;
    for (let at = start; at < end; at += NUMBER_BYTES)
      map.push(numberIn(block, [at, at + NUMBER_BYTES]) ?? 0);
    if (block[end] === 0) return map;
    block = nextBlock();
  }
  return null;
}

/** Formats 0.0 and 0.1 have it in pax records. */
export const mapInRecords = (records: [string, string][]): SparseMap =>
  records.flatMap(([key, value]) =>
    /^GNU\.sparse\.(offset|numbytes|map)$/.test(key) ? value.split(',').map(Number) : [],
  );

/** In format 1.0 the data starts with lines of digits: how many parts there are, and then the map. Null if it does not. */
export function mapInData(nextBlock: () => Uint8Array): SparseMap | null {
  const numbers: number[] = [];
  for (let rest = ''; numbers.length <= 2 * (numbers[0] ?? 0);) {
    const lines = (rest + nameFromBytes(nextBlock())).split('\n');
    rest = lines.pop()!.slice(0, 512);
    if (2 * numbers[0] > MOST_NUMBERS || !lines.every((line) => /^\d+$/.test(line))) return null;
    numbers.push(...lines.map(Number));
  }
  return numbers.slice(1, 1 + 2 * numbers[0]);
}

// Row 0 is the empty suffix, and rows 1 to n are the block's suffixes in sorted order. The column holds the
// byte before each row's suffix, leaving out the row of the whole block, which has none.
import { bump, clear, get, put } from './arrays';
import { COLUMN, ROWS, START_ROWS, TEXT, WORK } from './layout';
import { sortSuffixes } from './suffix-array';

/** TEXT to COLUMN. START_ROWS gets the row of the suffix at each multiple of 2^`segmentBits`. */
export function sortBlock(length: i32, segmentBits: i32): void {
  sortSuffixes<u8>(TEXT, length, 256, ROWS, WORK);
  store<u8>(COLUMN, load<u8>(length - 1, TEXT));
  for (let rank = 0, filled = 1; rank < length; rank++) {
    const at = get(ROWS, rank);
    if ((at & ((1 << segmentBits) - 1)) == 0) put(START_ROWS, at >> segmentBits, rank + 1);
    if (at > 0) store<u8>(filled++, load<u8>(at - 1, TEXT), COLUMN);
  }
}

/** ROWS gets, for each row, the row of its suffix less the first byte << 8 | that byte. Row 0 loops. */
export function linkRows(length: i32, wholeBlockRow: i32): void {
  const nextRow = WORK;
  clear(nextRow, 256);
  for (let at = 0; at < length; at++) bump(nextRow, load<u8>(at, COLUMN), 1);
  for (let byte = 0, row = 1; byte < 256; byte++) {
    const count = get(nextRow, byte);
    put(nextRow, byte, row);
    row += count;
  }
  put(ROWS, 0, 0);
  for (let at = 0; at < length; at++) {
    const byte = i32(load<u8>(at, COLUMN));
    put(ROWS, bump(nextRow, byte, 1), ((at + i32(at >= wholeBlockRow)) << 8) | byte);
  }
}

/**
 * Follows the links from the rows in START_ROWS, which it keeps up to date, writing segments `stride` apart
 * in TEXT. Nearly every step misses the cache, so the segments advance together and their misses overlap.
 */
export function walk(segments: i32, stride: i32, firstStep: i32, endStep: i32): void {
  for (let step = firstStep; step < endStep; step++) {
    for (let segment = 0, at = step; segment < segments; segment++, at += stride) {
      const link = get(ROWS, get(START_ROWS, segment));
      store<u8>(at, link, TEXT);
      put(START_ROWS, segment, link >> 8);
    }
  }
}

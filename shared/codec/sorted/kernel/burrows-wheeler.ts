// Row 0 is the empty suffix, and rows 1 to n are the block's suffixes in sorted order. The column holds the
// byte before each row's suffix, leaving out the row of the whole block, which has none.
import { bump, clear, get, put } from './arrays';
import { COLUMN, COUNTS, ROWS, START_ROWS, TEXT } from './layout';

function link(at: i32, nextRows: usize, wholeBlockRow: i32): void {
  const byte = i32(load<u8>(at, COLUMN));
  put(ROWS, bump(nextRows, byte, 1), ((at + i32(at >= wholeBlockRow)) << 8) | byte);
}

/**
 * ROWS gets, for each row, the row of its suffix less the first byte << 8 | that byte. Row 0 loops.
 * The column is full of runs, so its quarters go side by side, and a byte seldom waits for its own counter.
 */
export function linkRows(length: i32, wholeBlockRow: i32): void {
  const quarter = length >> 2;
  clear(COUNTS, 4 * 256);
  for (let at = 0; at < quarter; at++) {
    bump(COUNTS, load<u8>(at, COLUMN), 1);
    bump(COUNTS + 1024, load<u8>(at + quarter, COLUMN), 1);
    bump(COUNTS + 2048, load<u8>(at + 2 * quarter, COLUMN), 1);
    bump(COUNTS + 3072, load<u8>(at + 3 * quarter, COLUMN), 1);
  }
  for (let at = 4 * quarter; at < length; at++) bump(COUNTS + 3072, load<u8>(at, COLUMN), 1);
  for (let place = 0, row = 1; place < 4 * 256; place++) {
    const counter = ((place & 3) << 8) + (place >> 2);
    const count = get(COUNTS, counter);
    put(COUNTS, counter, row);
    row += count;
  }
  put(ROWS, 0, 0);
  for (let at = 0; at < quarter; at++) {
    link(at, COUNTS, wholeBlockRow);
    link(at + quarter, COUNTS + 1024, wholeBlockRow);
    link(at + 2 * quarter, COUNTS + 2048, wholeBlockRow);
    link(at + 3 * quarter, COUNTS + 3072, wholeBlockRow);
  }
  for (let at = 4 * quarter; at < length; at++) link(at, COUNTS + 3072, wholeBlockRow);
}

/**
 * Follows the links from the rows in START_ROWS, which it keeps up to date, writing segments `stride` apart
 * in TEXT. Nearly every step misses the cache, so the segments advance together and their misses overlap.
 */
export function walk(segments: i32, stride: i32, firstStep: i32, endStep: i32): void {
  for (let step = firstStep; step < endStep; step++) {
    for (let segment = 0, at = step; segment < segments; segment++, at += stride) {
      const entry = get(ROWS, get(START_ROWS, segment));
      store<u8>(at, entry, TEXT);
      put(START_ROWS, segment, entry >> 8);
    }
  }
}

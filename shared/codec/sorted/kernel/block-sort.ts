// The top level of the suffix sort, which takes most of its time. suffix-array.ts explains the method.
//
// Here an entry is a suffix's start << 8 | the byte before it, with the sign bit set if that byte's suffix is S-type.
// The whole block's entry is 0. Since an entry carries that byte, a pass knows where to put the next entry without
// waiting for the text, so many reads of the text overlap. The column, too, is written from the entries alone.
import { bump, clear, get, put, tail } from './arrays';
import { COLUMN, ROWS, START_ROWS, TEXT, WORK } from './layout';
import { findLmsSuffixes, sortLmsSuffixes } from './suffix-array';

const BYTE_COUNTS = WORK;
const LMS_COUNTS = WORK + 1024;
const BUCKETS = WORK + 2048;
const LMS = WORK + 3072;

/**
 * The entry of the suffix that starts one byte earlier. `tie` is 1 if that suffix is S-type. It settles the sign bit
 * when the byte before that suffix equals its first, since two such neighbours have the same type.
 */
function entryBefore(entry: i32, tie: i32): i32 {
  const start = ((entry & 0x7fffffff) >> 8) - 1;
  const before = i32(load<u8>(start, TEXT - 1));
  return select<i32>((start << 8) | before | ((before - (entry & 255) - tie) & 0x80000000), 0, start);
}

/** Bucket by bucket: its L-type suffixes, to which it may still be adding, and then its LMS suffixes. */
function induceLTypes(length: i32, lms: usize): void {
  for (let byte = 0, start = 0; byte < 256; start += get(BYTE_COUNTS, byte++)) put(BUCKETS, byte, start);
  const last = i32(load<u8>(length - 1, TEXT));
  put(ROWS, bump(BUCKETS, last, 1), entryBefore((length << 8) | last, 0));
  for (let byte = 0, start = 0; byte < 256; start += get(BYTE_COUNTS, byte++)) {
    for (let rank = start; rank < get(BUCKETS, byte); rank++) {
      const entry = get(ROWS, rank);
      if (entry > 0) put(ROWS, bump(BUCKETS, entry & 255, 1), inline.always(entryBefore(entry, 0)));
    }
    for (const end = tail(lms, get(LMS_COUNTS, byte)); lms < end; lms += 4) {
      const entry = load<i32>(lms);
      put(ROWS, bump(BUCKETS, entry & 255, 1), inline.always(entryBefore(entry, 0)));
    }
  }
}

/** Each entry is final when this pass comes to it, so the pass writes the column too. */
function induceSTypes(length: i32, segmentBits: i32): void {
  for (let byte = 0, end = 0; byte < 256; byte++) put(BUCKETS, byte, (end += get(BYTE_COUNTS, byte)) - 1);
  const withinSegment = ((1 << segmentBits) - 1) << 8;
  for (let rank = length - 1, filled = length; rank >= 0; rank--) {
    const entry = get(ROWS, rank);
    if ((entry & withinSegment) == 0) {
      put(START_ROWS, (entry & 0x7fffffff) >> (8 + segmentBits), rank + 1);
      if (entry == 0) continue;
    }
    store<u8>(--filled, entry, COLUMN);
    if (entry < 0) put(ROWS, bump(BUCKETS, entry & 255, -1), inline.always(entryBefore(entry, 1)));
  }
  store<u8>(COLUMN, load<u8>(length - 1, TEXT));
}

/** TEXT to COLUMN. START_ROWS gets the row of the suffix at each multiple of 2^`segmentBits`, and WORK starts with each byte's count. */
export function sortBlock(length: i32, segmentBits: i32): void {
  clear(WORK, 512);
  const count = findLmsSuffixes<u8>(TEXT, length, ROWS, LMS, BYTE_COUNTS);
  for (let place = 0; place < count; place++) bump(LMS_COUNTS, load<u8>(get(LMS, place) >> 8, TEXT), 1);
  sortLmsSuffixes<u8>(TEXT, length, LMS, count, ROWS);
  const sorted = tail(LMS, count);
  for (let rank = 0; rank < count; rank++) put(sorted, rank, get(LMS, get(ROWS, rank)));
  induceLTypes(length, sorted);
  induceSTypes(length, segmentBits);
}

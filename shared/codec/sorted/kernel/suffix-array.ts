// Sorts suffixes by induction (SA-IS: Nong, Zhang and Chan), in time linear in the length whatever the text.
//
// A suffix is S-type if it sorts before the next one, and L-type otherwise. The last is L-type. An LMS suffix is an
// S-type one right after an L-type one. The suffixes that start with one symbol form a bucket, L-type ones first.
// Once the LMS suffixes are in order, one pass to the right places every L-type suffix, and one to the left every
// S-type one.
//
// To sort the LMS suffixes, each stretch from one to the next is named by its rank (substring-names.ts). The names
// form a text at most half as long, whose suffixes are sorted in the same way. This file sorts those texts of names,
// and block-sort.ts sorts the bytes themselves.
import { bump, clear, get, put, tail } from './arrays';
import { COUNTS } from './layout';
import { nameSubstrings } from './substring-names';

/** WebAssembly has no prefetch, so the passes read the text for the entry this far ahead, and store the sum to keep the reads. */
const AHEAD = 24;

/**
 * Lists the LMS suffixes in `lms`, in text order, as start << 8 | the low byte of the symbol before, and returns how
 * many there are. It also adds each symbol to `counts`. The loop has no branches, since types follow no pattern.
 */
export function findLmsSuffixes<Symbol>(
  text: usize,
  length: i32,
  scratch: usize,
  lms: usize,
  counts: usize,
): i32 {
  let free = length - 1;
  let symbol = i32(load<Symbol>(text + (usize(free) << alignof<Symbol>())));
  for (let at = length - 1, isS = 0; at > 0; at--) {
    const before = i32(load<Symbol>(text + (usize(at - 1) << alignof<Symbol>())));
    const previousIsS = (before - symbol - isS) >>> 31;
    put(scratch, free, (at << 8) | (before & 255));
    free -= isS & ~previousIsS;
    bump(counts, symbol, 1);
    isS = previousIsS;
    symbol = before;
  }
  bump(counts, symbol, 1);
  const count = length - 1 - free;
  memory.copy(lms, tail(scratch, free + 1), usize(count) << 2);
  return count;
}

/** Fills the start of `order` with the indexes into `lms`, in sorted order. The memory after `lms` is overwritten. */
export function sortLmsSuffixes<Symbol>(
  text: usize,
  length: i32,
  lms: usize,
  count: i32,
  order: usize,
): void {
  if (count == 0) return;
  const names = tail(order, length - count);
  const nameCount = nameSubstrings<Symbol>(text, length, lms, count, order, tail(lms, count));
  if (nameCount < count) sortSuffixes(names, count, nameCount, order, tail(lms, count));
  else for (let place = 0; place < count; place++) put(order, get(names, place), place);
}

/**
 * Fills `order` with the starts of the suffixes of a text of names, ascending. A prefix sorts before its extensions.
 * Each level is at most half as long as the last, so `work` needs under 16 bytes a name plus 8 KiB.
 */
function sortSuffixes(text: usize, length: i32, alphabetSize: i32, order: usize, work: usize): void {
  const counts = work;
  const lms = tail(counts, alphabetSize);
  clear(counts, alphabetSize);
  const lmsCount = findLmsSuffixes<i32>(text, length, order, lms, counts);
  sortLmsSuffixes<i32>(text, length, lms, lmsCount, order);
  for (let rank = 0; rank < lmsCount; rank++) put(order, rank, get(lms, get(order, rank)) >> 8);

  // The sorted LMS suffixes move to the ends of their buckets, which never lie to their left.
  const buckets = lms;
  clear(tail(order, lmsCount), length - lmsCount);
  findBuckets(counts, alphabetSize, buckets, true);
  for (let rank = lmsCount - 1; rank >= 0; rank--) {
    const at = get(order, rank);
    put(order, rank, 0);
    put(order, bump(buckets, get(text, at), -1) - 1, at);
  }
  findBuckets(counts, alphabetSize, buckets, false);
  induceLTypes(text, length, order, buckets);
  findBuckets(counts, alphabetSize, buckets, true);
  induceSTypes(text, length, order, buckets);
}

function findBuckets(counts: usize, alphabetSize: i32, buckets: usize, atEnds: bool): void {
  for (let symbol = 0, start = 0; symbol < alphabetSize; symbol++) {
    const end = start + get(counts, symbol);
    put(buckets, symbol, atEnds ? end : start);
    start = end;
  }
}

/** Left to right, each suffix places the L-type suffix before it. An entry is inverted if the suffix before it is S-type. */
function induceLTypes(text: usize, length: i32, order: usize, starts: usize): void {
  let touched = 0;
  for (let rank = -1, entry = length; rank < length; entry = get(order, ++rank)) {
    const coming = get(order, min(rank + AHEAD, length - 1));
    touched += get(text, (coming & ~(coming >> 31)) - 1);
    if (entry <= 0) continue;
    const at = entry - 1;
    const symbol = get(text, at);
    put(order, bump(starts, symbol, 1), at == 0 ? 0 : at ^ ((get(text, at - 1) - symbol) >> 31));
  }
  store<i32>(COUNTS, touched);
}

/** Right to left, each inverted entry is restored, and places the S-type suffix before it. */
function induceSTypes(text: usize, length: i32, order: usize, ends: usize): void {
  let touched = 0;
  for (let rank = length - 1; rank >= 0; rank--) {
    const coming = get(order, max(rank - AHEAD, 0));
    touched += get(text, (~coming & (coming >> 31)) - 1);
    const entry = get(order, rank);
    if (entry >= 0) continue;
    put(order, rank, ~entry);
    const at = ~entry - 1;
    const symbol = get(text, at);
    put(order, bump(ends, symbol, -1) - 1, at == 0 ? 0 : at ^ ((get(text, at - 1) - symbol - 1) >> 31));
  }
  store<i32>(COUNTS, touched);
}

// Induced sorting (SA-IS: Nong, Zhang and Chan), in time linear in the length whatever the text.
// A suffix is S-type if it sorts before the next one and L-type otherwise; the last is L-type.
// An LMS suffix is an S-type one right after an L-type one. Sorted LMS suffixes induce all the rest.
import { bump, clear, get, put, symbolAt, tail } from './arrays';

/**
 * Fills `order` with the starts of the text's suffixes, ascending. A prefix sorts before its extensions.
 * Each level is at most half as long as the last, so `work` needs under 12 bytes a symbol plus 2 KiB.
 */
export function sortSuffixes<Symbol>(
  text: usize,
  length: i32,
  alphabetSize: i32,
  order: usize,
  work: usize,
): void {
  const counts = work;
  const buckets = tail(counts, alphabetSize);
  const lms = tail(buckets, alphabetSize);
  clear(counts, alphabetSize);
  for (let at = 0; at < length; at++) bump(counts, symbolAt<Symbol>(text, at), 1);
  const lmsCount = findLmsSuffixes<Symbol>(text, length, order, lms);

  // Inducing from unsorted LMS suffixes sorts them by their substrings up to the next LMS suffix.
  clear(order, length);
  findBuckets(counts, alphabetSize, buckets, true);
  for (let index = 0; index < lmsCount; index++) {
    const at = get(lms, index);
    put(order, bump(buckets, symbolAt<Symbol>(text, at), -1) - 1, at);
  }
  findBuckets(counts, alphabetSize, buckets, false);
  induceLTypes<Symbol>(text, length, order, buckets, 0);
  findBuckets(counts, alphabetSize, buckets, true);
  induceSTypes<Symbol>(text, length, order, buckets);
  gatherInverted(order, length);

  // Equal substrings are settled by sorting the suffixes of the text of their names.
  const names = nameSubstrings<Symbol>(text, lms, lmsCount, order);
  if (names < lmsCount) {
    const reduced = tail(order, length - lmsCount);
    // Going backwards, no name is overwritten before it is read.
    for (let index = lmsCount - 1; index >= 0; index--) {
      put(reduced, index, get(order, lmsCount + (get(lms, index) >> 1)));
    }
    sortSuffixes<i32>(reduced, lmsCount, names, order, tail(lms, lmsCount));
    for (let rank = 0; rank < lmsCount; rank++) put(order, rank, get(lms, get(order, rank)));
  }

  // The sorted LMS suffixes move to the ends of their buckets, which never lie to their left.
  clear(tail(order, lmsCount), length - lmsCount);
  findBuckets(counts, alphabetSize, buckets, true);
  for (let rank = lmsCount - 1; rank >= 0; rank--) {
    const at = get(order, rank);
    put(order, rank, 0);
    put(order, bump(buckets, symbolAt<Symbol>(text, at), -1) - 1, at);
  }
  findBuckets(counts, alphabetSize, buckets, false);
  induceLTypes<Symbol>(text, length, order, buckets, -1);
  findBuckets(counts, alphabetSize, buckets, true);
  induceSTypes<Symbol>(text, length, order, buckets);
  for (let rank = 0; rank < length; rank++) put(order, rank, get(order, rank) ^ (get(order, rank) >> 31));
}

function findBuckets(counts: usize, alphabetSize: i32, buckets: usize, atEnds: bool): void {
  for (let symbol = 0, start = 0; symbol < alphabetSize; symbol++) {
    const end = start + get(counts, symbol);
    put(buckets, symbol, atEnds ? end : start);
    start = end;
  }
}

/** Lists them in text order and returns their number. Free of branches, as types follow no pattern. */
function findLmsSuffixes<Symbol>(text: usize, length: i32, scratch: usize, lms: usize): i32 {
  let free = length - 1;
  for (let at = length - 1, isS = 0; at > 0; at--) {
    const previousIsS = (symbolAt<Symbol>(text, at - 1) - symbolAt<Symbol>(text, at) - isS) >>> 31;
    put(scratch, free, at);
    free -= isS & ~previousIsS;
    isS = previousIsS;
  }
  const count = length - 1 - free;
  memory.copy(lms, tail(scratch, free + 1), usize(count) << 2);
  return count;
}

/**
 * Left to right, each suffix places the L-type suffix before it. An entry is stored inverted if the suffix
 * before it is S-type. The pass flips every entry it leaves, so that just those are positive for the next.
 * With `keep` 0 it erases the others instead, which leaves nothing inverted but what the next pass marks.
 */
function induceLTypes<Symbol>(text: usize, length: i32, order: usize, starts: usize, keep: i32): void {
  for (let rank = -1, entry = length; ;) {
    if (entry > 0) {
      const at = entry - 1;
      const symbol = symbolAt<Symbol>(text, at);
      put(
        order,
        bump(starts, symbol, 1),
        at == 0 ? 0 : at ^ ((symbolAt<Symbol>(text, at - 1) - symbol) >> 31),
      );
    }
    if (++rank == length) break;
    entry = get(order, rank);
    put(order, rank, ~entry & (keep | (entry >> 31)));
  }
}

/** Right to left, each positive entry places the S-type suffix before it, inverted if that is LMS. */
function induceSTypes<Symbol>(text: usize, length: i32, order: usize, ends: usize): void {
  for (let rank = length - 1; rank >= 0; rank--) {
    const entry = get(order, rank);
    if (entry <= 0) continue;
    const at = entry - 1;
    const symbol = symbolAt<Symbol>(text, at);
    put(
      order,
      bump(ends, symbol, -1) - 1,
      at == 0 ? 0 : at ^ ((symbol - symbolAt<Symbol>(text, at - 1)) >> 31),
    );
  }
}

function gatherInverted(order: usize, length: i32): void {
  for (let rank = 0, count = 0; rank < length; rank++) {
    const entry = get(order, rank);
    put(order, count, ~entry);
    count += entry >>> 31;
  }
}

/** Compares 16 bytes at a time, and so may read that far past the end. */
function areEqual(first: usize, second: usize, bytes: i32): bool {
  let matched = 0;
  let compared = 0;
  do {
    matched += ctz(~i8x16.bitmask(i8x16.eq(v128.load(first + compared), v128.load(second + compared))));
    compared += 16;
  } while (compared < bytes && matched == compared);
  return matched >= bytes;
}

/**
 * Numbers the distinct LMS substrings, sorted at the front of `order`, and returns how many there are.
 * LMS suffixes are never neighbours, so the one at `at` can keep its name in slot `count + at / 2`.
 */
function nameSubstrings<Symbol>(text: usize, lms: usize, count: i32, order: usize): i32 {
  const slots = tail(order, count);
  // First each slot holds the substring's length. The last runs off the text, and so equals no other.
  for (let index = 0; index < count; index++) {
    put(slots, get(lms, index) >> 1, index + 1 < count ? get(lms, index + 1) - get(lms, index) + 1 : 0);
  }
  let names = 0;
  let previous = text;
  for (let rank = 0, previousLength = -1; rank < count; rank++) {
    const at = get(order, rank);
    const start = text + (usize(at) << alignof<Symbol>());
    const length = get(slots, at >> 1);
    // No branch waits for the comparison, so the cache misses of many rounds overlap.
    const bytes = length * i32(sizeof<Symbol>());
    const isRepeat = i32(length == previousLength) & i32(areEqual(start, previous, bytes));
    names += 1 - isRepeat;
    put(slots, at >> 1, names - 1);
    previous = start;
    previousLength = length;
  }
  return names;
}

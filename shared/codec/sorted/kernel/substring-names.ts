// Names a text's LMS substrings by their rank, without inducing. They are short and mostly repeats, so a cache finds the
// repeats in one pass through the text, and only the rest are sorted, by radix.
// A substring runs from one LMS suffix to the next, both included. One that is the start of another sorts after it, so
// its key is padded with ones, which no symbol after it can be. The last runs off the text, and is padded with zeros.
import { areEqual, bump, clear, get, put, tail } from './arrays';
import { COLUMN } from './layout';

/** A record is a u64: a key of five bytes or of two 21-bit names, over the substring's place in the list of LMS suffixes. */
const PLACE_BITS: u64 = 22;
const PLACE_MASK: u64 = (1 << PLACE_BITS) - 1;
const CACHE = COLUMN;
const FEW_RECORDS = 32;
const MIXER: u64 = (u64(0x9e3779b9) << 32) | 0x7f4a7c15;

// `nameSubstrings` sets these for the text that it is working on.
let text: usize = 0;
let textLength = 0;
let lms: usize = 0;
let lastPlace = 0;
let names: usize = 0;
let spare: usize = 0;

function keyLength<Symbol>(): i32 {
  return sizeof<Symbol>() == 1 ? 5 : 2;
}

function addressOf<Symbol>(at: i32): usize {
  return text + (usize(at) << alignof<Symbol>());
}

function startOf(place: i32): i32 {
  return get(lms, place) >> 8;
}

function lengthOf(place: i32): i32 {
  return (place < lastPlace ? startOf(place + 1) + 1 : textLength) - startOf(place);
}

function placeAt(record: usize): i32 {
  return load<i32>(record) & i32(PLACE_MASK);
}

function recordOf<Symbol>(start: i32, length: i32, place: i32): u64 {
  const at = addressOf<Symbol>(start);
  const isByte = sizeof<Symbol>() == 1;
  const symbols = isByte
    ? bswap<u64>(load<u64>(at))
    : (u64(load<u32>(at)) << 43) | (u64(load<u32>(at, 4) & 0x1fffff) << 22);
  const padding = u64(-1) >> u64((isByte ? 8 : 21) * min(length, keyLength<Symbol>()));
  return (
    (select<u64>(symbols | padding, symbols & ~padding, place < lastPlace) &
      (u64(-1) << (isByte ? 24 : PLACE_BITS))) |
    place
  );
}

/**
 * The records from `first` to `end` agree in `depth` symbols, and get the keys that follow those. If their substrings
 * have ended, they are equal: all but the first are then marked with 1 in `names`, and the result is false.
 */
function goDeeper<Symbol>(first: usize, end: usize, depth: i32): bool {
  const areSame = placeAt(first) < lastPlace && lengthOf(placeAt(first)) < depth;
  for (let at = first + (areSame ? 8 : 0); at < end; at += 8) {
    const place = placeAt(at);
    if (areSame) put(names, place, 1);
    else
      store<u64>(
        at,
        inline.always(
          recordOf<Symbol>(min(startOf(place) + depth, textLength), max(0, lengthOf(place) - depth), place),
        ),
      );
  }
  return !areSame;
}

function sortByInsertion(first: usize, end: usize): void {
  for (let next = first + 8; next < end; next += 8) {
    const record = load<u64>(next);
    let at = next;
    for (; at > first && load<u64>(at - 8) > record; at -= 8) store<u64>(at, load<u64>(at - 8));
    store<u64>(at, record);
  }
}

/** One pass of a radix sort, on the `bits` bits from `shift` up. The records must agree in all higher bits. */
function sortByDigit(first: usize, end: usize, shift: u64, bits: i32, counts: usize): void {
  const mask = (1 << bits) - 1;
  clear(counts, mask + 1);
  for (let at = first; at < end; at += 8) bump(counts, i32(load<u64>(at) >> shift) & mask, 8);
  for (let digit = 0, sum = 0; digit <= mask; digit++) {
    const size = get(counts, digit);
    put(counts, digit, sum);
    sum += size;
  }
  for (let at = first; at < end; at += 8)
    store<u64>(spare + bump(counts, i32(load<u64>(at) >> shift) & mask, 8), load<u64>(at));
  memory.copy(first, spare, end - first);
}

/** Sorts records whose keys start at `depth`. To bound the stack, it loops on the largest group. */
function sortRecords<Symbol>(first: usize, end: usize, depth: i32, counts: usize): void {
  while (end - first > 8) {
    let differing: u64 = 0;
    for (let at = first + 8; at < end; at += 8) differing |= load<u64>(at) ^ load<u64>(first);
    if (differing <= PLACE_MASK) {
      if (goDeeper<Symbol>(first, end, (depth += keyLength<Symbol>()))) continue;
      return;
    }
    let shift = PLACE_BITS;
    if (end - first <= 8 * FEW_RECORDS) {
      sortByInsertion(first, end);
    } else {
      const bits = min(11, 29 - i32(clz(end - first)));
      shift = max(shift, 64 - clz(differing) - bits);
      sortByDigit(first, end, shift, bits, counts);
    }
    let largest = first;
    let largestEnd = first;
    for (let group = first, next = first; group < end; group = next) {
      for (next += 8; next < end && (load<u64>(next) ^ load<u64>(group)) >> shift == 0;) next += 8;
      if (next - group == 8) continue;
      const isLargest = next - group > largestEnd - largest;
      sortRecords<Symbol>(isLargest ? largest : group, isLargest ? largestEnd : next, depth, counts);
      if (isLargest) largest = group;
      if (isLargest) largestEnd = next;
    }
    first = largest;
    end = largestEnd;
  }
}

/**
 * Writes a record for each substring that the cache has not seen, and returns the end of the records. In `names`,
 * such a substring gets 0, and a repeat gets the inverted place of its earlier copy.
 */
function dropRepeats<Symbol>(records: usize): usize {
  const cacheBits = u64(min(16, 32 - clz(lastPlace | 1)));
  memory.fill(CACHE, 255, 8 << i32(cacheBits));
  for (let place = 0; place < lastPlace; place++) {
    const start = startOf(place);
    const length = startOf(place + 1) + 1 - start;
    const isLong = length > keyLength<Symbol>();
    const record = inline.always(recordOf<Symbol>(start, length, place));
    const key = record & ~PLACE_MASK;
    // No key starts with eight ones, so a longer substring's hash cannot pass for one.
    const after = addressOf<Symbol>(start + length);
    const ending = sizeof<Symbol>() == 1 ? u64(load<u32>(after - 4)) : load<u64>(after - 8);
    const hash = ((key + ending * MIXER + length) * MIXER) | (u64(255) << 56);
    const tag = select<u64>(hash & ~PLACE_MASK, key, isLong);
    const slot = usize((tag * MIXER) >> (64 - cacheBits)) << 3;
    const cached = load<u64>(slot, CACHE);
    const earlier = i32(cached & PLACE_MASK);
    let isRepeat = (cached ^ tag) < PLACE_MASK;
    if (i32(isLong) & i32(isRepeat))
      isRepeat =
        lengthOf(earlier) == length &&
        areEqual(
          addressOf<Symbol>(start),
          addressOf<Symbol>(startOf(earlier)),
          length * i32(sizeof<Symbol>()),
        );
    store<u64>(slot, select<u64>(cached, tag | place, isRepeat), CACHE);
    put(names, place, ~earlier & -i32(isRepeat));
    store<u64>(records, record);
    records += usize(!isRepeat) << 3;
  }
  put(names, lastPlace, 0);
  store<u64>(records, recordOf<Symbol>(startOf(lastPlace), lengthOf(lastPlace), lastPlace));
  return records + 8;
}

/**
 * `suffixes` lists the `count` LMS suffixes as start << 8 | any byte. The names go to the end of `order`, which has room for
 * `length` numbers. `work` needs 16 bytes a suffix and 8 KiB. Returns how many names there are.
 */
export function nameSubstrings<Symbol>(
  symbols: usize,
  length: i32,
  suffixes: usize,
  count: i32,
  order: usize,
  work: usize,
): i32 {
  text = symbols;
  textLength = length;
  lms = suffixes;
  lastPlace = count - 1;
  names = tail(order, length - count);
  const records = tail(work, 1 << 11);
  const end = dropRepeats<Symbol>(records);
  spare = end - records <= names - order ? order : end;
  sortRecords<Symbol>(records, end, 0, work);
  let name = -1;
  for (let at = records; at < end; at += 8) put(names, placeAt(at), (name += 1 - get(names, placeAt(at))));
  for (let place = 0; place < count; place++) {
    const noted = get(names, place);
    put(names, place, get(names, select<i32>(~noted, place, noted < 0)));
  }
  return name + 1;
}

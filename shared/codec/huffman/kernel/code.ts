// From counts to code lengths, and from lengths to codes. A small block spends most of its time here.
import { CODES, COUNTS, LENGTHS, SCRATCH } from './layout';

const SYMBOL_BITS: u32 = 9;
/** Room for the items of a level, as u32: under two for each of up to 257 symbols, and a few end marks. */
const LEVEL: usize = 528 * 4;
const END_MARK: u32 = 0x3fffffff;

/** count << 9 | symbol for the symbols in use, unsorted and then ascending. */
const KEYS: usize = SCRATCH;
const SORTED: usize = KEYS + LEVEL;
const LEAVES: usize = SORTED + LEVEL;
const ITEMS: usize = LEAVES + LEVEL;
const PACKAGES: usize = ITEMS + LEVEL;
/** For each level and each number of its lightest items, how many of those are leaves, times four. */
const LEAVES_TAKEN: usize = PACKAGES + LEVEL;

/** Fills SORTED and LEAVES, and returns their size in bytes. Unused symbols make up the two that the format needs. */
function sortUsedSymbols(size: u32): usize {
  let end: usize = 0;
  for (let symbol: u32 = 0; symbol < size; symbol++) {
    const count = load<u32>(symbol << 2, COUNTS);
    store<u32>(end, (count << SYMBOL_BITS) | symbol, KEYS);
    end += usize(count > 0) << 2;
  }
  for (let filler: u32 = 0; end < 8; filler++) {
    store<u32>(end, filler, KEYS);
    end += usize(load<u32>(filler << 2, COUNTS) == 0) << 2;
  }
  // A key's place is the number of smaller ones, which takes no branch to find.
  for (let at: usize = 0; at < end; at += 16) {
    const keys = v128.load(at, KEYS);
    let places = i32x4.splat(0);
    for (let other: usize = 0; other < end; other += 4)
      places = i32x4.sub(places, i32x4.gt_u(keys, v128.load32_splat(other, KEYS)));
    v128.store(at, places, ITEMS);
  }
  for (let at: usize = 0; at < end; at += 4) {
    const place = load<u32>(at, ITEMS) << 2;
    store<u32>(place, load<u32>(at, KEYS), SORTED);
    store<u32>(place, load<u32>(at, KEYS) >> SYMBOL_BITS, LEAVES);
  }
  return end;
}

/** Pairs up ITEMS, and merges the pairs with the leaves into ITEMS again. All sizes are in bytes, four to an item. */
function packageAndMerge(items: usize, leaves: usize, taken: usize): usize {
  const packages = (items >> 3) << 2;
  for (let at: usize = 0; at < packages; at += 4)
    store<u32>(at, load<u32>(2 * at, ITEMS) + load<u32>(2 * at, ITEMS + 4), PACKAGES);
  store<u32>(packages, END_MARK, PACKAGES);
  store<u32>(taken, 0);
  let leaf: usize = 0;
  for (let at: usize = 0; at < leaves + packages; at += 4) {
    const lead = load<i32>(leaf, LEAVES) - load<i32>(at - leaf, PACKAGES);
    store<u32>(at, load<i32>(at - leaf, PACKAGES) + (lead & (lead >> 31)), ITEMS);
    leaf += usize(lead <= 0) << 2;
    store<u32>(taken + at, leaf, 4);
  }
  return leaves + packages;
}

/** COUNTS to LENGTHS, optimal within `limit` bits, by package-merge. Returns the bits that the counts then take. */
export function fitLengths(size: u32, limit: usize): u32 {
  const leaves = sortUsedSymbols(size);
  store<u32>(leaves, END_MARK, LEAVES);
  for (let level: usize = 0, items: usize = 0; level < limit; level++)
    items = packageAndMerge(items, leaves, LEAVES_TAKEN + level * LEVEL);

  // A leaf's length is the number of levels that take it, and each package taken takes two items below.
  memory.fill(LENGTHS, 0, size);
  let bits: u32 = 0;
  let leaf = leaves;
  for (let length: usize = 0, taken = leaves * 2 - 8; leaf > 0; length++) {
    const deeper = length < limit ? load<u32>((limit - 1 - length) * LEVEL + taken, LEAVES_TAKEN) : 0;
    taken = (taken - deeper) * 2;
    for (; leaf > deeper; leaf -= 4) {
      store<u8>(load<u32>(leaf, SORTED - 4) & ((1 << SYMBOL_BITS) - 1), length, LENGTHS);
      bits += u32(length) * load<u32>(leaf, LEAVES - 4);
    }
  }
  return bits;
}

/** For each length, a u32: first how many codes have it, and then the next of them. */
const NEXT_CODES: usize = SCRATCH;

function mirror16(code: u32): u32 {
  code = ((code & 0x5555) << 1) | ((code >> 1) & 0x5555);
  code = ((code & 0x3333) << 2) | ((code >> 2) & 0x3333);
  code = ((code & 0x0f0f) << 4) | ((code >> 4) & 0x0f0f);
  return ((code & 0xff) << 8) | (code >> 8);
}

/** LENGTHS to canonical CODES. */
export function assignCodes(size: u32): void {
  memory.fill(NEXT_CODES, 0, 64);
  memory.fill(CODES, 0, size << 2);
  for (let symbol: u32 = 0; symbol < size; symbol++) {
    const row = u32(load<u8>(symbol, LENGTHS)) << 2;
    if (row > 0) store<u32>(row, load<u32>(row, NEXT_CODES) + 1, NEXT_CODES);
  }
  // A code is kept at the top of 16 bits, so that mirroring leaves it at the bottom.
  for (let length: u32 = 1, code: u32 = 0; length < 16; length++) {
    const count = load<u32>(length << 2, NEXT_CODES);
    store<u32>(length << 2, code, NEXT_CODES);
    code += count << (16 - length);
  }
  for (let symbol: u32 = 0; symbol < size; symbol++) {
    const length = u32(load<u8>(symbol, LENGTHS));
    if (length == 0) continue;
    const code = load<u32>(length << 2, NEXT_CODES);
    store<u32>(length << 2, code + (0x10000 >> length), NEXT_CODES);
    store<u32>(symbol << 2, (mirror16(code) << 8) | length, CODES);
  }
}

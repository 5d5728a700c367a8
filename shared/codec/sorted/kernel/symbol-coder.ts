// Huffman coding of u16 symbols in groups, each by the table in CODES that SELECTORS names. Positions are in bits
// from PAYLOAD.
import { CODES, PAYLOAD, SELECTORS, TABLE_STRIDE, WINDOWS } from './layout';

const LONGEST_CODE: u32 = 15;
const SHORT_BITS: u32 = 10;
const SHORT_MASK: u32 = (1 << SHORT_BITS) - 1;
const REST_BITS: u32 = LONGEST_CODE - SHORT_BITS;

/** Keeps the bits below `position` in its byte, and may write zeros up to 8 bytes past the last bit. */
export function encodeGroups(at: usize, count: usize, groupSize: usize, position: u32): u32 {
  let out = usize(position >> 3);
  let held = u64(position & 7);
  let pending = u64(load<u8>(out, PAYLOAD)) & ((1 << held) - 1);
  for (let group = 0, last = at + 2 * count; at < last; group++) {
    const codes = usize(load<u8>(group, SELECTORS)) * TABLE_STRIDE;
    for (const end = min(at + 2 * groupSize, last); at < end; at += 2) {
      const entry = u64(load<u32>(codes + (usize(load<u16>(at)) << 2), CODES));
      pending |= (entry >> 8) << held;
      held += entry & 255;
      store<u64>(out, pending, PAYLOAD);
      out += usize(held >> 3);
      pending >>= held & 56;
      held &= 7;
    }
  }
  return (u32(out) << 3) + u32(held);
}

function fill(start: usize, bits: u32, code: u32, length: u32, entry: u32): void {
  for (let window = code; window < u32(1) << bits; window += 1 << length)
    store<u16>(start + (window << 1), entry);
}

/**
 * An entry is an i16: symbol << 6 | length, or for a longer code minus the start of a second table for its other
 * bits. The code must be complete, so each second table serves two symbols at least.
 */
function fillWindows(table: usize, alphabetSize: u32): void {
  const windows = WINDOWS + (table << 14);
  memory.fill(windows, 0, 2 << SHORT_BITS);
  for (let symbol: u32 = 0, free = 1 << SHORT_BITS; symbol < alphabetSize; symbol++) {
    const packed = load<u32>(table * TABLE_STRIDE + (symbol << 2), CODES);
    const code = packed >> 8;
    const length = packed & 255;
    if (length == 0) continue;
    if (length <= SHORT_BITS) {
      fill(windows, SHORT_BITS, code, length, (symbol << 6) | length);
      continue;
    }
    const link = windows + ((code & SHORT_MASK) << 1);
    if (load<i16>(link) == 0) {
      store<i16>(link, -free);
      free += 1 << REST_BITS;
    }
    fill(
      windows - 2 * i32(load<i16>(link)),
      REST_BITS,
      code >> SHORT_BITS,
      length - SHORT_BITS,
      (symbol << 6) | length,
    );
  }
}

/** Damaged bits may lead up to 15 bits a symbol past the payload, which is still within the kernel's memory. */
export function decodeGroups(
  at: usize,
  count: usize,
  groupSize: usize,
  position: u32,
  tableCount: usize,
  alphabetSize: u32,
): u32 {
  for (let table: usize = 0; table < tableCount; table++) fillWindows(table, alphabetSize);
  let bits = load<u64>(position >> 3, PAYLOAD) >> u64(position & 7);
  for (let group = 0, last = at + 2 * count; at < last; group++) {
    const windows = WINDOWS + (usize(load<u8>(group, SELECTORS)) << 14);
    for (const end = min(at + 2 * groupSize, last); at < end; at += 2) {
      let entry = i32(load<i16>(windows + ((u32(bits) & SHORT_MASK) << 1)));
      if (entry < 0)
        entry = load<i16>(windows + 2 * (((u32(bits) >> SHORT_BITS) & ((1 << REST_BITS) - 1)) - entry));
      // The refill is for this symbol's own position, so that it need not wait for the look-up.
      bits = (load<u64>(position >> 3, PAYLOAD) >> u64(position & 7)) >> u64(entry);
      position += entry & 15;
      store<u16>(at, entry >> 6);
    }
  }
  return position;
}

import { CODES, HISTOGRAM_BYTES, PAIR_CODES, SCRATCH } from './layout';

/** 256 << length for each byte value: a multiplier, since a vector cannot shift each lane its own way. */
const SHIFTS: usize = SCRATCH;

/** Fills PAIR_CODES from CODES, for the byte values in use. Other entries are never looked up. */
export function prepareEncoding(): void {
  let lowest: usize = HISTOGRAM_BYTES;
  let highest: usize = 0;
  for (let byte: usize = 0; byte < HISTOGRAM_BYTES; byte += 4) {
    const length = u32(load<u8>(byte, CODES));
    store<u32>(byte, 256 << length, SHIFTS);
    if (length == 0) continue;
    lowest = min(lowest, byte);
    highest = byte;
  }
  for (let second = lowest; second <= highest; second += 4) {
    const entry = load<u32>(second, CODES);
    if ((entry & 255) == 0) continue;
    const code = i32x4.splat(entry >> 8);
    const length = i32x4.splat(entry & 255);
    for (let first = lowest & ~15; first <= highest; first += 16) {
      const appended = i32x4.add(i32x4.mul(code, v128.load(first, SHIFTS)), length);
      v128.store((second << 8) + first, i32x4.add(v128.load(first, CODES), appended), PAIR_CODES);
    }
  }
}

function pairEntry(pair: usize): u64 {
  return u64(load<u32>(pair << 2, PAIR_CODES));
}

/** The code bits of two entries in a row. A shift reads only the low six bits of its count: the length. */
function join(first: u64, second: u64): u64 {
  return (first >> 8) | ((second >> 8) << first);
}

/**
 * Appends the codes of the bytes from `start` to `end` at bit address `position`; returns the next one.
 * Keeps the bits below `position` in its byte, and may write zeros up to 8 bytes past the last bit.
 */
export function encodeStream(start: usize, end: usize, position: u32): u32 {
  let out = usize(position >> 3);
  let count = u64(position & 7);
  let pending = u64(load<u8>(out)) & ((1 << count) - 1);
  let at = start;
  // After each store `pending` keeps `count` < 8 bits, so four more codes of 12 bits always fit.
  for (; at + 8 <= end; at += 8) {
    const a = pairEntry(load<u16>(at, 0));
    const b = pairEntry(load<u16>(at, 2));
    pending |= join(a, b) << count;
    count += a + b;
    store<u64>(out, pending);
    out += usize(count & 56) >> 3;
    pending >>= count & 56;
    count &= 7;

    const c = pairEntry(load<u16>(at, 4));
    const d = pairEntry(load<u16>(at, 6));
    pending |= join(c, d) << count;
    count += c + d;
    store<u64>(out, pending);
    out += usize(count & 56) >> 3;
    pending >>= count & 56;
    count &= 7;
  }
  for (; at < end; at++) {
    const entry = u64(load<u32>(usize(load<u8>(at)) << 2, CODES));
    pending |= (entry >> 8) << count;
    count += entry & 255;
    store<u64>(out, pending);
    out += usize(count >> 3);
    pending >>= count & 56;
    count &= 7;
  }
  return (u32(out) << 3) + u32(count);
}

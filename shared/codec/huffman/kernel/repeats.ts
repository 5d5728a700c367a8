import { SCRATCH } from './layout';

const SLOT_BITS = 14;
const MIXER: u64 = (u64(0x9e3779b9) << 32) | 0x7f4a7c15;

/**
 * Estimates the share of places whose next `length` bytes, from 4 to 16, have occurred before. Only one place in 256
 * is sampled. Places are chosen by a hash of their bytes, so a repeat is sampled whenever its original was, however
 * far back that is. Returns NaN if the bytes are so regular that almost no place is chosen.
 */
export function shareOfRepeats(start: usize, end: usize, length: i32): f32 {
  const kept = i8x16.lt_s(
    i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15),
    i8x16.splat(i8(length)),
  );
  memory.fill(SCRATCH, 0, 4 << SLOT_BITS);
  let places = 0;
  let repeats = 0;
  for (let at = start; at + 32 <= end; at += 16) {
    const second = v128.load(at, 1);
    const mixed = i8x16.add(
      v128.xor(v128.load(at), i8x16.add(second, second)),
      i8x16.sub(v128.load(at, 2), v128.xor(second, v128.load(at, 3))),
    );
    for (let chosen = i8x16.bitmask(i8x16.eq(mixed, i8x16.splat(93))); chosen != 0; chosen &= chosen - 1) {
      const place = at + ctz(chosen);
      const bytes = v128.and(v128.load(place), kept);
      const folded = u64(i64x2.extract_lane(bytes, 0)) + 31 * u64(i64x2.extract_lane(bytes, 1));
      const slot = usize((folded * MIXER) >> (64 - SLOT_BITS)) << 2;
      const before = usize(load<u32>(slot, SCRATCH));
      store<u32>(slot, place, SCRATCH);
      places++;
      repeats += i32(before != 0) & i32(!v128.any_true(v128.xor(v128.and(v128.load(before), kept), bytes)));
    }
  }
  return usize(places) * 4096 < end - start ? NaN : f32(repeats) / f32(places);
}

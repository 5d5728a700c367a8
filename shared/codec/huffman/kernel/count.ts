import { COUNTS, HISTOGRAM_BYTES, TALLIES } from './layout';

const TALLY_0: usize = TALLIES;
const TALLY_1: usize = TALLIES + HISTOGRAM_BYTES;
const TALLY_2: usize = TALLIES + 2 * HISTOGRAM_BYTES;
const TALLY_3: usize = TALLIES + 3 * HISTOGRAM_BYTES;

function tally(start: usize, end: usize): void {
  let at = start;
  for (; at + 4 <= end; at += 4) {
    const a = usize(load<u8>(at, 0)) << 2;
    const b = usize(load<u8>(at, 1)) << 2;
    const c = usize(load<u8>(at, 2)) << 2;
    const d = usize(load<u8>(at, 3)) << 2;
    store<u32>(a, load<u32>(a, TALLY_0) + 1, TALLY_0);
    store<u32>(b, load<u32>(b, TALLY_1) + 1, TALLY_1);
    store<u32>(c, load<u32>(c, TALLY_2) + 1, TALLY_2);
    store<u32>(d, load<u32>(d, TALLY_3) + 1, TALLY_3);
  }
  for (; at < end; at++) {
    const a = usize(load<u8>(at)) << 2;
    store<u32>(a, load<u32>(a, TALLY_0) + 1, TALLY_0);
  }
}

/**
 * Writes a running histogram after each granule of the input, the first at `histograms` + 1 KiB.
 * The counts of any range of granules are then one histogram minus another.
 */
export function countGranules(start: usize, end: usize, granule: usize, histograms: usize): void {
  memory.fill(TALLIES, 0, 4 * HISTOGRAM_BYTES);
  for (let at = start; at < end; at += granule) {
    tally(at, min(at + granule, end));
    histograms += HISTOGRAM_BYTES;
    for (let offset: usize = 0; offset < HISTOGRAM_BYTES; offset += 16) {
      const low = i32x4.add(v128.load(offset, TALLY_0), v128.load(offset, TALLY_1));
      const high = i32x4.add(v128.load(offset, TALLY_2), v128.load(offset, TALLY_3));
      v128.store(histograms + offset, i32x4.add(low, high));
    }
  }
}

/** COUNTS gets the difference of two running histograms. */
export function countBetween(before: usize, after: usize): void {
  for (let offset: usize = 0; offset < HISTOGRAM_BYTES; offset += 16)
    v128.store(offset, i32x4.sub(v128.load(after + offset), v128.load(before + offset)), COUNTS);
}

/** The exponent plus a quartic in the mantissa: within 0.0002, and the same on every machine. */
function log2(value: v128): v128 {
  const exponent = f32x4.convert_i32x4_s(i32x4.sub(i32x4.shr_u(value, 23), i32x4.splat(127)));
  const one = f32x4.splat(1);
  const fraction = f32x4.sub(v128.or(v128.and(value, i32x4.splat(0x7fffff)), one), one);
  let sum = f32x4.splat(-0.08001);
  sum = f32x4.add(f32x4.mul(sum, fraction), f32x4.splat(0.31547));
  sum = f32x4.add(f32x4.mul(sum, fraction), f32x4.splat(-0.67293));
  sum = f32x4.add(f32x4.mul(sum, fraction), f32x4.splat(1.43747));
  return f32x4.add(f32x4.mul(sum, fraction), exponent);
}

/**
 * About how many bits the `total` bytes between two running histograms take as one Huffman block:
 * their entropy, but at least a bit each, plus `bitsPerEntry` for each byte value in the table.
 */
export function estimateBits(before: usize, after: usize, total: u32, bitsPerEntry: f32): f32 {
  const totals = i32x4.splat(total);
  const logTotal = log2(f32x4.convert_i32x4_s(totals));
  let bits = f32x4.splat(0);
  let isRun = i32x4.splat(0);
  for (let offset: usize = 0; offset < HISTOGRAM_BYTES; offset += 16) {
    const counts = i32x4.sub(v128.load(after + offset), v128.load(before + offset));
    if (!v128.any_true(counts)) continue;
    const weights = f32x4.convert_i32x4_s(counts);
    const lengths = f32x4.pmax(f32x4.sub(logTotal, log2(weights)), f32x4.splat(1));
    const entries = v128.and(i32x4.gt_s(counts, i32x4.splat(0)), f32x4.splat(bitsPerEntry));
    bits = f32x4.add(bits, f32x4.add(f32x4.mul(weights, lengths), entries));
    isRun = v128.or(isRun, i32x4.eq(counts, totals));
  }
  if (v128.any_true(isRun)) return 0;
  const low = f32x4.extract_lane(bits, 0) + f32x4.extract_lane(bits, 1);
  return low + f32x4.extract_lane(bits, 2) + f32x4.extract_lane(bits, 3);
}

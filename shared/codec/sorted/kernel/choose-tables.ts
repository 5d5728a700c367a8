// The passes over all of SYMBOLS that choosing tables takes. Each keeps COUNTS true to SELECTORS.
import { bump, clear, get } from './arrays';
import {
  COSTS,
  COUNTS,
  GROUP_NOTES,
  NEXT_SELECTORS,
  SELECTORS,
  SYMBOLS,
  TABLE_STRIDE,
  WINDOWS,
} from './layout';

/** About what a selector costs extra when it names another table than the last. */
const SWITCH_BITS: i16 = 3;
/** Seventeen lengths of 15 bits add up within a byte. */
const BYTE_SUM: usize = 2 * 17;

function countsOf(group: i32, selectors: usize): usize {
  return COUNTS + usize(load<u8>(selectors + group)) * TABLE_STRIDE;
}

/** Starts with kinds of equal size, from the groups with the lowest ranks to those with the highest. */
export function selectByMagnitude(count: i32, groupSize: i32, tableCount: i32): void {
  const groupsBelow = WINDOWS;
  const groups = (count + groupSize - 1) / groupSize;
  clear(groupsBelow, groupSize * 9 + 2);
  for (let group = 0, at = 0; group < groups; group++) {
    let sum = 0;
    for (const end = min(at + groupSize, count); at < end; at++)
      sum += 32 - clz(i32(load<u16>(at << 1, SYMBOLS)));
    store<u16>(group << 1, sum, GROUP_NOTES);
    bump(groupsBelow, sum + 1, 1);
  }
  for (let sum = 1; sum < groupSize * 9 + 2; sum++) bump(groupsBelow, sum, get(groupsBelow, sum - 1));
  memory.fill(COUNTS, 0, 16 * TABLE_STRIDE);
  for (let group = 0, at = 0; group < groups; group++) {
    store<u8>(group, (get(groupsBelow, load<u16>(group << 1, GROUP_NOTES)) * tableCount) / groups, SELECTORS);
    const counts = countsOf(group, SELECTORS);
    for (const end = min(at + groupSize, count); at < end; at++) bump(counts, load<u16>(at << 1, SYMBOLS), 1);
  }
}

/** Every lane gets the least of them all. */
function least(lanes: v128): v128 {
  lanes = i16x8.min_u(lanes, i32x4.shuffle(lanes, lanes, 2, 3, 0, 1));
  lanes = i16x8.min_u(lanes, i32x4.shuffle(lanes, lanes, 1, 0, 3, 2));
  return i16x8.min_u(lanes, i16x8.shuffle(lanes, lanes, 1, 0, 3, 2, 5, 4, 7, 6));
}

/**
 * The cheapest sequence of tables when each switch has a price (Viterbi), with a lane for each table. Going forward
 * it notes, for each group, the best table so far and which tables are best reached by switching from it.
 */
function selectByCost(count: i32, groupSize: i32, groups: i32, tableCount: i32): void {
  const lowTables = i16x8(0, 1, 2, 3, 4, 5, 6, 7);
  const highTables = i16x8(8, 9, 10, 11, 12, 13, 14, 15);
  const lowAbsent = i16x8.ge_s(lowTables, i16x8.splat(i16(tableCount)));
  const highAbsent = i16x8.ge_s(highTables, i16x8.splat(i16(tableCount)));
  const price = i16x8.splat(SWITCH_BITS);
  let low = i16x8.splat(0);
  let high = low;
  for (let group = 0, at: usize = 0; group < groups; group++) {
    for (const end = min(at + 2 * usize(groupSize), 2 * usize(count)); at < end;) {
      let sum = i8x16.splat(0);
      for (const pause = min(at + BYTE_SUM, end); at < pause; at += 2)
        sum = i8x16.add(sum, v128.load(usize(load<u16>(at, SYMBOLS)) << 4, COSTS));
      low = i16x8.add(low, i16x8.extend_low_i8x16_u(sum));
      high = i16x8.add(high, i16x8.extend_high_i8x16_u(sum));
    }
    // The table's number rides in the low bits, so one minimum finds both.
    const best = least(
      i16x8.min_u(
        v128.or(i16x8.shl(low, 4), v128.or(lowTables, lowAbsent)),
        v128.or(i16x8.shl(high, 4), v128.or(highTables, highAbsent)),
      ),
    );
    low = i16x8.sub(low, i16x8.shr_u(best, 4));
    high = i16x8.sub(high, i16x8.shr_u(best, 4));
    const switches = i8x16.narrow_i16x8_s(i16x8.gt_s(low, price), i16x8.gt_s(high, price));
    store<u8>(group, i16x8.extract_lane_u(best, 0) & 15, NEXT_SELECTORS);
    store<u16>(group << 1, i8x16.bitmask(switches), GROUP_NOTES);
    low = i16x8.min_s(low, price);
    high = i16x8.min_s(high, price);
  }
  for (let group = groups - 2, next = i32(load<u8>(groups - 1, NEXT_SELECTORS)); group >= 0; group--) {
    const isSwitch = (i32(load<u16>(group << 1, GROUP_NOTES)) >> next) & 1;
    next ^= (next ^ i32(load<u8>(group, NEXT_SELECTORS))) & -isSwitch;
    store<u8>(group, next, NEXT_SELECTORS);
  }
}

/** Moves each group to the table that suits it by COSTS. Returns whether any moved. */
export function regroup(count: i32, groupSize: i32, tableCount: i32): bool {
  const groups = (count + groupSize - 1) / groupSize;
  selectByCost(count, groupSize, groups, tableCount);
  let moved = false;
  for (let group = 0; group < groups; group++) {
    const before = countsOf(group, SELECTORS);
    const after = countsOf(group, NEXT_SELECTORS);
    if (before == after) continue;
    moved = true;
    for (let at = group * groupSize, end = min(at + groupSize, count); at < end; at++) {
      const symbol = i32(load<u16>(at << 1, SYMBOLS));
      bump(before, symbol, -1);
      bump(after, symbol, 1);
    }
  }
  memory.copy(SELECTORS, NEXT_SELECTORS, groups);
  return moved;
}

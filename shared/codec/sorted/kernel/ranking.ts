// The first 16 places of the list stay in a register, where nearly all ranks fall. The rest are in LIST.
import { COLUMN, LIST, MOVES } from './layout';

/** For each target place 0 or 1 and each rank below 16, the shuffle that moves that rank there. */
function fillMoves(): void {
  for (let move = 0; move < 32; move++) {
    const rank = move & 15;
    const target = min(move >> 4, rank);
    for (let place = 0; place < 16; place++) {
      const source = place < target || place > rank ? place : place == target ? rank : place - 1;
      store<u8>((move << 4) + place, source, MOVES);
    }
  }
}

/** A cautious byte stops at place 1, and goes on from there only if the rank before it was not 0. */
function move(head: v128, rank: i32, previousRank: i32, isCautious: i32): v128 {
  const target = isCautious & (i32(rank != 1) | i32(previousRank == 0));
  return i8x16.swizzle(head, v128.load((target << 8) + (min(rank, 15) << 4), MOVES));
}

/** Moves the byte of a rank from 16 up to the head's last place, and those between down by one. */
function pullIntoHead(head: v128, rank: i32): v128 {
  const byte = load<u8>(rank, LIST);
  let before = head;
  for (let start = 16; start <= rank; start += 16) {
    const part = v128.load(start, LIST);
    const shifted = i8x16.shuffle(
      before,
      part,
      15,
      16,
      17,
      18,
      19,
      20,
      21,
      22,
      23,
      24,
      25,
      26,
      27,
      28,
      29,
      30,
    );
    const places = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
    const stays = i8x16.gt_s(places, i8x16.splat(i8(min(rank - start, 15))));
    v128.store(start, v128.bitselect(part, shifted, stays), LIST);
    before = part;
  }
  return i8x16.replace_lane(head, 15, byte);
}

/** Replaces the bytes of COLUMN by their ranks. LIST must start with all of them. */
export function toRanks(length: i32, isCautious: i32): void {
  fillMoves();
  let head = v128.load(LIST);
  for (let at = 0, previousRank = 0; at < length; at++) {
    const wanted = v128.load8_splat(at, COLUMN);
    let found = i8x16.bitmask(i8x16.eq(head, wanted));
    let start = 0;
    while (found == 0) {
      start += 16;
      found = i8x16.bitmask(i8x16.eq(v128.load(start, LIST), wanted));
    }
    const rank = start + ctz(found);
    store<u8>(at, rank, COLUMN);
    if (rank >= 16) head = pullIntoHead(head, rank);
    head = move(head, rank, previousRank, isCautious);
    previousRank = rank;
  }
}

/** Replaces the ranks in COLUMN by their bytes. */
export function fromRanks(length: i32, isCautious: i32): void {
  fillMoves();
  let head = v128.load(LIST);
  for (let at = 0, previousRank = 0; at < length; at++) {
    const rank = i32(load<u8>(at, COLUMN));
    if (rank >= 16) head = pullIntoHead(head, rank);
    store<u8>(at, i8x16.extract_lane_u(i8x16.swizzle(head, i8x16.splat(i8(min(rank, 15)))), 0), COLUMN);
    head = move(head, rank, previousRank, isCautious);
    previousRank = rank;
  }
}

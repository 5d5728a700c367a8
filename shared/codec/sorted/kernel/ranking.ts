// A byte becomes its rank in a list that keeps recent bytes near the front. A run of zero ranks becomes its length
// in bijective base 2, lowest digit first: symbol 0 is the digit 1, and symbol 1 the digit 2. Any other rank r
// becomes symbol r + 1. The first 16 places of the list stay in a register, and the rest are in LIST.
import { LIST, MOVES, RUN_DIGITS } from './layout';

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

export function prepareRanking(): void {
  fillMoves();
  for (let digit = 0; digit < 64; digit++)
    store<u16>(digit << 1, (((digit >> 2) + 1) >> (digit & 3)) & 1, RUN_DIGITS);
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
    // prettier-ignore
    const shifted = i8x16.shuffle(before, part, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30);
    const places = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
    const stays = i8x16.gt_s(places, i8x16.splat(i8(min(rank - start, 15))));
    v128.store(start, v128.bitselect(part, shifted, stays), LIST);
    before = part;
  }
  return i8x16.replace_lane(head, 15, byte);
}

/** A bit for each of 16 bytes that differs from `byte`, and all higher bits. */
function others(at: usize, byte: i32): i32 {
  return ~i8x16.bitmask(i8x16.eq(v128.load(at), i8x16.splat(i8(byte))));
}

/** LIST must start with all the bytes. Returns the number of symbols, after which four more may be overwritten. */
export function toSymbols(at: usize, length: usize, isCautious: i32, symbols: usize): usize {
  const end = at + length;
  let head = v128.load(LIST);
  // The first two bytes are also kept outside `head`, so that finding the next run need not wait for a move.
  let front = i32(load<u8>(LIST));
  let second = i32(load<u8>(LIST, 1));
  let out = symbols;
  for (let previousRank = 0; ; previousRank = 1) {
    let run = usize(ctz(others(at, front)));
    if (run >= 16 || at + run >= end) {
      for (let more = run; more == 16 && at + run < end; run += more)
        more = usize(ctz(others(at + run, front)));
      run = min(run, end - at);
      for (let left = run + 1; left > 1; left >>= 1, out += 2) store<u16>(out, left & 1);
      if (at + run == end) break;
    } else {
      store<u64>(out, load<u64>(run << 3, RUN_DIGITS));
      out += 2 * (31 - clz(run + 1));
    }
    previousRank &= i32(run == 0);
    const byte = i32(load<u8>(at + run));
    const wanted = v128.load8_splat(at + run);
    at += run + 1;
    let found = i8x16.bitmask(i8x16.eq(head, wanted));
    let rank = ctz(found);
    if (found == 0) {
      for (rank = 0; found == 0;) found = i8x16.bitmask(i8x16.eq(v128.load((rank += 16), LIST), wanted));
      rank += ctz(found);
      head = pullIntoHead(head, rank);
    }
    store<u16>(out, rank + 1);
    out += 2;
    head = move(head, rank, previousRank, isCautious);
    const toFront = -((isCautious ^ 1) | (i32(byte == second) & previousRank));
    const change = (front ^ byte) & toFront;
    front ^= change;
    second = byte ^ change;
  }
  return (out - symbols) >> 1;
}

/** Returns how many of the `length` bytes are left unfilled, or -1 if there are too many. It may write 16 further. */
export function fromSymbols(at: usize, count: usize, isCautious: i32, out: usize, length: i32): i32 {
  let head = v128.load(LIST);
  for (let end = at + 2 * count, previousRank = 0, digitPlace = 0; at < end; at += 2) {
    // Digits and ranks follow no pattern, so both take the same path: a digit is a rank of 0, some times over.
    const symbol = i32(load<u16>(at));
    const isDigit = (symbol - 2) >> 31;
    const rank = (symbol - 1) & ~isDigit;
    const times = ((symbol & isDigit) + 1) << (digitPlace & isDigit);
    digitPlace = (digitPlace + 1) & isDigit;
    // Checked at every digit, so the shift cannot overflow.
    if ((length -= times) < 0) return -1;
    if (rank >= 16) head = pullIntoHead(head, rank);
    const bytes = i8x16.swizzle(head, i8x16.splat(i8(min(rank, 15))));
    v128.store(out, bytes);
    if (times > 16) for (let done = 16; done < times; done += 16) v128.store(out + done, bytes);
    out += times;
    head = move(head, rank, previousRank, isCautious);
    previousRank = rank;
  }
  return length;
}

// CRC-32 with no carry-less multiplication, which WebAssembly lacks.
//
// The CRC polynomial divides y^300 + y^155 + y^117 + y^89 + 1 for y = x^8, and so for y = x^128. A word of 1 or
// 16 bytes may therefore be dropped once it is added to the words 145, 183, 211 and 300 places later. That folds
// a message into its last 300 words, and only those go through the tables.
import { CRC_TABLES, SCRATCH } from './layout';

const POLYNOMIAL: u32 = 0xedb88320;
const TABLE: usize = 256 * 4;

/** 300 words of each size, in whole vectors. */
const WIDE_REST: usize = 4800;
const NARROW_REST: usize = 304;
/** Below these lengths a fold costs more than it saves. */
const WIDE_FROM: usize = 3 * WIDE_REST;
const NARROW_FROM: usize = 2 * NARROW_REST;

/** Folded words go here, a stretch at a time so that they stay in the first cache, after the 300 before them. */
const FOLDED: usize = SCRATCH + WIDE_REST;
const STRETCH: usize = 16384;
/** What a fold leaves. Before it is room for the zeros that follow the last stretch. */
const REST: usize = FOLDED + STRETCH + WIDE_REST;

/** x to the power of 8, 16, 32 and so on, modulo the polynomial. They follow the tables. */
const POWERS: usize = CRC_TABLES + 8 * TABLE;

/** Multiplies two polynomials modulo the CRC's. The highest bit stands for x^0. */
function multiply(a: u32, b: u32): u32 {
  let product: u32 = 0;
  for (; a != 0; a <<= 1) {
    product ^= b & u32(i32(a) >> 31);
    b = (b >> 1) ^ (POLYNOMIAL & (0 - (b & 1)));
  }
  return product;
}

/** The CRC of two messages in a row, from the CRC of each and the length of the second. */
export function joinCrcs(first: u32, second: u32, length: u32): u32 {
  for (; length != 0; length &= length - 1) first = multiply(first, load<u32>(ctz(length) << 2, POWERS));
  return first ^ second;
}

/** Table n holds the CRC of each byte followed by n zeros. */
export function prepareCrc(): void {
  for (let at: usize = 0, power: u32 = 1 << 23; at < 128; at += 4, power = multiply(power, power))
    store<u32>(at, power, POWERS);
  for (let byte: u32 = 0; byte < 256; byte++) {
    let crc = byte;
    for (let table: usize = 0; table < 8; table++) {
      for (let bit = 0; bit < 8; bit++) crc = (crc >> 1) ^ (POLYNOMIAL & (0 - (crc & 1)));
      store<u32>(table * TABLE + (byte << 2), crc, CRC_TABLES);
    }
  }
}

function byTables(crc: u32, at: usize, end: usize): u32 {
  for (; at + 8 <= end; at += 8) {
    const low = load<u32>(at) ^ crc;
    crc =
      load<u32>(usize(load<u8>(at, 7)) << 2, CRC_TABLES) ^
      load<u32>(usize(load<u8>(at, 6)) << 2, CRC_TABLES + TABLE) ^
      load<u32>(usize(load<u8>(at, 5)) << 2, CRC_TABLES + 2 * TABLE) ^
      load<u32>(usize(load<u8>(at, 4)) << 2, CRC_TABLES + 3 * TABLE) ^
      (load<u32>((low >> 24) << 2, CRC_TABLES + 4 * TABLE) ^
        load<u32>((low >> 14) & 0x3fc, CRC_TABLES + 5 * TABLE)) ^
      (load<u32>((low >> 6) & 0x3fc, CRC_TABLES + 6 * TABLE) ^
        load<u32>((low & 255) << 2, CRC_TABLES + 7 * TABLE));
  }
  for (; at < end; at++) crc = (crc >> 8) ^ load<u32>(((crc ^ load<u8>(at)) & 255) << 2, CRC_TABLES);
  return crc;
}

/** The sum of the four words that are added to the one at `place` in FOLDED. Constant offsets cost nothing. */
function earlier<Word>(place: usize): v128 {
  return v128.xor(
    v128.xor(
      v128.load(place, FOLDED - 300 * sizeof<Word>()),
      v128.load(place, FOLDED - 211 * sizeof<Word>()),
    ),
    v128.xor(
      v128.load(place, FOLDED - 183 * sizeof<Word>()),
      v128.load(place, FOLDED - 145 * sizeof<Word>()),
    ),
  );
}

/** Leaves at REST `rest` bytes whose CRC from zero is that of the input from `crc`. Lengths are whole vectors. */
function fold<Word>(crc: u32, at: usize, length: usize, rest: usize): void {
  const history = FOLDED - 300 * sizeof<Word>();
  memory.fill(FOLDED - rest, 0, rest);
  // Only the first word looks this far back, so this adds the CRC so far to the first four bytes.
  store<u32>(history, crc);
  let stretch: usize = 0;
  for (let left = length - rest; left > 0; left -= stretch) {
    if (stretch > 0) memory.copy(FOLDED - rest, FOLDED + stretch - rest, rest);
    stretch = min(left, STRETCH);
    for (let done: usize = 0; done < stretch; done += 16)
      v128.store(done, v128.xor(v128.load(at + done), earlier<Word>(done)), FOLDED);
    at += stretch;
  }
  // The words that stay are not added to one another.
  memory.fill(FOLDED + stretch, 0, rest);
  for (let done: usize = 0; done < rest; done += 16)
    v128.store(done, v128.xor(v128.load(at + done), earlier<Word>(stretch + done)), REST);
}

export function crc32(start: usize, length: usize, previous: u32): u32 {
  if (length < NARROW_FROM) return ~byTables(~previous, start, start + length);
  const whole = length & ~15;
  if (whole < WIDE_FROM) {
    fold<u8>(~previous, start, whole, NARROW_REST);
  } else {
    fold<v128>(~previous, start, whole, WIDE_REST);
    fold<u8>(0, REST, WIDE_REST, NARROW_REST);
  }
  return ~byTables(byTables(0, REST, REST + NARROW_REST), start + whole, start + length);
}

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

/** Table n holds the CRC of each byte followed by n zeros. */
export function prepareCrc(): void {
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

/** Writes to `out` each word of the input plus its four earlier ones. `history` is 300 words back. */
function addEarlier(at: usize, length: usize, out: usize, history: usize, word: usize): void {
  const second = history + 89 * word;
  const third = history + 117 * word;
  const fourth = history + 155 * word;
  for (let done: usize = 0; done < length; done += 16) {
    const far = v128.xor(v128.load(history + done), v128.load(second + done));
    const near = v128.xor(v128.load(third + done), v128.load(fourth + done));
    v128.store(out + done, v128.xor(v128.xor(v128.load(at + done), far), near));
  }
}

/** Leaves at REST `rest` bytes whose CRC from zero is that of the input from `crc`. Lengths are whole vectors. */
function fold(crc: u32, at: usize, length: usize, word: usize, rest: usize): void {
  const history = FOLDED - 300 * word;
  memory.fill(FOLDED - rest, 0, rest);
  // Only the first word looks this far back, so this adds the CRC so far to the first four bytes.
  store<u32>(history, crc);
  let stretch: usize = 0;
  for (let left = length - rest; left > 0; left -= stretch) {
    if (stretch > 0) memory.copy(FOLDED - rest, FOLDED + stretch - rest, rest);
    stretch = min(left, STRETCH);
    addEarlier(at, stretch, FOLDED, history, word);
    at += stretch;
  }
  // The words that stay are not added to one another.
  memory.fill(FOLDED + stretch, 0, rest);
  addEarlier(at, rest, REST, history + stretch, word);
}

export function crc32(start: usize, length: usize, previous: u32): u32 {
  if (length < NARROW_FROM) return ~byTables(~previous, start, start + length);
  const whole = length & ~15;
  if (whole < WIDE_FROM) {
    fold(~previous, start, whole, 1, NARROW_REST);
  } else {
    fold(~previous, start, whole, 16, WIDE_REST);
    fold(0, REST, WIDE_REST, 1, NARROW_REST);
  }
  return ~byTables(byTables(0, REST, REST + NARROW_REST), start + whole, start + length);
}

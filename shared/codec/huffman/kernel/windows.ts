// Builds the decoding table. A phrase is one to three symbols whose codes fit in a window together,
// and each window maps to the longest phrase that it starts with.
import { CODES, LONGEST_CODE, SCRATCH, WINDOWS } from './layout';

const LONGEST_PHRASE: u32 = 3;
/** A shorter block is decoded sooner, a symbol at a time, than its phrases would be listed. */
const PHRASES_PAY_FROM: u32 = 6000;

/** For each code length, a u32: the bytes in use in its row of BY_LENGTH. */
const ROW_SIZES: usize = SCRATCH;
/** For each number of bits, a u32: where the phrases of that many bits start in PHRASES. */
const PHRASE_STARTS: usize = ROW_SIZES + 64;
/** For each code length, a row of 1 KiB: code << 8 | symbol. */
const BY_LENGTH: usize = PHRASE_STARTS + 64;
/**
 * The phrases that can still grow: a u32 of symbols, a u16 of code bits and a u16 count.
 * Those of one symbol or of two are prefix codes themselves, so there are at most 1 + 256 + 4,096.
 */
const PHRASES: usize = BY_LENGTH + ((LONGEST_CODE + 1) << 10);

function groupByLength(): void {
  memory.fill(ROW_SIZES, 0, 64);
  for (let symbol: u32 = 0; symbol < 256; symbol++) {
    const entry = load<u32>(symbol << 2, CODES);
    const length = entry & 255;
    if (length == 0) continue;
    const size = load<u32>(length << 2, ROW_SIZES);
    store<u32>((length << 10) + size, (entry & ~255) | symbol, BY_LENGTH);
    store<u32>(length << 2, size + 4, ROW_SIZES);
  }
}

/** Enters every phrase of `bits` bits whose first code has `length` bits. Returns the new end of PHRASES. */
function enterPhrases(bits: u32, length: u32, free: usize, longestPhrase: u32): usize {
  const restStart = load<u32>((bits - length) << 2, PHRASE_STARTS);
  const restEnd = load<u32>((bits - length) << 2, PHRASE_STARTS + 4);
  if (restStart == restEnd) return free;
  const rowEnd = (length << 10) + load<u32>(length << 2, ROW_SIZES);
  for (let row = length << 10; row < rowEnd; row += 4) {
    const first = load<u32>(row, BY_LENGTH);
    for (let rest = restStart; rest < restEnd; rest += 8) {
      const symbols = (load<u32>(rest, PHRASES) << 8) | (first & 255);
      const code = (u32(load<u16>(rest, PHRASES + 4)) << length) | (first >> 8);
      const count = u32(load<u16>(rest, PHRASES + 6)) + 1;
      store<u32>(code << 2, symbols | (((count << 6) | bits) << 24), WINDOWS);
      store<u32>(free, symbols, PHRASES);
      store<u32>(free, code | (count << 16), PHRASES + 4);
      free += usize(count < longestPhrase) << 3;
    }
  }
  return free;
}

/**
 * Grows the table a bit at a time: two copies of the narrower table, then the phrases that just fit.
 * CODES must hold a complete code, so that by 12 bits no window is left from an earlier table.
 */
export function fillWindows(blockLength: u32): void {
  const longestPhrase = blockLength < PHRASES_PAY_FROM ? 1 : LONGEST_PHRASE;
  groupByLength();
  // The empty phrase is the only one of no bits.
  store<u64>(PHRASES, 0);
  store<u32>(PHRASE_STARTS, 0);
  let free: usize = 8;
  for (let bits: u32 = 1; bits <= LONGEST_CODE; bits++) {
    store<u32>(bits << 2, free, PHRASE_STARTS);
    const half: usize = 2 << bits;
    memory.copy(WINDOWS + half, WINDOWS, half);
    for (let length: u32 = 1; length <= bits; length++)
      free = enterPhrases(bits, length, free, longestPhrase);
  }
}

// AssemblyScript. The kernel never allocates: every table has a fixed address.

export const LONGEST_CODE: u32 = 12;
export const HISTOGRAM_BYTES: usize = 256 * 4;

/** A sorted block's codes have up to 257 symbols. */
const SYMBOL_ROOM: usize = 320;

/** One u32 a symbol: code << 8 | length, with the code's first bit lowest. */
export const CODES: usize = 0;
/** The input and the output of `fitLengths`: a u32 count for each symbol, and a byte of length for each. */
export const COUNTS: usize = CODES + 4 * SYMBOL_ROOM;
export const LENGTHS: usize = COUNTS + 4 * SYMBOL_ROOM;
/** Four histograms that take turns, so that a repeated byte does not wait for its own counter. */
export const TALLIES: usize = LENGTHS + SYMBOL_ROOM;
/** Four bytes for each window of 12 bits: up to three symbols, then their count << 6 | their bits. */
export const WINDOWS: usize = TALLIES + 4 * HISTOGRAM_BYTES;
/** One u32 for each two bytes in a row, in the form of CODES. */
export const PAIR_CODES: usize = WINDOWS + (4 << LONGEST_CODE);
/** 64 KiB of working space. Nothing in it lasts from one call to the next. */
export const SCRATCH: usize = PAIR_CODES + 65536 * 4;
/** Eight tables of 256 u32, for a CRC-32 that takes eight bytes a step, and 32 u32 for joining CRCs. */
export const CRC_TABLES: usize = SCRATCH + 65536;
/** From here on the memory is the caller's. */
export const FREE: usize = CRC_TABLES + 8 * 256 * 4 + 128;

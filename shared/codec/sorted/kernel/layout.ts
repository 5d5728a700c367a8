// AssemblyScript. The kernel never allocates: every array has a fixed address.

/** The format's block limit, with room for the gaps between segments and for reading ahead. */
const BLOCK_ROOM: usize = (4 << 20) + (64 << 10);

export const LIST: usize = 0;
export const MOVES: usize = LIST + 256;
/** An i32 for each of up to 128 segments. */
export const START_ROWS: usize = MOVES + 512;
/** The digits of each run of under 16 zeros, as four u16. */
export const RUN_DIGITS: usize = START_ROWS + 512;
/** Of COUNTS and of CODES, for each of up to 16 tables: a u32 a symbol. */
export const TABLE_STRIDE: usize = 272 * 4;
export const COUNTS: usize = RUN_DIGITS + 128;
/** code << 8 | length, with the code's first bit lowest. */
export const CODES: usize = COUNTS + 16 * TABLE_STRIDE;
/** For each symbol, a vector of its length in each table. */
export const COSTS: usize = CODES + 16 * TABLE_STRIDE;
/** A decoding table of up to 16 KiB for each table. */
export const WINDOWS: usize = COSTS + 272 * 16;
export const TEXT: usize = WINDOWS + (16 << 14);
export const COLUMN: usize = TEXT + BLOCK_ROOM;
export const ROWS: usize = COLUMN + BLOCK_ROOM;
export const WORK: usize = ROWS + 4 * BLOCK_ROOM;
export const END: usize = WORK + 12 * BLOCK_ROOM;

// Fresh memory is slow to touch, so the Huffman stage uses the arrays of the sort, which it never overlaps in time.
export const PAYLOAD: usize = TEXT;
export const SYMBOLS: usize = ROWS;
export const SELECTORS: usize = SYMBOLS + 2 * BLOCK_ROOM;
export const SPARE_SYMBOLS: usize = WORK;
/** The encoder's groups have five symbols at least, so a byte and a u16 for each fit in one more block. */
export const NEXT_SELECTORS: usize = SELECTORS + BLOCK_ROOM;
export const GROUP_NOTES: usize = NEXT_SELECTORS + BLOCK_ROOM / 4;

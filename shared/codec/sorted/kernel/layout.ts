// AssemblyScript. The kernel never allocates: every array has a fixed address.

/** The format's block limit, with room for the gaps between segments and for reading ahead. */
const BLOCK_ROOM: usize = (4 << 20) + (64 << 10);

export const LIST: usize = 0;
export const MOVES: usize = LIST + 256;
/** An i32 for each of up to 128 segments. */
export const START_ROWS: usize = MOVES + 512;
export const TEXT: usize = START_ROWS + 512;
export const COLUMN: usize = TEXT + BLOCK_ROOM;
export const ROWS: usize = COLUMN + BLOCK_ROOM;
export const WORK: usize = ROWS + 4 * BLOCK_ROOM;
export const END: usize = WORK + 12 * BLOCK_ROOM;

/** A course file is one stream with no blocks, so it and what it restores to are held in memory. */
export const MOST_FILE_BYTES = 50_000_000;
export const MOST_OUTPUT_BYTES = 200_000_000;
/** No tree of 257 different leaves is deeper. */
export const MOST_DEPTH = 256;
/** Holds the longest header and tree of any of the formats. */
export const START_BYTES = 8192;

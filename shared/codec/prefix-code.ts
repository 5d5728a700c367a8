// A code is its lengths, one per symbol and 0 where unused. The codes themselves are canonical.
import { workspace } from './huffman/workspace';

export interface FittedCode {
  lengths: Uint8Array;
  /** What the counts take in it. */
  bits: number;
}

/** The optimal code within `limit` bits, for up to 257 counts that sum to under 2^23. It has two symbols at least. */
export function fitCode(counts: Int32Array, limit: number): FittedCode {
  const { kernel, code } = workspace();
  code.counts.set(counts);
  const bits = kernel.fitLengths(counts.length, limit);
  return { lengths: code.lengths.slice(0, counts.length), bits };
}

/** For each symbol, code << 8 | length, with the code's first bit lowest. They last until the next call. */
export function streamCodes(lengths: Uint8Array): Int32Array {
  const { kernel, code } = workspace();
  code.lengths.set(lengths);
  kernel.assignCodes(lengths.length);
  return code.codes.subarray(0, lengths.length);
}

// A code is its lengths, one per symbol and 0 where unused. The codes themselves are canonical.
import { FAST } from '../textbook/arithmetic';
import { canonicalCodes } from '../textbook/canonical';
import { limitedCodeLengths } from '../textbook/code-lengths';

const SYMBOL_BITS = 9;
const SYMBOL_MASK = (1 << SYMBOL_BITS) - 1;
const sortKeys = new Uint32Array(1 << SYMBOL_BITS);

/** The optimal code within `limit` bits, for counts below 2^23. The format wants two symbols at least. */
export function lengthsForCounts(counts: Int32Array, limit: number): Uint8Array {
  let used = 0;
  for (let symbol = 0; symbol < counts.length; symbol++) {
    if (counts[symbol] > 0) sortKeys[used++] = (counts[symbol] << SYMBOL_BITS) | symbol;
  }
  for (let filler = 0; used < 2; filler++) {
    if (counts[filler] === 0) sortKeys[used++] = filler;
  }
  sortKeys.subarray(0, used).sort();

  const ascending: number[] = [];
  for (let rank = 0; rank < used; rank++) ascending.push(sortKeys[rank] >>> SYMBOL_BITS);
  const sortedLengths = limitedCodeLengths(ascending, limit, FAST);

  const lengths = new Uint8Array(counts.length);
  for (let rank = 0; rank < used; rank++) lengths[sortKeys[rank] & SYMBOL_MASK] = sortedLengths[rank];
  return lengths;
}

export function codedBits(counts: Int32Array, lengths: Uint8Array): number {
  let bits = 0;
  for (let symbol = 0; symbol < counts.length; symbol++) bits += counts[symbol] * lengths[symbol];
  return bits;
}

const REVERSED_BYTE = new Uint8Array(256);
for (let byte = 1; byte < 256; byte++)
  REVERSED_BYTE[byte] = (REVERSED_BYTE[byte >> 1] >> 1) | ((byte & 1) << 7);

/** Canonical codes mirrored, so that a code's first bit is its lowest, as bit streams here are filled. */
export function streamCodes(lengths: Uint8Array): number[] {
  const codes = canonicalCodes(lengths, FAST);
  for (let symbol = 0; symbol < codes.length; symbol++) {
    const code = codes[symbol];
    codes[symbol] = ((REVERSED_BYTE[code & 255] << 8) | REVERSED_BYTE[code >> 8]) >> (16 - lengths[symbol]);
  }
  return codes;
}

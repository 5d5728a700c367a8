// Huffman coding of symbols beyond bytes, with codes longer than the kernel's.
import type { BitReader, BitWriter } from '../bits';
import { streamCodes } from '../prefix-code';

export const LONGEST_SORTED_CODE = 15;
const SHORT_BITS = 10;
const SHORT_MASK = (1 << SHORT_BITS) - 1;
const REST_BITS = LONGEST_SORTED_CODE - SHORT_BITS;

export class SymbolEncoder {
  private readonly codes: Int32Array;

  constructor(private readonly lengths: Uint8Array) {
    this.codes = Int32Array.from(streamCodes(lengths));
  }

  write(writer: BitWriter, symbols: Uint16Array, from: number, to: number): void {
    const { codes, lengths } = this;
    for (let at = from; at < to; at++) writer.write(codes[symbols[at]], lengths[symbols[at]]);
  }
}

export class SymbolDecoder {
  /** symbol << 4 | length. For a longer code, minus the start of a second table for its remaining bits. */
  private readonly entries: Int16Array;

  /** The code must be complete. */
  constructor(lengths: Uint8Array) {
    // Each second table serves two symbols at least.
    const entries = new Int16Array((1 << SHORT_BITS) + ((lengths.length >> 1) << REST_BITS));
    let free = 1 << SHORT_BITS;
    const fill = (start: number, size: number, code: number, length: number, entry: number): void => {
      for (let window = code; window < size; window += 1 << length) entries[start + window] = entry;
    };
    streamCodes(lengths).forEach((code, symbol) => {
      const length = lengths[symbol];
      const entry = (symbol << 4) | length;
      if (length === 0) return;
      if (length <= SHORT_BITS) return fill(0, 1 << SHORT_BITS, code, length, entry);
      if (entries[code & SHORT_MASK] === 0) {
        entries[code & SHORT_MASK] = -free;
        free += 1 << REST_BITS;
      }
      fill(-entries[code & SHORT_MASK], 1 << REST_BITS, code >> SHORT_BITS, length - SHORT_BITS, entry);
    });
    this.entries = entries;
  }

  /** May run past the end of the bits, which the reader reports at its next check. */
  read(reader: BitReader, symbols: Uint16Array, from: number, to: number): void {
    const { entries } = this;
    for (let at = from; at < to; at++) {
      const bits = reader.peek();
      let entry = entries[bits & SHORT_MASK];
      if (entry < 0) entry = entries[((bits >> SHORT_BITS) & ((1 << REST_BITS) - 1)) - entry];
      reader.position += entry & 15;
      symbols[at] = entry >> 4;
    }
  }
}

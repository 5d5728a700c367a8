// Huffman tables, as DHT segments define them (T.81, B.2.4 and annex C).
import { damaged } from './limits';

export const LONGEST_CODE = 16;
/** Codes this short are found by one look-up. */
const QUICK_BITS = 9;

export interface Definition {
  kind: 'dc' | 'ac';
  number: number;
  /** How many codes there are of each length, from 1. */
  perLength: Uint8Array;
  /** In the order of their codes. */
  symbols: Uint8Array;
}

export function readDefinitions(body: Uint8Array): Definition[] {
  const definitions: Definition[] = [];
  for (let at = 0; at < body.length;) {
    const kind = body[at] >> 4;
    const number = body[at] & 15;
    if (kind > 1 || number > 3) throw damaged('a Huffman table has an impossible number');
    const first = at + 1 + LONGEST_CODE;
    const perLength = body.subarray(at + 1, first);
    at = perLength.reduce((sum, count) => sum + count, first);
    if (at > body.length) throw damaged('a Huffman table runs past the end of its segment');
    definitions.push({ kind: kind ? 'ac' : 'dc', number, perLength, symbols: body.subarray(first, at) });
  }
  return definitions;
}

/** A table in one scan: its codes, and how often each has been read. */
export class JpegTable {
  /** By symbol. A length of 0 means no code. */
  readonly lengths = new Uint8Array(256);
  readonly values = new Uint16Array(256);
  readonly counts = new Uint32Array(256);
  /** By the next bits: 256 × length + symbol, or 0 if the code is longer. */
  private readonly quick = new Uint16Array(1 << QUICK_BITS);
  /** By length: the first value past its codes, and what turns a code into its place among the symbols. */
  private readonly ends = new Int32Array(LONGEST_CODE + 1);
  private readonly shifts = new Int32Array(LONGEST_CODE + 1);

  constructor(readonly definition: Definition) {
    let value = 0;
    let place = 0;
    for (let length = 1; length <= LONGEST_CODE; length++, value *= 2) {
      const end = value + definition.perLength[length - 1];
      if (end > 1 << length) throw damaged('a Huffman table has more codes than its lengths allow');
      if (end === 1 << length) throw damaged('a Huffman table has a code of all 1s');
      this.ends[length] = end;
      this.shifts[length] = place - value;
      while (value < end) this.assign(definition.symbols[place++], value++, length);
    }
  }

  /** 256 × length + symbol for the code that begins these 16 bits, or 0 if none does. */
  match(next: number): number {
    const quick = this.quick[next >> (LONGEST_CODE - QUICK_BITS)];
    if (quick !== 0) return quick;
    for (let length = QUICK_BITS + 1; length <= LONGEST_CODE; length++) {
      const value = next >> (LONGEST_CODE - length);
      if (value < this.ends[length])
        return (length << 8) | this.definition.symbols[value + this.shifts[length]];
    }
    return 0;
  }

  private assign(symbol: number, value: number, length: number): void {
    if (this.lengths[symbol] !== 0) throw damaged('a Huffman table lists a symbol twice');
    this.lengths[symbol] = length;
    this.values[symbol] = value;
    const spare = QUICK_BITS - length;
    if (spare >= 0) this.quick.fill((length << 8) | symbol, value << spare, (value + 1) << spare);
  }
}

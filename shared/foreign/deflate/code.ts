// A canonical code, made from its lengths as in RFC 1951, section 3.2.2.
import type { Alphabet } from './alphabets';
import { damaged } from './limits';

const LONGEST = 15;
const QUICK_BITS = 11;
export const QUICK_MASK = (1 << QUICK_BITS) - 1;

/** Codes are packed from their high end, unlike every other field. */
function reversed(code: number, length: number): number {
  let result = 0;
  for (let bit = 0; bit < length; bit++) result = (result << 1) | ((code >> bit) & 1);
  return result;
}

/** A match is 16 × the symbol + the length of its code, or 0 for none. */
export class InflateTable {
  /** The matches of short codes, by the next bits of input. */
  readonly quick = new Uint16Array(QUICK_MASK + 1);
  private readonly perLength = new Uint16Array(LONGEST + 1);
  /** In the order of their codes. */
  private readonly symbols: number[] = [];

  constructor(
    readonly alphabet: Alphabet,
    readonly lengths: Uint8Array,
  ) {
    for (let symbol = 0; symbol < lengths.length; symbol++) this.perLength[lengths[symbol]]++;
    this.checkComplete();
    const nextCode = [0, 0];
    const nextPlace = [0, 0];
    for (let length = 1; length < LONGEST; length++) {
      nextCode.push((nextCode[length] + this.perLength[length]) << 1);
      nextPlace.push(nextPlace[length] + this.perLength[length]);
    }
    this.symbols.length = lengths.length;
    for (let symbol = 0; symbol < lengths.length; symbol++) {
      const length = lengths[symbol];
      if (length === 0) continue;
      this.symbols[nextPlace[length]++] = symbol;
      if (length > QUICK_BITS) continue;
      for (let at = reversed(nextCode[length]++, length); at <= QUICK_MASK; at += 1 << length)
        this.quick[at] = (symbol << 4) | length;
    }
  }

  /** Finds a code of any length, a bit at a time. */
  match(bits: number): number {
    let code = 0;
    let first = 0;
    let place = 0;
    for (let length = 1; length <= LONGEST; length++, bits >>= 1) {
      code = (code << 1) | (bits & 1);
      const count = this.perLength[length];
      if (code - first < count) return (this.symbols[place + code - first] << 4) | length;
      place += count;
      first = (first + count) << 1;
    }
    return 0;
  }

  /** As in zlib, only a lone 1-bit code or no code at all may leave gaps, and never among the code lengths. */
  private checkComplete(): void {
    const { kind } = this.alphabet;
    let free = 1;
    for (let length = 1; length <= LONGEST; length++) free = 2 * free - this.perLength[length];
    if (free < 0) throw damaged(`The ${kind} table has more codes than its lengths allow.`);
    const isLone = this.lengths.length - this.perLength[0] === this.perLength[1];
    if (free > 0 && (!isLone || kind === 'code-length')) throw damaged(`The ${kind} table is incomplete.`);
  }
}

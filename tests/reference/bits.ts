// The "Bits" and "Code table" sections of docs/format.md, and the error that every section throws.

export type FormatErrorCode = 'not-huf' | 'newer-version' | 'truncated' | 'trailing-bytes' | 'damaged';

export class FormatError extends Error {
  readonly code: FormatErrorCode;

  constructor(code: FormatErrorCode, message: string) {
    super(message);
    this.name = 'FormatError';
    this.code = code;
  }
}

/** A "must" of the specification: a file that breaks the rule is damaged. */
export function must(holds: boolean, rule: string): asserts holds {
  if (!holds) throw new FormatError('damaged', `Broken rule: ${rule}`);
}

/** A canonical code: entry k holds the symbols whose codes have k bits, in ascending order. */
export type Code = number[][];

/** How many binary digits a number has. */
export function width(value: number): number {
  return value.toString(2).length;
}

export class BitReader {
  /** How many bits have been read. */
  position = 0;
  private readonly payload: Uint8Array;

  constructor(payload: Uint8Array) {
    this.payload = payload;
  }

  bit(): number {
    must(this.position < 8 * this.payload.length, 'no field reaches past the payload');
    const byte = this.payload[Math.floor(this.position / 8)];
    const bit = (byte >> (this.position % 8)) & 1;
    this.position++;
    return bit;
  }

  bits(count: number): number {
    let value = 0;
    for (let place = 0; place < count; place++) value += this.bit() * 2 ** place;
    return value;
  }

  unary(): number {
    let zeros = 0;
    while (this.bit() === 0) zeros++;
    return zeros;
  }

  gamma(): number {
    const exponent = this.unary();
    must(exponent <= 8, 'a gamma starts with at most 8 zeros');
    return 2 ** exponent + this.bits(exponent);
  }

  /** Codes of one length are consecutive numbers. Every code is complete, so the loop ends. */
  symbol(code: Code): number {
    let spelled = 0;
    let firstOfLength = 0;
    for (let length = 1; ; length++) {
      spelled = 2 * spelled + this.bit();
      const symbols = code[length];
      if (spelled < firstOfLength + symbols.length) return symbols[spelled - firstOfLength];
      firstOfLength = 2 * (firstOfLength + symbols.length);
    }
  }

  /** Checks what follows the last field. */
  finish(): void {
    const remaining = 8 * this.payload.length - this.position;
    must(remaining < 8, 'fewer than 8 bits remain after the last field');
    must(this.bits(remaining) === 0, 'the bits after the last field are 0');
  }
}

export function readCodeTable(input: BitReader, size: number, limit: number): Code {
  const code: Code = Array.from({ length: limit + 1 }, () => []);
  const shift = input.bits(2);
  let length = 6;
  let symbol = -1;
  let free = 2 ** limit;
  while (free > 0) {
    symbol += input.gamma();
    const count = input.gamma();
    must(symbol + count <= size, 'a code table stays within its alphabet');
    for (let i = 0; i < count; i++) {
      const step = input.unary() * 2 ** shift + input.bits(shift);
      length += step % 2 === 0 ? step / 2 : -(step + 1) / 2;
      must(length >= 1 && length <= limit, 'a code length is 1 to the limit');
      code[length].push(symbol);
      free -= 2 ** (limit - length);
      symbol++;
    }
  }
  must(free === 0, 'a code is exactly complete');
  return code;
}

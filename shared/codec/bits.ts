import { PayloadError } from './errors';

/** How many bits it takes to write any number from 0 to `largest`. */
export function bitWidth(largest: number): number {
  return 32 - Math.clz32(largest);
}

export interface BitSink {
  /** Takes up to 24 bits, lowest first. */
  write(value: number, count: number): void;
}

/** Measures what a BitWriter would write. */
export class BitCounter implements BitSink {
  position = 0;

  write(_value: number, count: number): void {
    this.position += count;
  }
}

/**
 * Writes bits lowest first. The buffer needs four spare bytes after the last bit, and bits past the position are
 * zero.
 */
export class BitWriter implements BitSink {
  position = 0;
  private readonly view: DataView;
  private partialByte = 0;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  write(value: number, count: number): void {
    const used = this.position & 7;
    const word = this.partialByte | (value << used);
    this.view.setInt32(this.position >>> 3, word, true);
    this.partialByte = word >>> ((used + count) & 24);
    this.position += count;
  }

  /** Goes on from where a kernel stopped writing. */
  resumeAt(position: number): void {
    this.position = position;
    this.partialByte = this.bytes[position >>> 3] & ((1 << (position & 7)) - 1);
  }

  get written(): Uint8Array {
    return this.bytes.subarray(0, Math.ceil(this.position / 8));
  }
}

export class BitReader {
  position = 0;
  private readonly view: DataView;
  private readonly lastWord: number;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.lastWord = bytes.length - 4;
  }

  /** The next 25 bits or more, lowest first, with zeros past the end. */
  peek(): number {
    const at = this.position >>> 3;
    return (at <= this.lastWord ? this.view.getInt32(at, true) : this.tail(at)) >> (this.position & 7);
  }

  /** Reads up to 24 bits. */
  read(count: number): number {
    const value = this.peek() & ((1 << count) - 1);
    this.resumeAt(this.position + count);
    return value;
  }

  /** Goes on from where a kernel stopped reading, and throws if that is past the end. */
  resumeAt(position: number): void {
    this.position = position;
    this.expectInside();
  }

  /** After the last field only the zero bits that fill its byte may remain. */
  expectEnd(): void {
    this.expectInside();
    if (this.bytes.length * 8 - this.position >= 8 || this.peek() !== 0) {
      throw new PayloadError('it has bits left over');
    }
  }

  private expectInside(): void {
    if (this.position > this.bytes.length * 8) throw new PayloadError('its bits run out too soon');
  }

  private tail(at: number): number {
    let word = 0;
    for (let index = this.bytes.length - 1; index >= at; index--) word = (word << 8) | this.bytes[index];
    return word;
  }
}

import type { SeekableSource } from '../../codec/byte-source';
import { viewOf } from '../bytes';
import { cutShort } from './limits';

const BUFFER_SIZE = 1 << 16;
/** More bytes than a copy can take, with its two codes, their extra bits and a 32-bit look ahead. */
const MARGIN = 16;

/**
 * Reads bits and bytes from a stretch of a source, through a buffer. DEFLATE fills each byte from its low end. The
 * inflater reads `view` directly: a symbol that starts at or before `safeBit` can be decoded with no refill, and one
 * that ends after `endBit` is cut short.
 */
export class Input {
  readonly view: DataView;
  /** The next bit, the end of the data, and the last bit at which a symbol may start, all within the buffer. */
  bit = 0;
  endBit = 0;
  safeBit = -1;
  private readonly buffer: Uint8Array;

  constructor(
    readonly source: SeekableSource,
    /** Where the buffer starts in the source. */
    private start = 0,
    readonly end = source.size,
  ) {
    this.buffer = new Uint8Array(Math.max(0, Math.min(BUFFER_SIZE, end - start)) + MARGIN);
    this.view = viewOf(this.buffer);
  }

  /** In bits from the source's start. */
  get position(): number {
    return 8 * this.start + this.bit;
  }

  /** In whole bytes, as is `left`. */
  get offset(): number {
    return this.start + (this.bit >>> 3);
  }

  get left(): number {
    return this.end - this.offset;
  }

  /** Makes sure that a whole symbol is in the buffer. Zeros follow the end of the data. */
  refill(): void {
    if (this.bit <= this.safeBit) return;
    this.start = this.offset;
    this.bit &= 7;
    const room = this.buffer.length - MARGIN;
    this.source.position = this.start;
    const length = this.source.read(this.buffer.subarray(0, Math.max(0, Math.min(room, this.left))));
    this.buffer.fill(0, length, length + MARGIN);
    this.endBit = 8 * length;
    const isLast = length < room || length >= this.left;
    this.safeBit = isLast ? this.endBit : this.endBit - 8 * MARGIN;
  }

  /** The next 25 bits or more. */
  peek(): number {
    this.refill();
    return this.view.getInt32(this.bit >>> 3, true) >> (this.bit & 7);
  }

  /** Reads up to 16 bits. If too few are left, it throws without moving on. */
  bits(count: number): number {
    const value = this.peek() & ((1 << count) - 1);
    if (this.bit + count > this.endBit) throw cutShort();
    this.bit += count;
    return value;
  }

  /** Moves to the start of a byte, and says how many bits that took. */
  align(): number {
    const count = -this.bit & 7;
    this.bit += count;
    return count;
  }

  /** From one to `most` bytes, valid until the next read. */
  some(most: number): Uint8Array {
    this.refill();
    if (this.bit >= this.endBit) throw cutShort();
    const from = this.bit >>> 3;
    const bytes = this.buffer.subarray(from, Math.min(from + most, this.endBit >>> 3));
    this.bit += 8 * bytes.length;
    return bytes;
  }

  bytes(length: number): Uint8Array {
    const bytes = new Uint8Array(length);
    for (let at = 0; at < length;) {
      const piece = this.some(length - at);
      bytes.set(piece, at);
      at += piece.length;
    }
    return bytes;
  }
}

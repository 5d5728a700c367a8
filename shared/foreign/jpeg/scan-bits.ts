// The bits of a scan, without its stuffed bytes (T.81, F.2.2.5).
import { LONGEST_CODE, type JpegTable } from './code';
import type { ReadError } from '../description';
import { cutShort, damaged } from './limits';
import type { FileBytes } from './segments';

export class ScanBits {
  /** The low `held` bits of the buffer are loaded and not yet taken. */
  private buffer = 0;
  private held = 0;
  private loaded = 0;

  constructor(
    private readonly file: FileBytes,
    private position: number,
  ) {}

  /** Codes and extra bits so far. */
  get taken(): number {
    return this.loaded - this.held;
  }

  symbol(code: JpegTable): number {
    if (this.held < LONGEST_CODE) this.load();
    const spare = this.held - LONGEST_CODE;
    const match = code.match((spare >= 0 ? this.buffer >> spare : this.buffer << -spare) & 0xffff);
    if (match === 0 && spare >= 0) throw damaged('a scan holds a code that is not in its table');
    if (match === 0 || match >> 8 > this.held) throw this.ranOut();
    this.held -= match >> 8;
    code.counts[match & 255]++;
    return match & 255;
  }

  /** At most 16 bits. */
  take(count: number): number {
    if (this.held < count) {
      this.load();
      if (this.held < count) {
        // The bits that are there belong to this field, which may hold the corrections of several whole blocks.
        this.held = 0;
        throw this.ranOut();
      }
    }
    this.held -= count;
    return (this.buffer >> this.held) & ((1 << count) - 1);
  }

  skip(count: number): void {
    for (; count > 16; count -= 16) this.take(16);
    this.take(count);
  }

  /** Gives up the rest of the byte, and returns the offset of the first byte that was not begun. */
  align(): number {
    for (; this.held >= 8; this.held -= 8, this.buffer >>= 8, this.loaded -= 8)
      this.position -= (this.buffer & 255) === 0xff ? 2 : 1;
    this.loaded -= this.held;
    this.held = 0;
    return this.position;
  }

  resumeAt(offset: number): void {
    this.position = offset;
  }

  /** Stops short at a marker or at the end of the file. */
  private load(): void {
    while (this.held <= 22) {
      const byte = this.file.at(this.position);
      if (byte < 0 || (byte === 0xff && this.file.at(this.position + 1) !== 0)) return;
      this.position += byte === 0xff ? 2 : 1;
      this.buffer = ((this.buffer & 0x3fffff) << 8) | byte;
      this.held += 8;
      this.loaded += 8;
    }
  }

  private ranOut(): ReadError {
    return this.position + 1 >= this.file.size ? cutShort() : damaged('a scan ends before its last block');
  }
}

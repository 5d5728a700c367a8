import type { SeekableSource } from '../../shared/codec/byte-source';
import { BLOCK_LIMIT } from '../../shared/codec/format';
import { readFully } from './descriptors';

/** Lets a pipe be walked like a file, as long as the walk only goes forward, and by a block at most. */
export class PipeSource implements SeekableSource {
  position = 0;
  private readonly window = new Uint8Array(4 * BLOCK_LIMIT);
  private start = 0;
  private end = 0;
  private hasEnded = false;

  constructor(private readonly fd: number) {}

  /** The size as far as it is known. Asking reads ahead, to the end or at least a block past the position. */
  get size(): number {
    if (this.hasEnded || this.end - this.position >= BLOCK_LIMIT) return this.end;
    this.window.copyWithin(0, this.position - this.start, this.end - this.start);
    this.start = this.position;
    this.end += readFully(this.fd, this.window.subarray(this.end - this.start));
    this.hasEnded = this.end - this.start < this.window.length;
    return this.end;
  }

  read(into: Uint8Array): number {
    const length = Math.min(into.length, this.size - this.position);
    into.set(this.window.subarray(this.position - this.start, this.position - this.start + length));
    this.position += length;
    return length;
  }
}

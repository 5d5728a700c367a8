import { encodeChunk } from '../encode-chunk';
import { FrameWriter } from '../frame/frame-writer';
import { workspace } from '../huffman/workspace';
import { CHUNK_SIZE, type Method } from '../methods';
import { STREAM_STATE_LENGTH } from '../stream';
import { Gatherer } from './gatherer';
import type { Coder } from './stream-pair';

/** Cuts its input where `compress` does, however that input arrives. */
export class Compressor implements Coder {
  private readonly writer = new FrameWriter(new Float64Array(STREAM_STATE_LENGTH));
  private readonly gathered = new Gatherer();

  constructor(private readonly method: Method) {}

  *write(bytes: Uint8Array): Generator<Uint8Array<ArrayBuffer>> {
    const size = CHUNK_SIZE[this.method];
    while (bytes.length > 0) {
      bytes = this.gathered.fill(bytes, size);
      if (this.gathered.length === size) yield* this.flush(false);
    }
  }

  end(): Iterable<Uint8Array<ArrayBuffer>> {
    return this.flush(true);
  }

  /** Gives nothing while a run is held back. */
  private flush(isLast: boolean): Uint8Array<ArrayBuffer>[] {
    const chunk = workspace().plain.subarray(0, this.gathered.length);
    chunk.set(this.gathered.take());
    const pieces = this.writer.frame(encodeChunk(chunk, this.method), isLast);
    const joined = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
    let at = 0;
    for (const piece of pieces) {
      joined.set(piece, at);
      at += piece.length;
    }
    return at > 0 ? [joined] : [];
  }
}

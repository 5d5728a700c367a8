import { MemorySource } from '../byte-source';
import { decodeBlock } from '../decode-block';
import { FrameReader, LONGEST_RECORD, type BlockHeader } from '../frame/frame-reader';
import { workspace } from '../huffman/workspace';
import { overLimit } from '../options';
import { STREAM_STATE_LENGTH } from '../stream';
import { Gatherer } from './gatherer';
import type { Coder } from './stream-pair';

/** Thrown through the frame reader, which cannot wait, when a record has not all arrived. */
const STARVED = Symbol('starved');

/**
 * Gives each block once it has arrived and passed its checksum. Input may stop anywhere. If it stops inside a record,
 * the frame reader's state is put back, and the record is read again from its start when more has come.
 */
export class Decompressor implements Coder {
  private readonly state = new Float64Array(STREAM_STATE_LENGTH);
  private readonly reader = new FrameReader({ read: (into) => this.read(into) }, this.state);
  /** Part of the payload of `header`, or without one, part of a record. */
  private readonly gathered = new Gatherer();
  private header: BlockHeader | null = null;
  private source = new MemorySource(new Uint8Array(0));
  private hasEnded = false;
  private total = 0;

  constructor(private readonly limit: number) {}

  *write(bytes: Uint8Array): Generator<Uint8Array<ArrayBuffer>> {
    while (bytes.length > 0) {
      if (this.header) {
        bytes = this.gathered.fill(bytes, this.header.payloadLength);
        if (this.gathered.length === this.header.payloadLength) yield* this.decode(this.header);
      } else {
        bytes = bytes.subarray(this.readRecord(bytes));
      }
    }
  }

  /** Whatever is left is unfinished, and the frame reader says how. */
  end(): Iterable<Uint8Array<ArrayBuffer>> {
    this.hasEnded = true;
    this.source = new MemorySource(this.gathered.take());
    if (this.header) this.reader.readExactly(workspace().packed.subarray(0, this.header.payloadLength));
    else this.reader.nextBlock();
    return [];
  }

  private read(into: Uint8Array): number {
    const length = this.source.read(into);
    if (length < into.length && !this.hasEnded) throw STARVED;
    return length;
  }

  /** Returns how many of the bytes it used. */
  private readRecord(bytes: Uint8Array): number {
    const carried = this.gathered.length;
    this.gathered.fill(bytes, LONGEST_RECORD);
    const start = this.gathered.take();
    const before = this.state.slice();
    this.source = new MemorySource(start);
    try {
      const record = this.reader.nextRecord();
      if (record !== 'boundary') this.header = record;
      return this.source.position - carried;
    } catch (error) {
      if (error !== STARVED) throw error;
      this.state.set(before);
      this.gathered.fill(start, LONGEST_RECORD);
      return bytes.length;
    }
  }

  private *decode(header: BlockHeader): Generator<Uint8Array<ArrayBuffer>> {
    this.header = null;
    this.total += header.originalLength;
    if (this.total > this.limit) throw overLimit(this.limit);
    const { packed, plain } = workspace();
    const payload = packed.subarray(0, header.payloadLength);
    this.source = new MemorySource(this.gathered.take());
    this.reader.readExactly(payload);
    const pieces = decodeBlock(header, payload, plain);
    if (header.type !== 'run') return yield* pieces.map((piece) => piece.slice());
    // Another stream may use the workspace at any yield, so a long run is made afresh, a piece at a time.
    const byte = payload[0];
    for (const { length } of pieces) yield new Uint8Array(length).fill(byte);
  }
}

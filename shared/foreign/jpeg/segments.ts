// The markers of a JPEG and the segments that they begin (T.81, B.1).
import type { SeekableSource } from '../../codec/byte-source';
import { cutShort, damaged } from './limits';

export const MARKER = {
  TEM: 0x01,
  SOF0: 0xc0,
  SOF1: 0xc1,
  SOF2: 0xc2,
  DHT: 0xc4,
  RST0: 0xd0,
  SOI: 0xd8,
  EOI: 0xd9,
  SOS: 0xda,
  DRI: 0xdd,
  APP0: 0xe0,
  APP2: 0xe2,
  APP14: 0xee,
  APP15: 0xef,
} as const;

const WINDOW = 1 << 16;
const SEARCHED_BETWEEN_YIELDS = 1 << 20;

/** A file by offset. It seeks before every read, since others move the source's position. */
export class FileBytes {
  readonly size: number;
  private readonly window: Uint8Array;
  private start = 0;
  private length = 0;

  constructor(private readonly source: SeekableSource) {
    this.size = source.size;
    this.window = new Uint8Array(Math.min(WINDOW, source.size));
  }

  /** -1 past the end. */
  at(offset: number): number {
    const index = offset - this.start;
    if (index >= 0 && index < this.length) return this.window[index];
    if (offset >= this.size) return -1;
    this.source.position = this.start = offset;
    this.length = this.source.read(this.window);
    return this.length > 0 ? this.window[0] : -1;
  }

  slice(start: number, end: number): Uint8Array {
    const bytes = new Uint8Array(end - start);
    this.source.position = start;
    if (this.source.read(bytes) < bytes.length) throw cutShort();
    return bytes;
  }
}

export interface Segment {
  marker: number;
  /** Where its marker starts in the file. */
  start: number;
  end: number;
  /** What follows the length. */
  body: Uint8Array;
}

export const wordAt = (bytes: Uint8Array, at: number): number => (bytes[at] << 8) | bytes[at + 1];

export const isSigned = ({ body }: Segment, name: string): boolean =>
  String.fromCharCode(...body.subarray(0, name.length)) === name;

/** Any number of FF bytes may come before a marker. Other bytes may not, but decoders pass over them. */
export function* findMarker(
  file: FileBytes,
  from: number,
): Generator<void, { start: number; strays: number }> {
  for (let start = from, strays = 0; ; start++) {
    const byte = file.at(start);
    const next = file.at(start + 1);
    if (next < 0) throw cutShort();
    if (byte !== 0xff) strays++;
    else if (next !== 0 && next !== 0xff) return { start, strays };
    if ((start + 1) % SEARCHED_BETWEEN_YIELDS === 0) yield;
  }
}

/** A segment is passed over by its length, so the markers of a thumbnail inside it are never seen. */
export function readSegment(file: FileBytes, start: number): Segment {
  const marker = file.at(start + 1);
  if (marker === MARKER.TEM || (marker >= MARKER.RST0 && marker <= MARKER.EOI))
    return { marker, start, end: start + 2, body: new Uint8Array() };
  if (start + 4 > file.size) throw cutShort();
  const length = (file.at(start + 2) << 8) | file.at(start + 3);
  if (length < 2) throw damaged('a segment has an impossible length');
  const end = start + 2 + length;
  return { marker, start, end, body: file.slice(start + 4, end) };
}

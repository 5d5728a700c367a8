import { MemorySource } from './byte-source';
import { FrameReader } from './frame/frame-reader';
import { CHUNK_SIZE, type Method } from './methods';
import { checkMethod, checkOutputLimit, overLimit } from './options';
import { compressStream, decompressStream, STREAM_STATE_LENGTH, type Lane } from './stream';

export interface CompressOptions {
  /** Defaults to `huffman`. */
  method?: Method;
  /** Receives the result. `compressBound(bytes.length)` bytes are always enough. */
  out?: Uint8Array;
}

export interface DecompressOptions {
  /** Receives the result. */
  out?: Uint8Array;
  /** The most bytes to produce. Defaults to the length of `out`, or else to 1 GiB. */
  maxOutputLength?: number;
}

const DEFAULT_OUTPUT_LIMIT = 1 << 30;
/** The signature, the version and the longest end record. */
const FILE_OVERHEAD = 18;
/** The header of a whole chunk in one stored block. */
const CHUNK_OVERHEAD = 11;

/** The most that `length` bytes can take once compressed, by either method. */
export function compressBound(length: number): number {
  return length + FILE_OVERHEAD + CHUNK_OVERHEAD * Math.ceil(length / CHUNK_SIZE.huffman);
}

/** Compresses bytes to a .huf file. With `out`, returns the part of it that was filled. */
export function compress(bytes: Uint8Array, { method = 'huffman', out }: CompressOptions = {}): Uint8Array {
  checkBuffers(bytes, out);
  checkMethod(method);
  const buffer = out ?? new Uint8Array(compressBound(bytes.length));
  const filled = collect(bytes, buffer, buffer.length, (lane) => compressStream(lane, method));
  return out ? filled : trimmed(filled);
}

/** Restores the bytes of a .huf file, or throws a HufError. With `out`, returns the part that was filled. */
export function decompress(bytes: Uint8Array, { out, maxOutputLength }: DecompressOptions = {}): Uint8Array {
  checkBuffers(bytes, out);
  checkOutputLimit(maxOutputLength);
  if (out) return collect(bytes, out, Math.min(out.length, maxOutputLength ?? Infinity), decompressStream);

  const limit = maxOutputLength ?? DEFAULT_OUTPUT_LIMIT;
  let stated = 0;
  for (const header of FrameReader.headers(new MemorySource(bytes))) stated += header.originalLength;
  if (stated > limit) throw overLimit(limit);
  // Headers can lie, so the first buffer is tied to the input's real size. Only verified bytes grow it.
  return collect(bytes, new Uint8Array(Math.min(stated, 4 * bytes.length)), stated, decompressStream);
}

function checkBuffers(bytes: Uint8Array, out: Uint8Array | undefined): void {
  const isBytes = (value: unknown): boolean =>
    Object.prototype.toString.call(value) === '[object Uint8Array]';
  if (!isBytes(bytes))
    throw new TypeError('The input must be a Uint8Array. Encode text with TextEncoder first.');
  if (out === undefined) return;
  if (!isBytes(out)) throw new TypeError('`out` must be a Uint8Array.');
  const overlaps =
    out.buffer === bytes.buffer &&
    out.byteOffset < bytes.byteOffset + bytes.length &&
    bytes.byteOffset < out.byteOffset + out.length;
  if (overlaps) throw new RangeError('`out` must not overlap the input.');
}

/** Gives the result a buffer of its own size, so that `.buffer` holds nothing else. */
function trimmed(filled: Uint8Array): Uint8Array {
  return filled.length === filled.buffer.byteLength ? filled : filled.slice();
}

/** Runs a job on this thread, into `buffer` and then into larger ones up to `limit`. */
function collect(
  input: Uint8Array,
  buffer: Uint8Array,
  limit: number,
  run: (lane: Lane) => void,
): Uint8Array {
  let length = 0;
  const append = (piece: Uint8Array): void => {
    const needed = length + piece.length;
    if (needed > limit) throw overLimit(limit);
    if (needed > buffer.length) {
      const larger = new Uint8Array(Math.min(limit, 2 * needed));
      larger.set(buffer.subarray(0, length));
      buffer = larger;
    }
    buffer.set(piece, length);
    length = needed;
  };
  run({
    source: new MemorySource(input),
    turnSize: CHUNK_SIZE.huffman,
    write: (pieces) => pieces.forEach(append),
    state: new Float64Array(STREAM_STATE_LENGTH),
    inReadTurn: (step) => step(),
    inWriteTurn: (step) => step(),
  });
  return buffer.subarray(0, length);
}

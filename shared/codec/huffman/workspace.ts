import kernelBinary from 'kernel:huffman';
import { BLOCK_LIMIT, PLANES_LIMIT } from '../format';
import { loadKernel } from '../load-kernel';
import { CHUNK_SIZE } from '../methods';

/** Addresses are byte offsets into the kernel's memory; positions are bit offsets into it. */
interface Kernel extends Record<'CODES' | 'COUNTS' | 'FREE' | 'LENGTHS', { value: number }> {
  fitLengths(size: number, limit: number): number;
  assignCodes(size: number): void;
  countBetween(before: number, after: number): void;
  countGranules(start: number, end: number, granule: number, histograms: number): void;
  estimateBits(before: number, after: number, total: number, bitsPerEntry: number): number;
  prepareEncoding(): void;
  encodeStream(start: number, end: number, position: number): number;
  decodeStreams(out: number, length: number, ...starts: number[]): number;
  subtract(start: number, count: number, width: number, channels: number, folds: boolean): void;
  add(start: number, count: number, width: number, channels: number, unfolds: boolean): void;
  rotate(start: number, count: number, width: number, left: number): void;
  reverseBytes(start: number, count: number, width: number): void;
  splitPlanes(numbers: number, count: number, width: number, planes: number): void;
  joinPlanes(planes: number, count: number, width: number, numbers: number): void;
  shareOfRepeats(start: number, end: number, length: number): number;
  prepareCrc(): void;
  crc32(start: number, length: number, previous: number): number;
  joinCrcs(first: number, second: number, secondLength: number): number;
}

export const LONGEST_CODE = 12;
/** Blocks start and end at multiples of this, within a chunk. */
export const GRANULE = 4096;
/** The most that a lane takes on in one turn. When decoding, its last block may overshoot this by a whole block. */
export const LARGEST_TURN: number = 4 * CHUNK_SIZE.huffman;

/** The largest alphabet is a sorted block's: two digits for runs of zeros, and the ranks from 1 to 255. */
export const MOST_SYMBOLS = 257;

/** A count of four bytes for each byte value. */
export const HISTOGRAM_BYTES: number = 256 * 4;

const BUFFER_SIZE = BLOCK_LIMIT + LARGEST_TURN;
const STAGING_SIZE = 256 << 10;
const HISTOGRAM_COUNTS = (CHUNK_SIZE.huffman / GRANULE + 1) * 256;

/**
 * The Huffman kernel and views of its memory, one set for each thread. Original bytes go in `plain` and coded ones in
 * `packed`. Input is read straight into those and output is written straight from them, so a view's `byteOffset` is
 * its address in the kernel. The memory never grows, so the views stay valid. But every caller on the thread shares
 * it, so nothing in it may be relied on across an `await`.
 */
export class Workspace {
  readonly kernel: Kernel;
  readonly memory: ArrayBuffer;
  /** Running histograms, 256 counts each. The first stays zero. */
  readonly histograms: Int32Array;
  readonly packed: Uint8Array;
  readonly plain: Uint8Array;
  /** Bytes from elsewhere pass through here for their checksum, which leaves the other buffers alone. */
  readonly staging: Uint8Array;
  /** A block of planes, after its transform and after its split. */
  readonly numbers: Uint8Array;
  readonly planes: Uint8Array;
  /** The code in hand, by symbol. `byteLengths` is the start of `lengths`. */
  readonly code: { counts: Int32Array; lengths: Uint8Array; byteLengths: Uint8Array; codes: Int32Array };

  constructor() {
    const size = HISTOGRAM_COUNTS * 4 + 2 * BUFFER_SIZE + STAGING_SIZE + 2 * PLANES_LIMIT;
    const { kernel, buffer } = loadKernel<Kernel>(kernelBinary, ({ FREE }) => FREE.value + size);
    this.kernel = kernel;
    this.memory = buffer;
    this.code = {
      counts: new Int32Array(buffer, kernel.COUNTS.value, MOST_SYMBOLS),
      lengths: new Uint8Array(buffer, kernel.LENGTHS.value, MOST_SYMBOLS),
      byteLengths: new Uint8Array(buffer, kernel.LENGTHS.value, 256),
      codes: new Int32Array(buffer, kernel.CODES.value, MOST_SYMBOLS),
    };
    this.histograms = new Int32Array(buffer, kernel.FREE.value, HISTOGRAM_COUNTS);
    this.packed = new Uint8Array(buffer, kernel.FREE.value + HISTOGRAM_COUNTS * 4, BUFFER_SIZE);
    // `plain` lies after `packed`, and so is the room into which a damaged stream may read.
    this.plain = new Uint8Array(buffer, this.packed.byteOffset + BUFFER_SIZE, BUFFER_SIZE);
    this.staging = new Uint8Array(buffer, this.plain.byteOffset + BUFFER_SIZE, STAGING_SIZE);
    this.numbers = new Uint8Array(buffer, this.staging.byteOffset + STAGING_SIZE, PLANES_LIMIT);
    this.planes = new Uint8Array(buffer, this.numbers.byteOffset + PLANES_LIMIT, PLANES_LIMIT);
    kernel.prepareCrc();
  }
}

let shared: Workspace | undefined;

export function workspace(): Workspace {
  return (shared ??= new Workspace());
}

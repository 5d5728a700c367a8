// One kernel and one pair of buffers a thread. Input is read straight into them and output written
// straight from them.
import kernelBase64 from 'kernel:huffman';
import { BLOCK_LIMIT } from '../format';
import { loadKernel } from '../load-kernel';
import { CHUNK_SIZE } from '../methods';
import { streamCodes } from '../prefix-code';

/** Addresses are byte offsets into the kernel's memory; positions are bit offsets into it. */
interface Kernel {
  CODES: { value: number };
  FREE: { value: number };
  countGranules(start: number, end: number, granule: number, histograms: number): void;
  estimateBits(before: number, after: number, total: number, bitsPerEntry: number): number;
  prepareEncoding(): void;
  encodeStream(start: number, end: number, position: number): number;
  decodeStreams(out: number, length: number, ...starts: number[]): number;
  prepareCrc(): void;
  crc32(start: number, length: number, previous: number): number;
}

export const LONGEST_CODE = 12;
/** Blocks start and end at multiples of this, within a chunk. */
export const GRANULE = 4096;
/** The most that a thread takes on in one turn. A decoder's last block may overshoot it by a whole block. */
export const LARGEST_TURN: number = 4 * CHUNK_SIZE.huffman;

const BUFFER_SIZE = BLOCK_LIMIT + LARGEST_TURN;
const STAGING_SIZE = 256 << 10;
const HISTOGRAM_COUNTS = (CHUNK_SIZE.huffman / GRANULE + 1) * 256;

export class Workspace {
  readonly kernel: Kernel;
  readonly memory: ArrayBuffer;
  /** Running histograms, 256 counts each. The first stays zero. */
  readonly histograms: Int32Array;
  readonly packed: Uint8Array;
  readonly plain: Uint8Array;
  /** Bytes from elsewhere pass through here for their checksum, which leaves the other buffers alone. */
  readonly staging: Uint8Array;
  private readonly codes: Int32Array;

  constructor() {
    const size = HISTOGRAM_COUNTS * 4 + 2 * BUFFER_SIZE + STAGING_SIZE;
    const { kernel, buffer } = loadKernel<Kernel>(kernelBase64, ({ FREE }) => FREE.value + size);
    this.kernel = kernel;
    this.memory = buffer;
    this.codes = new Int32Array(buffer, kernel.CODES.value, 256);
    this.histograms = new Int32Array(buffer, kernel.FREE.value, HISTOGRAM_COUNTS);
    this.packed = new Uint8Array(buffer, kernel.FREE.value + HISTOGRAM_COUNTS * 4, BUFFER_SIZE);
    // `plain` lies after `packed`, and so is the room into which a damaged stream may read.
    this.plain = new Uint8Array(buffer, this.packed.byteOffset + BUFFER_SIZE, BUFFER_SIZE);
    this.staging = new Uint8Array(buffer, this.plain.byteOffset + BUFFER_SIZE, STAGING_SIZE);
    kernel.prepareCrc();
  }

  useCode(lengths: Uint8Array): void {
    const codes = streamCodes(lengths);
    for (let byte = 0; byte < 256; byte++) this.codes[byte] = (codes[byte] << 8) | lengths[byte];
  }
}

let shared: Workspace | undefined;

export function workspace(): Workspace {
  return (shared ??= new Workspace());
}

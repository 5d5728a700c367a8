import type { Method } from '../methods';
import { checkMethod, checkOutputLimit } from '../options';
import { Compressor } from './compressor';
import { Decompressor } from './decompressor';
import { streamPair } from './stream-pair';

/** `Uint8Array<ArrayBuffer>`, spelled so that TypeScript before 5.7 can read it too. */
type Bytes = ReturnType<Uint8Array['slice']>;

export interface CompressStreamOptions {
  /** Defaults to `huffman`. */
  method?: Method;
}

export interface DecompressStreamOptions {
  /** The most bytes to produce. There is no limit by default. */
  maxOutputLength?: number;
}

/** Like `CompressionStream`. It gives the same bytes as `compress`, however the input is cut. */
export class CompressStream {
  readonly readable: ReadableStream<Bytes>;
  readonly writable: WritableStream<ArrayBufferLike | ArrayBufferView>;

  constructor(options: CompressStreamOptions = {}) {
    const { method = 'huffman' } = checkOptions(options);
    checkMethod(method);
    ({ readable: this.readable, writable: this.writable } = streamPair(new Compressor(method)));
  }
}

/** Like `DecompressionStream`. It gives only bytes that have passed their checksum, and fails with a HufError. */
export class DecompressStream {
  readonly readable: ReadableStream<Bytes>;
  readonly writable: WritableStream<ArrayBufferLike | ArrayBufferView>;

  constructor(options: DecompressStreamOptions = {}) {
    const { maxOutputLength = Infinity } = checkOptions(options);
    checkOutputLimit(maxOutputLength);
    ({ readable: this.readable, writable: this.writable } = streamPair(new Decompressor(maxOutputLength)));
  }
}

/** `CompressionStream` takes a string here, so that mistake is likely. */
function checkOptions<Options>(options: Options): Options {
  if (typeof options !== 'object' || options === null) throw new TypeError('The options must be an object.');
  return options;
}

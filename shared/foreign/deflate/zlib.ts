// RFC 1950: two bytes of header, a stream and its Adler-32.
import { MemorySource } from '../../codec/byte-source';
import { readAt, viewOf } from '../bytes';
import { ReadError, type Log, type Reader } from '../description';
import { ADLER_32, checkSum, leaveUnread } from './checks';
import { Inflater } from './inflater';
import { Input } from './input';
import { damaged } from './limits';
import { Streams, type StreamOptions } from './streams';

const HAS_DICTIONARY = 0x20;
/** DEFLATE with a window of 32 KiB, which nearly every writer declares. */
const USUAL_METHOD = 0x78;
const SAMPLE = 4096;

const isHeader = ([method, flags]: Uint8Array): boolean =>
  (method & 15) === 8 && method >> 4 <= 7 && (256 * method + flags) % 31 === 0;

const isText = (byte: number): boolean => byte >= 32 || [9, 10, 12, 13, 27].includes(byte);

/** Whether the start of a file inflates to the right checksum, or without fault for as long as a full sample lasts. */
function inflates(sample: Uint8Array): boolean {
  const input = new Input(new MemorySource(sample), 2);
  const inflater = new Inflater(input);
  let sum = ADLER_32.initial;
  try {
    do {
      inflater.beginBlock();
      while (!inflater.block.isEnded) sum = ADLER_32.update(inflater.next(), sum);
    } while (!inflater.block.isLast);
    input.align();
    return viewOf(input.bytes(4)).getUint32(0) === sum;
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    return sample.length === SAMPLE && input.left < 8;
  }
}

function startsBlock(sample: Uint8Array): boolean {
  const input = new Input(new MemorySource(sample), sample[1] & HAS_DICTIONARY ? 6 : 2);
  try {
    new Inflater(input).beginBlock();
    return true;
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    return sample.length < SAMPLE && input.left <= 0;
  }
}

/** Many formats start with a length of four or eight bytes, whose low bytes may look like the header. */
function startsWithLength(sample: Uint8Array): boolean {
  const areZero = (from: number, to: number): boolean =>
    sample.length >= to && sample.subarray(from, to).every((byte) => byte === 0);
  return (areZero(2, 4) || areZero(4, 8)) && !startsBlock(sample);
}

/** Returns the size of the inflated data. */
export function* readZlib(input: Input, log: Log, options?: StreamOptions): Generator<void, number> {
  const header = input.bytes(2);
  if (!isHeader(header)) throw damaged('The data does not start with a zlib header.');
  log.spend('headers', 16);
  if (header[1] & HAS_DICTIONARY)
    throw new ReadError('unsupported', 'It needs a preset dictionary, which is not in the file.');
  const { size, sum } = yield* new Streams(log).read(input, ADLER_32, options);
  const declared = viewOf(input.bytes(4)).getUint32(0);
  log.spend('headers', 32);
  checkSum('Adler-32', sum, declared);
  leaveUnread(log, input.left, 'after the compressed data');
  return size;
}

export const ZLIB: Reader = {
  format: 'zlib',
  title: 'zlib',
  introduction:
    'zlib replaces repeats with copies of earlier bytes, and then writes the bytes and the copies with Huffman codes.',
  /** One pair of bytes in a thousand passes for a header, "x^" among them, so the header alone is not enough. */
  recognises(source) {
    const sample = readAt(source, 0, SAMPLE);
    if (!isHeader(sample)) return false;
    return (
      inflates(sample) || (sample[0] === USUAL_METHOD && !sample.every(isText) && !startsWithLength(sample))
    );
  },
  *read(source, log) {
    yield* readZlib(new Input(source), log);
    log.find({ tone: 'good', text: 'The data matches its Adler-32.' });
  },
};

// RFC 1952: one or more members, each a header, a stream and a trailer.
import { crc32 } from '../../codec/crc32';
import { formatCount } from '../../units';
import { readAt, startsWith, viewOf } from '../bytes';
import { ReadError, type Log, type Reader } from '../description';
import { checkSize, checkSum, CRC_32, leaveUnread } from './checks';
import { Input } from './input';
import { damaged, LONGEST_TEXT, tooMany } from './limits';
import { showName } from './names';
import { Streams } from './streams';

const SIGNATURE = [0x1f, 0x8b];
const FLAGS = { headerCrc: 2, extra: 4, name: 8, comment: 16, reserved: 0xe0 };

function readText(input: Input): Uint8Array {
  const bytes: number[] = [];
  for (let byte = input.bits(8); byte !== 0; byte = input.bits(8))
    if (bytes.push(byte) > LONGEST_TEXT) throw tooMany(LONGEST_TEXT, 'bytes of name or comment');
  return Uint8Array.from(bytes);
}

function readHeader(input: Input, log: Log): void {
  const start = input.offset;
  const [, , method, flags] = input.bytes(10);
  if (method !== 8)
    throw new ReadError('unsupported', `It uses gzip's method ${method}, which is not DEFLATE.`);
  if (flags & FLAGS.reserved)
    throw new ReadError('unsupported', 'Its header has flags that gzip does not define.');
  if (flags & FLAGS.extra) input.bytes(input.bits(16));
  const name = flags & FLAGS.name ? readText(input) : null;
  if (name && start === 0) log.fact('Name', showName(name));
  if (flags & FLAGS.comment) readText(input);
  if (flags & FLAGS.headerCrc) {
    const sum = crc32(readAt(input.source, start, input.offset - start)) & 0xffff;
    if (sum !== input.bits(16)) throw damaged('The header does not match its checksum.');
  }
  log.spend('headers', 8 * (input.offset - start));
}

/** Tapes and some archivers fill out the last block with zeros. */
function* readTail(input: Input, log: Log): Generator<void, void> {
  const length = input.left;
  while (input.left > 0) {
    if (input.some(input.left).some((byte) => byte !== 0))
      return leaveUnread(log, length, 'after the last member');
    yield;
  }
  log.spend('padding', 8 * length);
}

export const GZIP: Reader = {
  format: 'gzip',
  title: 'gzip',
  introduction:
    'gzip replaces repeats with copies of earlier bytes, and then writes the bytes and the copies with Huffman codes.',
  recognises: (source) => startsWith(readAt(source, 0, 2), SIGNATURE),
  *read(source, log) {
    const input = new Input(source);
    const streams = new Streams(log);
    let members = 0;
    do {
      readHeader(input, log);
      if (++members > 1) log.fact('Members', formatCount(members));
      const within = members > 1 ? `Member ${formatCount(members)}` : undefined;
      const { size, sum } = yield* streams.read(input, CRC_32, { within });
      const trailer = viewOf(input.bytes(8));
      log.spend('headers', 64);
      checkSum('CRC-32', sum, trailer.getUint32(0, true));
      checkSize(size, trailer.getUint32(4, true));
    } while ((input.peek() & 0xffff) === (SIGNATURE[0] | (SIGNATURE[1] << 8)));
    yield* readTail(input, log);
    log.find({ tone: 'good', text: 'The data matches its CRC-32 and its size.' });
  },
};

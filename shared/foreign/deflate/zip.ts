// zip, entry by entry: PKWARE's APPNOTE, sections 4.3.6 to 4.3.9.
import type { SeekableSource } from '../../codec/byte-source';
import { crc32 } from '../../codec/crc32';
import { formatCount, plural } from '../../units';
import { readAt, startsWith, viewOf } from '../bytes';
import { ReadError, spending, type Log, type Reader } from '../description';
import { checkSize, checkSum, CRC_32, leaveUnread } from './checks';
import { Input } from './input';
import { damaged, MOST_ENTRIES, MOST_OUTPUT, tooMany } from './limits';
import { Streams } from './streams';
import { storedText } from './text';
import {
  findDirectory,
  listEntries,
  readEntry,
  SIGNATURES,
  splitArchive,
  type Directory,
  type Entry,
} from './zip-directory';

const LOCAL_HEADER_LENGTH = 30;
const FLAGS = { encrypted: 1, descriptor: 8 };
const LONGEST_DESCRIPTOR = 24;
const STORED = 0;
const DEFLATED = 8;
const METHODS: Record<number, string | undefined> = {
  9: 'Deflate64',
  12: 'bzip2',
  14: 'LZMA',
  93: 'Zstandard',
  95: 'xz',
  98: 'PPMd',
};

function whyUnread({ flags, method }: Entry): string | null {
  if (flags & FLAGS.encrypted) return 'is encrypted';
  if (method === STORED || method === DEFLATED) return null;
  return `is compressed with ${METHODS[method] ?? `method ${method}`}`;
}

/** Leaves the input at the entry's data. */
function readLocalHeader(input: Input, log: Log): Entry {
  const offset = input.offset;
  const header = input.bytes(LOCAL_HEADER_LENGTH);
  if (!startsWith(header, SIGNATURES.local))
    throw damaged('Its header is not where the list of entries says.');
  const entry = readEntry(input, viewOf(header.subarray(6)), offset);
  log.spend('headers', 8 * (input.offset - offset));
  return entry;
}

function* readStored(input: Input, log: Log, within: string): Generator<void, { size: number; sum: number }> {
  const start = input.offset;
  const size = input.left;
  let sum = 0;
  for (; input.left > 0; yield) sum = crc32(input.some(input.left), sum);
  if (size > 0)
    log.add({
      title: 'Whole entry',
      within,
      summary: `Stored, ${plural(size, 'byte')}`,
      spent: spending({ stored: 8 * size }),
      tables: [],
      detail: storedText(input.source, start, size),
    });
  return { size, sum };
}

/** Returns whether the data could be read. */
function* readData(
  source: SeekableSource,
  start: number,
  entry: Entry,
  streams: Streams,
): Generator<void, boolean> {
  const { log } = streams;
  const { name: within, packedSize, size: most } = entry;
  const reason = whyUnread(entry);
  if (reason) {
    log.spend('unread', 8 * Math.min(packedSize, source.size - start));
    log.find({ tone: 'plain', text: `${within} ${reason}, so it was not read.` });
    return false;
  }
  if (most > MOST_OUTPUT) throw tooMany(MOST_OUTPUT, 'bytes');
  const input = new Input(source, start, Math.min(start + packedSize, source.size));
  const { size, sum } = yield* entry.method === STORED || packedSize === 0
    ? readStored(input, log, within)
    : streams.read(input, CRC_32, { within, most });
  checkSize(size, most);
  checkSum('CRC-32', sum, entry.crc);
  leaveUnread(log, input.left, `after the data of ${within}`);
  return true;
}

/** From its header up to `end`, where the next thing starts. Returns whether the data could be read. */
function* readWholeEntry(
  source: SeekableSource,
  entry: Entry,
  end: number,
  streams: Streams,
): Generator<void, boolean> {
  const { log } = streams;
  const input = new Input(source, entry.offset, end - entry.packedSize);
  const local = readLocalHeader(input, log);
  const isRead = yield* readData(source, input.offset, entry, streams);
  // The directory repeats all that a data descriptor says, but some writers flag one in the local header alone.
  const descriptor = local.flags & FLAGS.descriptor ? Math.min(input.left, LONGEST_DESCRIPTOR) : 0;
  log.spend('headers', 8 * descriptor);
  leaveUnread(log, input.left - descriptor, `after ${entry.name}`);
  return isRead;
}

function* readListed(source: SeekableSource, directory: Directory, log: Log): Generator<void, void> {
  const entries = yield* listEntries(source, directory);
  const streams = new Streams(log);
  log.fact('Entries', formatCount(entries.length));
  log.spend('headers', 8 * (directory.end - directory.start));
  leaveUnread(log, entries[0]?.offset ?? directory.start, 'before the archive');
  let checked = 0;
  const faults: ReadError[] = [];
  for (const [at, entry] of entries.entries()) {
    const end = entries[at + 1]?.offset ?? directory.start;
    const bitsBefore = log.bitsRead;
    try {
      if ((yield* readWholeEntry(source, entry, end, streams)) && entry.size > 0) checked++;
    } catch (error) {
      if (!(error instanceof ReadError)) throw error;
      error.message = `${entry.name}: ${error.message}`;
      if (error.code !== 'damaged') throw faults[0] ?? error;
      // The list says where the next entry starts, so damage to this one hides no other.
      if (faults.push(error) > 1) log.find({ tone: 'bad', text: error.message });
      log.spend('unread', 8 * (end - entry.offset) - (log.bitsRead - bitsBefore));
    }
    yield;
  }
  leaveUnread(log, source.size - directory.end, 'after the archive');
  if (faults.length > 0 && checked > 0)
    log.find({ tone: 'good', text: 'Every other entry that was read matches its CRC-32 and its size.' });
  if (faults.length > 0) throw faults[0];
  // A folder's entry is empty, so reading it proves nothing.
  const unread = entries.find(whyUnread);
  if (checked === 0 && unread)
    throw new ReadError('unsupported', `No entry could be read: ${unread.name} ${whyUnread(unread)}.`);
  if (entries.length > 0)
    log.find({ tone: 'good', text: 'Every entry that was read matches its CRC-32 and its size.' });
}

/** A zip that was cut short has lost its directory, but its first entries can be found from their own headers. */
function* salvage(source: SeekableSource, log: Log): Generator<void, void> {
  const streams = new Streams(log);
  for (
    let at = 0, count = 0;
    count < MOST_ENTRIES && startsWith(readAt(source, at, 4), SIGNATURES.local);
    count++
  ) {
    const input = new Input(source, at);
    const entry = readLocalHeader(input, log);
    if (entry.flags & FLAGS.descriptor) {
      // Only a DEFLATE stream says where it ends.
      if (entry.method !== DEFLATED || whyUnread(entry)) return;
      const { sum } = yield* streams.read(input, CRC_32, { within: entry.name });
      const length = (startsWith(readAt(source, input.offset, 4), SIGNATURES.descriptor) ? 4 : 0) + 4;
      checkSum('CRC-32', sum, viewOf(input.bytes(length)).getUint32(length - 4, true));
      log.spend('headers', 8 * (length + input.bytes(entry.isZip64 ? 16 : 8).length));
      at = input.offset;
    } else {
      yield* readData(source, input.offset, entry, streams);
      at = input.offset + entry.packedSize;
    }
    yield;
  }
}

/** The first part of a split zip starts with the signature of a data descriptor, and so may a zip that needed no second. */
const SPLIT = [...SIGNATURES.descriptor, ...SIGNATURES.local];

const INTRODUCTION =
  'In each of its files, a zip replaces repeats with copies of earlier bytes, and then writes the bytes and the copies with Huffman codes.';

export const ZIP: Reader = {
  format: 'zip',
  title: 'zip',
  introduction: INTRODUCTION,
  recognises: (source) =>
    [SIGNATURES.local, SPLIT, SIGNATURES.end].some((start) =>
      startsWith(readAt(source, 0, start.length), start),
    ),
  *read(source, log) {
    const directory = findDirectory(source);
    // A list whose offsets do not count from the file's start is that of a zip stored inside this one.
    if (directory && directory.shift <= 0) return yield* readListed(source, directory, log);
    if (startsWith(readAt(source, 0, SPLIT.length), SPLIT)) throw splitArchive();
    const cut = 'It is cut short: the list of entries at its end is missing or damaged.';
    try {
      yield* salvage(source, log);
    } catch (error) {
      if (error instanceof ReadError && error.code === 'damaged') error.message = `${cut} ${error.message}`;
      throw error;
    }
    throw damaged(cut);
  },
};

/** A zip at the end of another file, such as the last member of a tar or the data of a self-extracting program. */
export const ENCLOSED_ZIP: Reader = {
  format: 'zip',
  title: 'A zip inside another file',
  introduction: INTRODUCTION,
  recognises: (source) => findDirectory(source) !== null,
  *read(source, log) {
    log.find({
      tone: 'plain',
      text: 'This file does not start as a zip. A zip was found inside it, and only that is read.',
    });
    yield* readListed(source, findDirectory(source)!, log);
  },
};

// The list of entries at the end of a zip: PKWARE's APPNOTE, sections 4.3.12 to 4.3.16 and 4.5.3.
import type { SeekableSource } from '../../codec/byte-source';
import { readAt, startsWith, viewOf } from '../bytes';
import { ReadError } from '../description';
import { Input } from './input';
import { damaged, MOST_ENTRIES, tooMany } from './limits';
import { CODE_PAGE_437, showName } from './names';

const signature = (first: number, second: number): number[] => [0x50, 0x4b, first, second];
export const SIGNATURES = {
  entry: signature(1, 2),
  local: signature(3, 4),
  end: signature(5, 6),
  end64: signature(6, 6),
  locator: signature(6, 7),
  descriptor: signature(7, 8),
};

const END_LENGTH = 22;
const LOCATOR_LENGTH = 20;
const END_64_LENGTH = 56;
/** An entry of the directory, before its name. */
const RECORD_LENGTH = 46;
const ZIP64_FIELD = 1;
const LONGEST_COMMENT = 65_535;
/** Stands for a value that is in the zip64 field. */
const SEE_ZIP64 = 0xffffffff;

export interface Entry {
  name: string;
  flags: number;
  method: number;
  crc: number;
  size: number;
  packedSize: number;
  /** Of its local header, in the source. */
  offset: number;
  isZip64: boolean;
}

export interface Directory {
  start: number;
  size: number;
  count: number;
  /** What to add to a declared offset, which may not count the bytes before the archive. */
  shift: number;
  isSplit: boolean;
  /** Where the archive ends, after its comment. */
  end: number;
}

const getUint64 = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));

function readEnd(source: SeekableSource, at: number, record: DataView): Directory | null {
  const end = Math.min(source.size, at + END_LENGTH + record.getUint16(20, true));
  let disk = record.getUint16(4, true);
  let count = record.getUint16(10, true);
  let size = record.getUint32(12, true);
  let offset = record.getUint32(16, true);
  const room = LOCATOR_LENGTH + END_64_LENGTH;
  const locator = readAt(source, at - LOCATOR_LENGTH, at < room ? 0 : LOCATOR_LENGTH);
  if (startsWith(locator, SIGNATURES.locator)) {
    const place = [at - room, getUint64(viewOf(locator), 8)].find(
      (place) => place <= at - room && startsWith(readAt(source, place, 4), SIGNATURES.end64),
    );
    if (place === undefined) return null;
    const view = viewOf(readAt(source, (at = place), END_64_LENGTH));
    disk = view.getUint32(16, true);
    count = getUint64(view, 32);
    size = getUint64(view, 40);
    offset = getUint64(view, 48);
  }
  const start = at - size;
  // An empty archive is four bytes and some zeros, which other files hold by chance.
  const isThere =
    size === 0 ? at === 0 : start >= 0 && startsWith(readAt(source, start, 4), SIGNATURES.entry);
  return isThere ? { start, size, count, shift: start - offset, isSplit: disk !== 0, end } : null;
}

/** Searches from the end, past a comment that may itself hold the signature. */
export function findDirectory(source: SeekableSource): Directory | null {
  const from = Math.max(0, source.size - END_LENGTH - LONGEST_COMMENT);
  const tail = readAt(source, from, source.size - from);
  for (let at = tail.length - END_LENGTH; at >= 0; at--) {
    if (tail[at] !== 0x50 || !startsWith(tail.subarray(at), SIGNATURES.end)) continue;
    const directory = readEnd(source, from + at, viewOf(tail.subarray(at)));
    if (directory) return directory;
  }
  return null;
}

/** The fields that a local header shares with the directory, from the flags on, and then the name and extra field. */
export function readEntry(input: Input, shared: DataView, offset: number): Entry {
  const entry: Entry = {
    name: showName(input.bytes(shared.getUint16(20, true)), CODE_PAGE_437),
    flags: shared.getUint16(0, true),
    method: shared.getUint16(2, true),
    crc: shared.getUint32(8, true),
    packedSize: shared.getUint32(12, true),
    size: shared.getUint32(16, true),
    offset,
    isZip64: false,
  };
  const extra = viewOf(input.bytes(shared.getUint16(22, true)));
  for (let at = 0; at + 4 <= extra.byteLength; at += 4 + extra.getUint16(at + 2, true)) {
    if (extra.getUint16(at, true) !== ZIP64_FIELD) continue;
    entry.isZip64 = true;
    let next = at + 4;
    for (const field of ['size', 'packedSize', 'offset'] as const) {
      if (entry[field] !== SEE_ZIP64 || next + 8 > extra.byteLength) continue;
      entry[field] = getUint64(extra, next);
      next += 8;
    }
  }
  return entry;
}

export const splitArchive = (): ReadError =>
  new ReadError(
    'unsupported',
    'It is one part of a zip that was split into several files, and those are not read.',
  );

/**
 * Lists the entries in file order. It refuses any that overlap, since that is how a small zip is made to hold
 * terabytes.
 */
export function* listEntries(source: SeekableSource, directory: Directory): Generator<void, Entry[]> {
  if (directory.isSplit) throw splitArchive();
  if (directory.count > MOST_ENTRIES) throw tooMany(MOST_ENTRIES, 'entries');
  const input = new Input(source, directory.start, directory.start + directory.size);
  const entries: Entry[] = [];
  // The loop goes by the directory's size, since some writers let the 16-bit count wrap. A digital signature may come
  // last.
  while (input.left >= RECORD_LENGTH) {
    const record = input.bytes(RECORD_LENGTH);
    if (!startsWith(record, SIGNATURES.entry)) break;
    const entry = readEntry(input, viewOf(record.subarray(8)), viewOf(record).getUint32(42, true));
    input.bytes(viewOf(record).getUint16(32, true));
    entry.offset += directory.shift;
    if (entries.push(entry) > MOST_ENTRIES) throw tooMany(MOST_ENTRIES, 'entries');
    yield;
  }
  if (entries.length < directory.count) throw damaged('Its list of entries is damaged.');
  entries.sort((one, other) => one.offset - other.offset);
  entries.forEach(({ offset, packedSize }, at) => {
    if (offset < 0 || offset + packedSize >= (entries[at + 1]?.offset ?? directory.start))
      throw damaged('Its entries overlap, or lie outside the archive.');
  });
  return entries;
}

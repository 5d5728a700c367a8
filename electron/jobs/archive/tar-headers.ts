// A POSIX tar's headers. The library writes the block of 512 bytes. What does not fit in it goes in pax records, which
// are read and written here as bytes, since a name may hold a line feed or not be UTF-8.
import { Header } from 'tar/header';
import { nameFromBytes, nameToBytes } from '../raw-names';
import { paddingAfter, type TarEntry } from './entry';

const TYPES = {
  file: 'File',
  folder: 'Directory',
  link: 'SymbolicLink',
  'hard-link': 'Link',
  special: 'FIFO',
} as const;
/** Where the fields that are read start and end in a header. */
const FIELDS = {
  name: [0, 100],
  mode: [100, 108],
  size: [124, 136],
  seconds: [136, 148],
  checksum: [148, 156],
  linkName: [157, 257],
  magic: [257, 263],
  prefix: [345, 500],
} as const;
const BLANK = 32;
const ZERO = 48;
const LINE_FEED = 10;
const FITS_A_HEADER = /^[ -~]{0,99}$/;
/** A header's size and time have eleven octal digits each. */
const LARGEST_NUMBER = 8 ** 11 - 1;

function block(fields: ConstructorParameters<typeof Header>[0]): Buffer {
  const header = new Header(fields);
  header.encode();
  return header.block!;
}

/** A record starts with its own length, those digits included. */
function paxRecord(key: string, value: string): Buffer {
  const rest = Buffer.concat([Buffer.from(` ${key}=`), nameToBytes(value), Buffer.from('\n')]);
  const digits = String(rest.length + String(rest.length).length).length;
  return Buffer.concat([Buffer.from(String(rest.length + digits)), rest]);
}

export function writeHeader({ kind, path: bare, size, mode, seconds, linksTo = '' }: TarEntry): Buffer {
  const path = kind === 'folder' ? `${bare}/` : bare;
  const isOutOfRange = (number: number): boolean => number < 0 || number > LARGEST_NUMBER;
  const records = [
    !(path + linksTo).isWellFormed() && paxRecord('hdrcharset', 'BINARY'),
    !FITS_A_HEADER.test(path) && paxRecord('path', path),
    !FITS_A_HEADER.test(linksTo) && paxRecord('linkpath', linksTo),
    isOutOfRange(size) && paxRecord('size', String(size)),
    isOutOfRange(seconds) && paxRecord('mtime', String(seconds)),
  ].filter((record) => record !== false);
  const fitted = (name: string): string =>
    FITS_A_HEADER.test(name) ? name : name.replace(/[^\w.-]/g, '_').slice(-99);
  const common = { uid: 0, gid: 0, mtime: new Date(isOutOfRange(seconds) ? 0 : seconds * 1000) };
  const header = block({
    ...common,
    type: TYPES[kind],
    path: fitted(path),
    linkpath: fitted(linksTo),
    size,
    mode,
  });
  if (records.length === 0) return header;
  const pax = Buffer.concat(records);
  const paxHeader = block({
    ...common,
    type: 'ExtendedHeader',
    path: 'PaxHeader',
    size: pax.length,
    mode: 0o644,
  });
  return Buffer.concat([paxHeader, pax, Buffer.alloc(paddingAfter(pax.length)), header]);
}

/** Null if the records are malformed. */
export function readPaxRecords(bytes: Buffer): Map<string, string> | null {
  const records = new Map<string, string>();
  for (let at = 0; at < bytes.length && bytes[at] !== 0;) {
    const blank = bytes.indexOf(' ', at);
    const equals = bytes.indexOf('=', blank);
    const end = at + Number(bytes.toString('latin1', at, blank));
    if (!(blank > at && equals > blank && end > equals && bytes[end - 1] === LINE_FEED)) return null;
    records.set(
      bytes.toString('latin1', blank + 1, equals),
      nameFromBytes(bytes.subarray(equals + 1, end - 1)),
    );
    at = end;
  }
  return records;
}

export function nameUpToNul(bytes: Buffer): string {
  const end = bytes.indexOf(0);
  return nameFromBytes(end < 0 ? bytes : bytes.subarray(0, end));
}

type Field = readonly [start: number, end: number];

/** What one block says of its entry. A number is null if its field is empty. */
export interface TarHeader {
  path: string;
  linksTo: string;
  size: number | null;
  mode: number | null;
  seconds: number | null;
}

/** Octal digits, or else a first byte with its top bit set and then a signed number in base 256, as GNU tar writes. */
function numberIn(bytes: Buffer, [start, end]: Field): number | null {
  if (bytes[start] >= 0x80) {
    const signed = BigInt.asIntN(8 * (end - start) - 1, BigInt(`0x${bytes.toString('hex', start, end)}`));
    return Number(signed);
  }
  let at = start;
  while (at < end && bytes[at] === BLANK) at++;
  let number: number | null = null;
  for (; at < end && bytes[at] >= ZERO && bytes[at] < ZERO + 8; at++)
    number = 8 * (number ?? 0) + bytes[at] - ZERO;
  return number;
}

function checksumOf(bytes: Buffer): number {
  const [start, end] = FIELDS.checksum;
  let sum = 0;
  for (let at = 0; at < bytes.length; at++) sum += at >= start && at < end ? BLANK : bytes[at];
  return sum;
}

/**
 * Null if the block is no header. The library's reader would take the names for UTF-8, and is too slow to count half a
 * million entries while the user waits.
 */
export function readHeader(bytes: Buffer): TarHeader | null {
  if (numberIn(bytes, FIELDS.checksum) !== checksumOf(bytes)) return null;
  const nameIn = ([start, end]: Field): string =>
    bytes[start] === 0 ? '' : nameUpToNul(bytes.subarray(start, end));
  const prefix = nameIn(FIELDS.prefix);
  return {
    path: (prefix && nameIn(FIELDS.magic) === 'ustar' ? `${prefix}/` : '') + nameIn(FIELDS.name),
    linksTo: nameIn(FIELDS.linkName),
    size: numberIn(bytes, FIELDS.size),
    mode: numberIn(bytes, FIELDS.mode),
    seconds: numberIn(bytes, FIELDS.seconds),
  };
}

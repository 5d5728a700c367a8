// A POSIX tar's headers. The library codes the block of 512 bytes. What does not fit in it goes in pax records, which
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
/** Where the names and the signature start and end in a header. */
const FIELDS = { name: [0, 100], linkName: [157, 257], magic: [257, 263], prefix: [345, 500] } as const;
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

/** Null if the block is no header. The names come from its bytes, since the library would decode them as UTF-8. */
export function readHeader(bytes: Buffer): { header: Header; path: string; linksTo: string } | null {
  try {
    const header = new Header(bytes);
    const nameIn = ([start, end]: readonly [number, number]): string =>
      nameUpToNul(bytes.subarray(start, end));
    const prefix = nameIn(FIELDS.magic) === 'ustar' ? nameIn(FIELDS.prefix) : '';
    const path = (prefix && `${prefix}/`) + nameIn(FIELDS.name);
    return header.cksumValid ? { header, path, linksTo: nameIn(FIELDS.linkName) } : null;
  } catch {
    return null;
  }
}

// A POSIX tar's headers. The library writes the block of 512 bytes. What does not fit in it goes in pax records, which
// are written here as bytes, since a name may hold a line feed or not be UTF-8.
import { Header } from 'tar/header';
import { paddingAfter, type TarEntry } from '../../../shared/archive/entry';
import { nameToBytes } from '../../../shared/archive/name-bytes';

const TYPES = {
  file: 'File',
  folder: 'Directory',
  link: 'SymbolicLink',
  'hard-link': 'Link',
  special: 'FIFO',
} as const;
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

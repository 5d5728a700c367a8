// On Linux a name is any bytes. Those that are not UTF-8 travel in a string as the lone surrogates U+DC80 to U+DCFF.
import { isUtf8 } from 'node:buffer';
import { sep } from 'node:path';
import { fs } from './fs';

const ESCAPE_BASE = 0xdc00;
const ESCAPED = /([\udc80-\udcff])/u;

export function nameFromBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  let name = '';
  for (let at = 0; at < bytes.length;) {
    const length = [1, 2, 3, 4].find((tried) => isUtf8(bytes.subarray(at, at + tried)));
    name += length ? bytes.toString('utf8', at, at + length) : String.fromCharCode(ESCAPE_BASE + bytes[at]);
    at += length ?? 1;
  }
  return name;
}

export function nameToBytes(name: string): Buffer {
  const parts = name.split(ESCAPED);
  return Buffer.concat(
    parts.map((part, at) => (at % 2 ? Buffer.of(part.charCodeAt(0) - ESCAPE_BASE) : Buffer.from(part))),
  );
}

/** The path as the system knows it. */
export function osPath(path: string): string | Buffer {
  return path.isWellFormed() || process.platform === 'win32' ? path : nameToBytes(path);
}

/** What a folder holds, in order. */
export function listNames(folder: string): string[] {
  if (process.platform === 'win32') return fs.readdirSync(folder).sort();
  return fs.readdirSync(osPath(folder), { encoding: 'buffer' }).map(nameFromBytes).sort();
}

/** Unlike `join`, this does not cancel a ".." against a link before it. */
export const inFolder = (folder: string, name: string): string =>
  folder.endsWith(sep) ? folder + name : folder + sep + name;

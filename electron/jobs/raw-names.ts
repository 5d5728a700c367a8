// On Linux a name is any bytes. Those that are not UTF-8 travel in a string as the lone surrogates U+DC80 to U+DCFF.
import { isUtf8 } from 'node:buffer';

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

/** The path as the system knows it. */
export function osPath(path: string): string | Buffer {
  if (path.isWellFormed() || process.platform === 'win32') return path;
  const parts = path.split(ESCAPED);
  return Buffer.concat(
    parts.map((part, at) => (at % 2 ? Buffer.of(part.charCodeAt(0) - ESCAPE_BASE) : Buffer.from(part))),
  );
}

// The fields of a tar's headers. The tar library's reader would take the names for UTF-8, and is too slow to count half
// a million entries while the user waits.
import { nameFromBytes } from './name-bytes';

type Field = readonly [start: number, end: number];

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
const EQUALS = 61;
const LINE_FEED = 10;

/** In order, since a key may come twice. Null if the records are malformed. */
export function readPaxRecords(bytes: Uint8Array): [key: string, value: string][] | null {
  const records: [string, string][] = [];
  const textIn = (start: number, end: number): string => nameFromBytes(bytes.subarray(start, end));
  for (let at = 0; at < bytes.length && bytes[at] !== 0;) {
    const blank = bytes.indexOf(BLANK, at);
    const equals = bytes.indexOf(EQUALS, blank);
    if (!(blank > at && equals > blank)) return null;
    const end = at + Number(textIn(at, blank));
    if (!(end > equals && bytes[end - 1] === LINE_FEED)) return null;
    records.push([textIn(blank + 1, equals), textIn(equals + 1, end - 1)]);
    at = end;
  }
  return records;
}

export function nameUpToNul(bytes: Uint8Array): string {
  const end = bytes.indexOf(0);
  return nameFromBytes(end < 0 ? bytes : bytes.subarray(0, end));
}

/** What one block says of its entry. A number is null if its field is empty. */
export interface TarHeader {
  path: string;
  linksTo: string;
  size: number | null;
  mode: number | null;
  seconds: number | null;
}

/** Octal digits, or else a first byte with its top bit set and then a signed number in base 256, as GNU tar writes. */
export function numberIn(bytes: Uint8Array, [start, end]: Field): number | null {
  if (bytes[start] >= 0x80) {
    const whole = bytes.subarray(start, end).reduce((sum, byte) => 256n * sum + BigInt(byte), 0n);
    return Number(BigInt.asIntN(8 * (end - start) - 1, whole));
  }
  let at = start;
  while (at < end && bytes[at] === BLANK) at++;
  let number: number | null = null;
  for (; at < end && bytes[at] >= ZERO && bytes[at] < ZERO + 8; at++)
    number = 8 * (number ?? 0) + bytes[at] - ZERO;
  return number;
}

/** Some old tars add the bytes up as signed ones. */
function hasItsChecksum(bytes: Uint8Array): boolean {
  const [start, end] = FIELDS.checksum;
  let sum = 0;
  let negatives = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = at >= start && at < end ? BLANK : bytes[at];
    sum += byte;
    negatives += byte >> 7;
  }
  const declared = numberIn(bytes, FIELDS.checksum);
  return declared === sum || declared === sum - 256 * negatives;
}

/** Null if the block is no header. */
export function readHeader(bytes: Uint8Array): TarHeader | null {
  if (!hasItsChecksum(bytes)) return null;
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

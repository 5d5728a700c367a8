// UTF-8 with a few bytes that break its rules, as when a line from an older program was appended.
import { formatCount } from '../../units';
import { decodeAs } from './encodings';

/** How long the valid sequence at this place is, or 0. */
function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  const length = lead < 0xc2 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : lead < 0xf5 ? 4 : 0;
  // These leads would otherwise allow overlong forms, surrogates and values past U+10FFFF.
  const least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const most = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (!(bytes[at + 1] >= least && bytes[at + 1] <= most)) return 0;
  for (let next = 2; next < length; next++) if (bytes[at + next] >> 6 !== 2) return 0;
  return length;
}

export interface Strays {
  count: number;
  /** The offset of the first. */
  first: number;
  /** The text has UTF-8's mark, or so many valid sequences beside the strays that it can hardly be in another encoding. */
  areFew: boolean;
}

export function findStrays(bytes: Uint8Array): Strays {
  let valid = 0;
  let count = 0;
  let first = -1;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] < 0x80) continue;
    const length = sequenceLength(bytes, at);
    valid += Number(length > 0);
    if (length > 0) at += length - 1;
    else if (count++ === 0) first = at;
  }
  const isMarked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return { count, first, areFew: isMarked || valid >= (count === 1 ? 1 : 2 * count) };
}

export function describeStrays(bytes: Uint8Array, { count, first }: Strays): string {
  const lines = decodeAs('utf-8', bytes.subarray(0, first), false)!.split(/\r\n|\r|\n/);
  const position = [...lines[lines.length - 1]].length + 1;
  const byte = `0x${bytes[first].toString(16).toUpperCase()}`;
  const place = `line ${formatCount(lines.length)}, position ${formatCount(position)} (offset ${first})`;
  const others = count > 1 ? `, as were ${formatCount(count - 1)} more` : '';
  return `The byte ${byte} at ${place} is not valid UTF-8. It was read as “\uFFFD”${others}.`;
}

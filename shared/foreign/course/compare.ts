// Compares a reading with the original, and its tree with the best one.
import { leastBits } from '../tables';
import type { DecodedFile } from './decode';
import { symbolLabel } from './head';
import { MOST_DEPTH } from './limits';

const PREVIEW_BYTES = 40;
const COMPARED_SYMBOLS = 1000;

export function sharedLength(a: Uint8Array, b: Uint8Array): number {
  const most = Math.min(a.length, b.length);
  let length = 0;
  while (length < most && a[length] === b[length]) length++;
  return length;
}

export const areEqual = (a: Uint8Array, b: Uint8Array): boolean =>
  a.length === b.length && sharedLength(a, b) === a.length;

/**
 * Whether each code was written backwards. Such bits cannot be decoded, so the original is coded that way to compare.
 */
export function hasBackwardCodes({ head, reader, output }: DecodedFile, original: Uint8Array): boolean {
  const start = original.subarray(0, COMPARED_SYMBOLS);
  if (!head || sharedLength(output, start) === start.length || !start.every((byte) => head.codes.has(byte)))
    return false;
  const written = (turn: (code: string) => string): string =>
    Array.from(start, (byte) => turn(head.codes.get(byte)!)).join('');
  const backwards = written((code) => [...code].reverse().join(''));
  const found = reader.bits.text(reader.end, Math.min(reader.bits.length, reader.end + backwards.length));
  return found === backwards && found !== written(String);
}

export function costs({ head, counts }: DecodedFile): { bits: number; optimalBits: number } {
  let bits = 0;
  for (const [symbol, code] of head?.codes ?? []) bits += code.length * counts[symbol];
  // A lone symbol's code is empty here, where the other formats spend a bit on it.
  return { bits, optimalBits: Math.min(bits, leastBits(counts, MOST_DEPTH)) };
}

export function isOptimal(reading: DecodedFile): boolean {
  const { bits, optimalBits } = costs(reading);
  return bits === optimalBits;
}

/** The bytes in quotes, or their start or end if they are many. */
export function preview(bytes: Uint8Array, side: 'start' | 'end'): string {
  const shown = side === 'start' ? bytes.subarray(0, PREVIEW_BYTES) : bytes.subarray(-PREVIEW_BYTES);
  const text = Array.from(shown, (byte) => symbolLabel(byte).replace('0x', '\\x'))
    .join('')
    .replace(/[\t\n\r]/g, (blank) => JSON.stringify(blank).slice(1, -1));
  if (shown.length === bytes.length) return `"${text}"`;
  return side === 'start' ? `"${text}…"` : `"…${text}"`;
}

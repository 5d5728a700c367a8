// Which course a file is from. `start` is its first START_BYTES.
import { decode } from './decode';
import { DUKE, PRINCETON, PURDUE, STANFORD } from './formats';
import { HEAD_VARIANTS, openHead, type CourseFormat, type Slip } from './head';
import { MOST_FILE_BYTES } from './limits';
import { STANFORD_OLD } from './stanford-old';

export const MARKED_FORMATS: CourseFormat[] = [DUKE, STANFORD, STANFORD_OLD, PURDUE];

export function markedFormat(start: Uint8Array, size: number): CourseFormat | undefined {
  return MARKED_FORMATS.find((format) => format.isMarked(start, size));
}

/** How far a faulty file may be from the length that its count implies, as a factor. */
const LEEWAY = 4;

/** Whether a tree of distinct leaves comes first, and then a count that suits the file's size. Reads no codes. */
export function mayBePrinceton(start: Uint8Array, size: number, slip: Slip = {}): boolean {
  const { head, reader } = openHead(PRINCETON, start, slip);
  if (!head || head.stop === 'mark' || !('count' in head.stop)) return false;
  const { count } = head.stop;
  const room = 8 * size - reader.end;
  if (count < head.codes.size) return false;
  // Half of all 6-byte files parse as a lone symbol, so its padding has to vouch for it.
  if (head.codes.size === 1) return room < 8 && !reader.bits.text(reader.end, 8 * size).includes('1');
  const lengths = Array.from(head.codes.values(), (code) => code.length);
  return (
    count * Math.min(...lengths) <= LEEWAY * (room + 8) && room <= LEEWAY * (count * Math.max(...lengths) + 8)
  );
}

export function* isPrinceton(bytes: Uint8Array): Generator<void, boolean> {
  if (bytes.length > MOST_FILE_BYTES || !mayBePrinceton(bytes, bytes.length)) return false;
  return (yield* decode(PRINCETON, bytes)).fault === null;
}

/** A guess, good enough to explain a file by, but never to restore it. */
export function suspectedFormat(start: Uint8Array, size: number): CourseFormat | undefined {
  // A student who forgot the end mark altogether writes counts without it, which `isMarked` does not accept.
  const { head } = openHead(STANFORD_OLD, start);
  if (head && head.codes.size > 1) return STANFORD_OLD;
  return HEAD_VARIANTS.some((slip) => mayBePrinceton(start, size, slip)) ? PRINCETON : undefined;
}

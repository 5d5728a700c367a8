// Finds what differs between two long texts, in time that goes by the change and not by their length.
import type { Text } from '@codemirror/state';

/** How many characters at one end lie in parts that are the very same objects in both. */
function sharedLength(a: Text, b: Text, isAtEnd: boolean): number {
  if (a === b) return a.length;
  if (!a.children || !b.children) return 0;
  let shared = 0;
  for (let index = 0; index < Math.min(a.children.length, b.children.length); index++) {
    const place = isAtEnd ? -1 - index : index;
    const partOfA = a.children.at(place)!;
    const partOfB = b.children.at(place)!;
    if (partOfA !== partOfB) return shared + sharedLength(partOfA, partOfB, isAtEnd);
    // The 1 is the line break after the part. The last part has none, but the caller caps the result.
    shared += partOfA.length + 1;
  }
  return shared;
}

const LONGEST_SLICE = 4096;

/** How many characters are equal at one end, up to `most`. Whole slices compare natively, far faster than a loop. */
function equalLength(a: Text, b: Text, isAtEnd: boolean, most: number): number {
  const slice = (text: Text, from: number, to: number): string =>
    isAtEnd ? text.sliceString(text.length - to, text.length - from) : text.sliceString(from, to);
  let equal = Math.min(most, sharedLength(a, b, isAtEnd));
  for (let size = LONGEST_SLICE; size >= 1; size /= 8)
    while (equal + size <= most && slice(a, equal, equal + size) === slice(b, equal, equal + size))
      equal += size;
  return equal;
}

/** How much of the start and of the end is the same in both. The two never overlap. */
export function unchangedEnds(before: Text, after: Text): { keepStart: number; keepEnd: number } {
  const shorter = Math.min(before.length, after.length);
  const keepStart = equalLength(before, after, false, shorter);
  return { keepStart, keepEnd: equalLength(before, after, true, shorter - keepStart) };
}

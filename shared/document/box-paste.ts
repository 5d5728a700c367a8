// A paste into a box, followed through later edits, so that it can still be taken out and used as a table.
import { Text } from '@codemirror/state';
import { inputOf, type Box, type Boxes, type TextDocument } from './document';
import { unchangedEnds } from './text-change';

export interface BoxPaste {
  box: Box;
  /** The document before the paste. */
  before: TextDocument;
  /** The box's text just after the paste, and where in it the paste lies. */
  text: Text;
  from: number;
  to: number;
}

/**
 * The paste as it now stands, with what has been typed in or beside it, and the boxes without it. Null once an edit
 * has crossed its edge, or has replaced most of it.
 */
export function findPaste(
  { box, before, text, from, to }: BoxPaste,
  document: TextDocument,
): { pasted: Text; boxes: Boxes } | null {
  const now = document[box];
  const { keepStart, keepEnd } = unchangedEnds(text, now);
  const after = text.length - to;
  // One edit reaches from its first change to its last. It must lie inside the paste, or wholly after it.
  const isWithin = keepStart >= to || (keepStart >= from && keepEnd >= after);
  const removed = text.length - keepStart - keepEnd;
  if (inputOf(document) !== box || !isWithin || 2 * removed > to - from) return null;

  const end = keepStart > to ? to : now.length - after;
  const { direction, message, bits, typed } = before;
  // A box that showed only the app's sample, or what follows from the other box, has no text of the user's to keep.
  const wasOwn = inputOf(before) === box && typed[box] !== 'sample' && typed[box] !== 'nothing';
  const rest = wasOwn
    ? now.replace(from, end, Text.empty)
    : typed[box] === 'sample'
      ? Text.empty
      : before[box];
  const boxes = { direction, message, bits, typed: rest.length > 0 ? typed : { ...typed, [box]: 'nothing' } };
  return { pasted: now.slice(from, end), boxes: { ...boxes, [box]: rest } };
}

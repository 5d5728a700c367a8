import type { Transaction } from '@codemirror/state';
import { draftOf, type Draft } from '../../shared/views/mirror';

/** Edits that lie further apart than this make a new base. */
const WIDEST_EDIT = 1 << 16;

/** The draft after an edit, in time that does not grow with the text. */
export function revise(draft: Draft, { changes, newDoc }: Transaction): Draft {
  let [keepStart, keepEnd] = [newDoc.length, newDoc.length];
  changes.iterChangedRanges((_from, _to, from, to) => {
    keepStart = Math.min(keepStart, from);
    keepEnd = newDoc.length - to;
  });
  const wider = [Math.min(keepStart, draft.keepStart), Math.min(keepEnd, draft.keepEnd)];
  const isNear = newDoc.length - wider[0] - wider[1] <= WIDEST_EDIT;
  if (isNear) [keepStart, keepEnd] = wider;
  const { base } = isNear ? draft : draftOf(draft.text);
  const insert = newDoc.sliceString(keepStart, newDoc.length - keepEnd);
  const text = base.text.slice(0, keepStart) + insert + base.text.slice(base.text.length - keepEnd);
  return { base, text, keepStart, keepEnd, insert };
}

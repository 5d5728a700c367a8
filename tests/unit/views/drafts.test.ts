import { EditorState } from '@codemirror/state';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { revise } from '../../../renderer/editor/drafts';
import { draftOf, Mirror, splitPatch } from '../../../shared/views/mirror';
import { prose } from '../../support/inputs';

const edit = fc.record({
  place: fc.oneof(fc.nat(20), fc.nat(), fc.constant(Infinity)),
  removed: fc.constantFrom(0, 1, 5, 80_000),
  insert: fc.constantFrom('', 'x', 'a\nb', 'y'.repeat(600_000)),
  isSent: fc.boolean(),
});

test('whatever is edited, and whichever drafts are sent, the other end has the same text', () => {
  fc.assert(
    fc.property(fc.constantFrom('', 'short', String(prose(150_000))), fc.array(edit), (doc, edits) => {
      let state = EditorState.create({ doc, extensions: EditorState.lineSeparator.of('\n') });
      let draft = draftOf(doc);
      const [sender, receiver] = [new Mirror(), new Mirror()];
      for (const { place, removed, insert, isSent } of edits) {
        if (isSent) {
          const { pieces, last } = splitPatch(sender.send('text', draft));
          for (const piece of pieces) receiver.receivePiece('text', piece);
          expect(receiver.receive('text', last) === String(state.doc)).toBe(true);
        }
        const from = Math.min(place, state.doc.length);
        const transaction = state.update({
          changes: { from, to: Math.min(from + removed, state.doc.length), insert },
        });
        if (transaction.docChanged) draft = revise(draft, transaction);
        state = transaction.state;
        expect(draft.text === String(state.doc)).toBe(true);
      }
    }),
    { numRuns: 200 },
  );
});

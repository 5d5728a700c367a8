import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textOf } from '../../../shared/document/document';
import { Mirror, splitPatch } from '../../../shared/app/text/mirror';
import { TextMirror } from '../../../shared/app/text/text-mirror';
import { prose } from '../../support/inputs';

const edit = fc.record({
  place: fc.oneof(fc.nat(20), fc.nat(), fc.constant(Infinity)),
  removed: fc.constantFrom(0, 1, 5, 80_000),
  insert: fc.constantFrom('', 'x', 'a\nb', 'y'.repeat(600_000)),
  isSent: fc.boolean(),
  isUndone: fc.boolean(),
});

test('whatever is edited or undone, and whichever texts are sent, both ends have the same', () => {
  fc.assert(
    fc.property(fc.constantFrom('', 'short', String(prose(150_000))), fc.array(edit), (start, edits) => {
      const texts = [textOf(start)];
      const [window, worker] = [new TextMirror(), new Mirror()];
      const pass = (from, to, text) => {
        const { pieces, last } = splitPatch(from.send('text', text));
        for (const piece of pieces) to.receivePiece('text', piece);
        return to.receive('text', last);
      };
      for (const { place, removed, insert, isSent, isUndone } of edits) {
        const text = texts.at(-1)!;
        if (isSent) {
          const received = pass(window, worker, text);
          expect([received === String(text), pass(worker, window, received).eq(text)]).toEqual([true, true]);
        }
        const from = Math.min(place, text.length);
        texts.push(
          isUndone ? texts[0] : text.replace(from, Math.min(from + removed, text.length), textOf(insert)),
        );
      }
    }),
    { numRuns: 100 },
  );
});

test('a key in a book crosses as that key alone', () => {
  const [mirror, book] = [new TextMirror(), textOf(String(prose(150_000)))];
  mirror.send('text', book);
  expect(mirror.send('text', book.replace(70_000, 70_000, textOf('§')))).toEqual({
    keepStart: 70_000,
    keepEnd: book.length - 70_000,
    insert: '§',
  });
});

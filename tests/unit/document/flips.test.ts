// Turning the app's tree into the book's.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pathOf } from '../../../shared/textbook/code/code-tree';
import { storyOf } from '../../../shared/views/story';
import { Desk } from '../../support/documents';

const leftToRight = ({ view: { tree, rows } }: Desk) =>
  rows
    .toSorted((a, b) => tree.x[pathOf(tree, a.code).at(-1)!] - tree.x[pathOf(tree, b.code).at(-1)!])
    .map(({ symbol }) => symbol)
    .join('');

test('a flip moves two branches, and 0 on the right moves none', () => {
  const desk = Desk.faced().flip('1');
  expect([leftToRight(desk), desk.codes.A, desk.codes.F]).toEqual(['CBADFE', '10', '1110']);
  desk.act({ kind: 'choose-zero-side', zeroSide: 'right' });
  expect([leftToRight(desk), desk.codes.A, desk.codes.F]).toEqual(['CBADFE', '01', '0001']);
  expect(desk.flip('0').view.flipCount).toBe(0);
});

test("a flip in the user's own tree rewrites their codes", () => {
  const desk = new Desk().paste('codes', 'a 0\nb 10\nc 11').act({ kind: 'flip-codes', path: '' });
  expect(desk.cells).toEqual(['a 1', 'b 00', 'c 01']);
});

test('the steps build the tree that is shown, however it is turned', () => {
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom('', '0', '1')),
      fc.boolean(),
      fc.constantFrom('left', 'right'),
      (paths, swap, zeroSide) => {
        const desk = new Desk().set({ swap }).act({ kind: 'choose-zero-side', zeroSide });
        for (const path of paths) desk.flip(path);
        const [build] = storyOf(desk.document, desk.view);
        const { roots, node } = build.step(build.length - 1).picture;
        const spell = (at: number, path: string) =>
          node(at).name === null
            ? node(at).children.flatMap((child, bit) => spell(child, path + bit))
            : [[node(at).name, path]];
        expect(Object.fromEntries(spell(roots[0], ''))).toEqual(
          Object.fromEntries(desk.view.rows.map(({ name, code }) => [name, code])),
        );
      },
    ),
    { numRuns: 40 },
  );
});

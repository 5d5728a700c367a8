// What Text shows for ordinary exercises.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { summarise } from '../../../renderer/text/figures/summary-words';
import { describeCheck } from '../../../renderer/text/check-words';
import { documentOf, exerciseOf } from '../../../shared/document/document';
import { writeExercise } from '../../../shared/export/exercise';
import { readExercise } from '../../../shared/import/exercise';
import { forksOf } from '../../../shared/textbook/code/flips';
import { pathOf } from '../../../shared/textbook/code/code-tree';
import { storyOf } from '../../../shared/views/story';
import { exportRequest } from '../../../shared/views/text-view';
import { Desk } from '../../support/documents';

const golden = (name: string) =>
  readFileSync(new URL(`../../fixtures/exports/${name}`, import.meta.url), 'utf8');
const opened = (name: string) => new Desk(documentOf(readExercise(golden(name))));
const faced = () =>
  new Desk().paste('weights', 'A 32%, B 25%, C 18%, D 12%, E 8%, F 5%').type('message', 'FACED');

function check(desk: Desk) {
  const { heading, tone, lines } = describeCheck(desk.view, desk.document.codes.origin);
  return `${heading} (${tone}) ${lines.map(({ sentence }) => sentence).join(' ')}`;
}

function flip(desk: Desk, path: string) {
  const { tree, rows } = desk.view;
  const fork = forksOf(
    tree,
    rows.map(({ symbol }) => symbol),
  )[pathOf(tree, path).at(-1)!]!;
  return desk.act({ kind: 'flip', fork });
}

describe('the check', () => {
  const abracadabra = () =>
    new Desk()
      .type('message', 'ABRACADABRA')
      .choose('codes')
      .paste('codes', 'A 1\nB 01\nR 001\nC 0001\nD 0000');

  test('goes by the message now in the box, and in Decode not by length', () => {
    expect(check(abracadabra())).toMatch(/^Right \(good\).*for the message: 23 bits/);
    expect(check(abracadabra().type('message', 'AABBRRCCDD'))).toMatch(
      /^Not right \(bad\).*28 bits where 24/,
    );
    expect(check(abracadabra().type('message', 'AABBRRCCDD').turn('decode'))).toMatch(/^A valid code/);
  });

  test('goes by the Weight column before the message, and rings the first wrong merge', () => {
    const desk = faced().choose('codes').paste('codes', 'A 0\nB 10\nC 110\nD 1110\nE 11110\nF 11111');
    for (const direction of ['encode', 'decode'] as const)
      expect(check(desk.turn(direction))).toMatch(
        /^Not right.*Merge 4 joins “B” and \{C D E F\}.*\{C D E F\} weighs 43%, but “A” at 32% is lighter/,
      );
    expect(desk.view.marked).toEqual([pathOf(desk.view.tree, '1')[1]]);
  });

  test('never goes by the sample, and waits for an unfinished table', () => {
    const desk = new Desk().choose('codes').paste('codes', 'A 00\nB 01\nC 1');
    expect(check(desk)).toMatch(/^A valid code.*type the message or fill in the Weight column/);
    expect(check(desk.act({ kind: 'fill', row: 0, field: 'weight', values: ['9', '1', '1'] }))).toMatch(
      /^Not right/,
    );
    expect(check(desk.act({ kind: 'fill', row: 2, field: 'code', values: [''] }))).toMatch(
      /^Unfinished \(plain\).*“C” has no code yet/,
    );
  });

  test('calls a table right that is as short as any, though no run gives it', () => {
    const desk = new Desk().paste('weights', 'a 2, b 2, c 3, d 3').paste('codes', 'a 00\nc 01\nb 10\nd 11');
    expect(check(desk)).toMatch(/^Right \(good\).*no run of Huffman's algorithm gives this tree/);
  });

  test("does not turn red for the app's own longer codes", () => {
    expect(check(Desk.example('Shannon–Fano').choose('codes'))).toMatch(
      /^The app’s codes[^(]*\(plain\).*Not optimal/,
    );
  });
});

describe('the figures', () => {
  test('lead with the code where weights are given, and name every baseline', () => {
    expect(summarise(faced().view)).toMatchObject({
      headline: '2.38 bits a symbol',
      saving: { amount: '20.7% smaller', baseline: 'than fixed-length' },
      lines: ['Fixed-length 3 bits, entropy 2.35.', 'The message: 15 bits (fixed-length 15, UTF-8 40).'],
    });
    expect(summarise(new Desk().view).saving).toMatchObject({
      amount: '64.4% smaller',
      baseline: 'than UTF-8',
    });
  });

  test('are worked term by term', () => {
    const [length, entropy] = new Desk().type('message', 'BANANA').view.working!;
    expect(length.lines.slice(1)).toEqual(['= (3×1 + 2×2 + 1×2) / 6', '= 9 / 6', '= 1.5 bits a symbol']);
    expect(entropy.lines.slice(1)).toEqual([
      '= −((3/6) log₂ (3/6) + (2/6) log₂ (2/6) + (1/6) log₂ (1/6))',
      '= 0.5 + 0.5283 + 0.4308',
      '= 1.4591 bits a symbol',
    ]);
    expect(faced().view.working![0].lines[1]).toBe('= 0.32×2 + 0.25×2 + 0.18×2 + 0.12×3 + 0.08×4 + 0.05×4');
  });

  test('keep percentages, and note a total that is off', () => {
    expect([faced().cells[0], faced().view.tree.weightLabels[0], faced().view.notes]).toEqual([
      'A 32%',
      '100%',
      [],
    ]);
    expect(new Desk().paste('weights', 'a 60%, b 50%').view.notes.join()).toContain('total 110%, not 100%');
    expect(new Desk().paste('weights', 'a 0.6, b 0.5').view.notes.join()).toContain('total 1.1, not 1');
    expect(new Desk().paste('weights', 'a 60, b 50').view.notes).toEqual([]);
  });
});

describe("the book's tree", () => {
  const leftToRight = ({ view: { tree, rows } }: Desk) =>
    rows
      .toSorted((a, b) => tree.x[pathOf(tree, a.code).at(-1)!] - tree.x[pathOf(tree, b.code).at(-1)!])
      .map(({ symbol }) => symbol)
      .join('');

  test('a flip moves two branches, and 0 on the right moves none', () => {
    const desk = flip(faced(), '1');
    expect([leftToRight(desk), desk.codes.A, desk.codes.F]).toEqual(['CBADFE', '10', '1110']);
    desk.act({ kind: 'choose-zero-side', zeroSide: 'right' });
    expect([leftToRight(desk), desk.codes.A, desk.codes.F]).toEqual(['CBADFE', '01', '0001']);
    expect(flip(desk, '0').view.flipCount).toBe(0);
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
          for (const path of paths) flip(desk, path);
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
});

describe('what is stored', () => {
  const turned = () =>
    flip(new Desk().paste('weights', 'a 50%\n= 25%\nspace 15%\n_ 10%'), '1')
      .type('message', 'a = a')
      .act({ kind: 'choose-zero-side', zeroSide: 'right' })
      .set({ hex: true })
      .type('bits', '1f');

  test.each([
    ['merges-markdown', 'merges-1.md'],
    ['merges-latex', 'merges-1.tex'],
    ['merges-html', 'merges-1.html'],
    ['merges-svg', 'merges-1.svg'],
    ['tree-latex', 'tree-1.tex'],
    ['html', 'table-1.html'],
  ] as const)('the %s export is as in version 1', (format, name) => {
    expect(exportRequest(turned().request, format)).toBe(golden(name));
  });

  test('an exercise is written as in version 2, and opens whole', () => {
    expect(writeExercise(exerciseOf(turned().document))).toBe(golden('exercise-2.json'));
    expect(exerciseOf(opened('exercise-2.json').document)).toEqual(exerciseOf(turned().document));
  });

  test.each(['exercise-1.json', 'exercise-1-variants.json'])(
    '%s shows its held counts, and keeps its own weights',
    (name) => {
      const desk = opened(name).choose('codes');
      expect(desk.cells).toEqual(['a 2 0', 'space 1 1']);
      expect(desk.choose('weights').cells).toEqual(['a1 1/3', 'unfinished']);
      expect([String(desk.document.message), String(desk.document.bits)]).toEqual(['a a\r\n', '0 1 0']);
    },
  );

  test("a released run's kept work opens with its verdict", () => {
    const desk = opened('text-1.json');
    expect([desk.boxes, desk.cells[0]]).toEqual([{ message: 'BAD', bits: '01 1 0000' }, 'A 5 1']);
    expect(check(desk)).toMatch(/^Right/);
    expect([desk.turn('encode').boxes.message, desk.choose('weights').cells]).toEqual([
      'ABRACADABRA',
      ['x 3', 'y 1'],
    ]);
  });
});

test('codes pasted over cleared ones leave no empty row behind', () => {
  const desk = new Desk().paste('codes', 'a 0\nb 10\nc 11').paste('weights', 'a 3\nb 1').choose('codes');
  desk.act({ kind: 'clear-table', field: 'code' }).paste('codes', 'a 0\nb 1');
  expect(desk.cells).toEqual(['a 3 0', 'b 1 1']);
});

test("the symbols that a table lacks are added to the user's rows, and take the place of the app's", () => {
  const desk = new Desk().choose('codes').type('message', 'a ba');
  expect(check(desk)).toMatch(/^The app’s codes, until you type yours \(plain\)/);
  expect(desk.act({ kind: 'add-missing-symbols' }).cells).toEqual(['a', 'space', 'b']);
  desk.paste('codes', 'a 0\nx 10').act({ kind: 'add-missing-symbols' });
  expect(desk.cells).toEqual(['a 0', 'x 10', 'space', 'b']);
});

test("a sample's count of 1 that is left among percentages is a fault, not 100%", () => {
  const desk = new Desk().choose('weights');
  desk.act({ kind: 'fill', row: 0, field: 'weight', values: ['30%', '25%', '20%', '10%', '10%', '5%'] });
  expect(() => desk.view).toThrow('Row 7: 1 stands among percentages.');
});

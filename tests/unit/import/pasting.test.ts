// What becomes of a question or a list, wherever it is pasted.
import { Text } from '@codemirror/state';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { classifyPaste } from '../../../shared/document/pasting';
import { kindToOffer } from '../../../shared/import/guess-kind';
import { attemptTable } from '../../../shared/import/read-table';
import { viewTable } from '../../../shared/views/table-view';
import { Desk } from '../../support/documents';

const rows = (text: string, choices = {}) =>
  attemptTable(text, 'weights', choices).table?.entries.map(({ symbol, weight }) => `${symbol}=${weight}`);

test('prose always has a preview, in which a click takes or leaves a piece', () => {
  const text = '2. The letters k, m and w have counts 5, 9, 2 and 4, as has rest.';
  expect(
    viewTable('So k occurs 5 times and m 9 times.', 'weights', null).preview?.marked?.pieces.filter(
      ({ takenAs }) => takenAs,
    ),
  ).toEqual([
    { from: 3, to: 4, takenAs: 'symbol' },
    { from: 12, to: 13, takenAs: 'value' },
    { from: 24, to: 25, takenAs: 'symbol' },
    { from: 26, to: 27, takenAs: 'value' },
  ]);
  expect(rows(text)).toBeUndefined();
  expect(rows(text, { toggled: [text.indexOf('9')] })).toEqual(['k=5', 'm=2', 'w=4']);
  expect(rows(text, { toggled: [text.indexOf('rest')] })).toEqual(['k=5', 'm=9', 'w=2', 'rest=4']);
});

test('a table that reads both upright and sideways is asked about', () => {
  const { table, isClean, otherRoles } = attemptTable('x,3,0\np,1,1\n', 'weights');
  expect([isClean, table?.notes.join()]).toEqual([false, expect.stringContaining('also reads sideways')]);
  expect(rows('x,3,0\np,1,1\n', { roles: otherRoles })).toEqual(['3=1', '0=1']);
});

test('a question in any frame gives its own symbols and numbers', () => {
  const listed = (items: unknown[], last: string) => `${items.slice(0, -1).join(', ')}${last}${items.at(-1)}`;
  const bodies = [
    (symbols, counts, last) =>
      `The symbols ${listed(symbols, last)} have the counts ${listed(counts, last)}.`,
    (symbols, counts, last) =>
      `Counts of ${listed(counts, last)} belong to the letters ${listed(symbols, last)}.`,
    (symbols, counts, last) =>
      `We find that ${listed(
        symbols.map((symbol, at) => `${symbol} occurs ${counts[at]} times`),
        last,
      )}.`,
    (symbols, counts, last) =>
      `Suppose that ${listed(
        symbols.map((symbol, at) => `f(${symbol}) = ${counts[at]}`),
        last,
      )}.`,
  ];
  fc.assert(
    fc.property(
      fc
        .constantFrom('abcdekmstx', 'ABCDEKMSTX')
        .chain((letters) => fc.shuffledSubarray([...letters], { minLength: 3 })),
      fc.array(fc.integer({ min: 2, max: 99 }), { minLength: 10, maxLength: 10 }),
      fc.constantFrom(...bodies),
      fc.constantFrom(', ', ' and ', ', and ', ' und '),
      fc.constantFrom('', '3. ', 'Exercise 12: ', '(b) ', 'A file has 500 characters. '),
      fc.constantFrom('', ' (4 marks)', ' Find a code. [10]', '\nDraw the tree in 2 colours.'),
      (symbols, numbers, body, last, before, after) => {
        const counts = numbers.slice(0, symbols.length);
        expect(rows(before + body(symbols, counts, last) + after)).toEqual(
          symbols.map((symbol, at) => `${symbol}=${counts[at]}`),
        );
      },
    ),
  );
});

test.each([
  ['A file contains a, e, i with frequencies 10, 15, 12', 'weights'],
  ['The letters k, m, w and z have counts 5, 9 and 2.', 'weights'],
  ['a\t45\nb\t13', 'weights'],
  ['A=0, B=10, C=11', 'codes'],
  ['((a b) c)', 'codes'],
  ['Given the code A = 0, B = 10, C = 110, D = 111, decode 0101100111.', 'codes'],
  ['go go gophers', null],
  ['0101 1100 1010 0001', null],
  ['We met on 3 May and left on 12 June, a day late.', null],
  ['I have 2 cats', null],
])('%j is offered as %s', (text, kind) => expect(kindToOffer(text)).toBe(kind));

test.each([
  ['symbol', 'a, e, i and o', ['a', 'e', 'i', 'o']],
  ['symbol', "{'a', ' ', ','}", ['a', 'space', ',']],
  ['symbol', 'A B C', ['A', 'B', 'C']],
  ['symbol', 'sun\train\tfog', ['sun', 'rain', 'fog']],
  ['weight', '10, 15, 12 and 3.', ['10', '15', '12', '3']],
  ['weight', '0,4; 0,35; 0,25', ['0,4', '0,35', '0,25']],
  ['weight', '10,15,12', ['10', '15', '12']],
  ['code', '0 10 11', ['0', '10', '11']],
  ['symbol', 'New York', 'cell'],
  ['weight', '0,25', 'cell'],
  ['weight', '1 000', 'cell'],
  ['code', '1 0 1', 'cell'],
  ['symbol', 'a 5, b 3', 'table'],
  ['symbol', 'a,5', 'table'],
  ['symbol', 'k×7、m×3', 'table'],
  ['symbol', '((a b) c)', 'table'],
] as const)('in a cell for a %s, %j is %j', (field, text, meant) => {
  expect(classifyPaste(text, field, true)).toEqual(
    typeof meant === 'string' ? { kind: meant } : { kind: 'column', values: meant },
  );
});

test("a question's codes come with its bits, and without the last question's weights", () => {
  const table = attemptTable('Given A = 0, B = 10, C = 11, decode 0101100.', 'codes').table!;
  const desk = new Desk()
    .paste('weights', 'x 3\ny 1')
    .act({ kind: 'move-to-table', table, box: 'message', rest: Text.empty });
  expect([desk.cells, desk.boxes.message]).toEqual([['A 0', 'B 10', 'C 11'], 'ABCAA']);
  expect(desk.choose('weights').cells).toEqual(['x 3', 'y 1']);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UserError } from '../../../shared/failure';
import { decodeText } from '../../../shared/import/text/decode-text';
import { exportText } from '../../../shared/export/export';
import { parseWeight } from '../../../shared/import/numbers';
import { attemptTable, readTable } from '../../../shared/import/read-table';
import { encode, fromWeights } from '../../support/exercises';
import { layouts, tables, writeTable } from '../../support/table-layouts';

const runs = { numRuns: 10 * fc.readConfigureGlobal().numRuns! };
const AWKWARD = [
  ...'ab01,;:=|"\'\\ \t\n\r<>{}[]-+@#%/.e`\0😀é“”',
  'space',
  'U+0041',
  'symbol',
  'weight',
  'code',
  'total',
  '\\n',
  '":',
  '---',
  'true',
];
const awkward = (maxLength: number) =>
  fc.string({ unit: fc.constantFrom(...AWKWARD), minLength: 1, maxLength, size: 'max' });

test('any text gives a usable table or a message for the user', () => {
  const texts = fc.oneof(
    awkward(30),
    fc.json(),
    fc.uint8Array().map((bytes) => decodeText(bytes)?.text ?? ''),
  );
  fc.assert(
    fc.property(texts, fc.constantFrom('weights', 'codes', 'lengths'), (text, kind) => {
      try {
        const table = readTable(text, kind);
        expect(encode('', { kind, ...table }).code.codes.join()).toMatch(/^[01]+(,[01]+)*$/);
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
      }
    }),
    runs,
  );
});

test('any exported table imports unchanged', () => {
  const symbol = fc.oneof(awkward(1), awkward(3), fc.string({ unit: 'binary', minLength: 1, maxLength: 2 }));
  const weight = fc.constantFrom(
    '1',
    '7',
    '1000',
    '1.125',
    '0.1',
    '1/3',
    '22/7',
    '0.0000001',
    '12345678901234567890',
  );
  const rowLists = fc.uniqueArray(fc.tuple(symbol, weight), {
    minLength: 1,
    maxLength: 6,
    selector: ([name]) => name,
  });
  fc.assert(
    fc.property(
      rowLists,
      fc.constantFrom('csv', 'json', 'markdown'),
      fc.constantFrom('weights', 'codes'),
      (rows, format, kind) => {
        const weights = Object.fromEntries(rows);
        const result = encode('', fromWeights(weights));
        const expected = Object.entries(weights).map(([symbol, weight], row) => ({
          symbol,
          weight,
          code: result.code.codes[row],
        }));
        expect(readTable(exportText(result.exercise, result, format), kind).entries).toEqual(expected);
      },
    ),
    runs,
  );
});

test('a table in any layout gives that table or a refusal, and seldom a refusal', () => {
  let [read, refused] = [0, 0];
  fc.assert(
    fc.property(tables, layouts, (table, layout) => {
      const { kind, symbols, values } = table;
      const attempt = attemptTable(writeTable(table, layout), kind);
      if (!attempt.table) return void refused++;
      read++;
      // Bare numbers in any but the plainest layout are the same text as another table. That must be said.
      const isHeadless = layout.header === null || layout.syntax === 'uniq';
      const isPlain = layout.shape === 'upright' && layout.syntax !== 'uniq';
      const isDoubted = attempt.table.notes.some((note) => note.includes(', though '));
      // The headings x and p are no help, since they are also symbols.
      const hasLetterHeadings = layout.shape === 'sideways' && /\bx\b/.test(writeTable(table, layout));
      if (
        (isHeadless || hasLetterHeadings) &&
        !isPlain &&
        symbols.some((symbol) => /\d/.test(symbol[0])) &&
        isDoubted
      )
        return;
      const found = attempt.table.entries.map((entry) => [
        entry.symbol,
        kind === 'codes' ? entry.code : entry.weight,
      ]);
      const expected = symbols.map((symbol, row) => [
        symbol,
        kind === 'codes' ? values[row] : parseWeight(values[row], '.').weight,
      ]);
      // Some texts give one table in two orders: "2,_" over "1,2" sideways, and "5 4" over "4 5" with the values first.
      const readsBothWays =
        (symbols.length === 2 && symbols[0] === values[1]) ||
        symbols.every((symbol, row) => values[symbols.indexOf(values[row])] === symbol);
      if (isHeadless && readsBothWays) expect(found.toSorted()).toEqual(expected.toSorted());
      else expect(found).toEqual(expected);
    }),
    runs,
  );
  expect(refused).toBeLessThan(read / 50);
});

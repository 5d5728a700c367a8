// Tables as textbooks, web pages and programs print them.
import { expect, test } from 'vitest';
import { readTable } from '../../../shared/import/read-table';
import { buildCode } from '../../../shared/textbook/build-code';
import { DEFAULT_OPTIONS } from '../../../shared/textbook/options';
import CASES from '../../fixtures/tables.json';

function read({ text, read: kind, flags = [] }) {
  const roles = flags[0] === '--columns' ? flags[1].split(',') : undefined;
  const table = readTable(text, kind, { roles, charCodes: flags.includes('--char-codes') });
  const { symbols, codes } = buildCode(table, DEFAULT_OPTIONS);
  const values = kind === 'weights' ? table.entries.map(({ weight }) => Number(weight)) : codes;
  return {
    values: Object.fromEntries(symbols.map((symbol, row) => [symbol, values[row]])),
    notes: table.notes,
  };
}

test.each(CASES)('$name', (example) => {
  if (example.right === null) return expect(() => read(example)).toThrow(/^Line \d/);
  const { values, notes } = read(example);
  expect(values).toEqual(example.right);
  if (example.note) expect(notes).not.toEqual([]);
});

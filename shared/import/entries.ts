// Checks the rows of a table, whether they came from a file, a paste or the grid.
import { LIMITS, tooLarge } from '../textbook/limits';
import type { TableEntry } from '../textbook/options';
import { quotedName } from '../textbook/symbol-names';
import { UserError } from '../failure';
import { formatCount } from '../units';
import { findDecimalMark, parseWeight } from './numbers';

export type TableKind = 'weights' | 'codes';

export interface RawRow {
  /** Such as "line 3". */
  place: string;
  symbol: string;
  weight?: string;
  code?: string;
}

export function badTable(message: string): UserError {
  return new UserError('bad-table', message);
}

export function badRow(place: string, cause: string): UserError {
  return badTable(`${place[0].toUpperCase()}${place.slice(1)}: ${cause}`);
}

export function expectFewEnoughRows(count: number): void {
  if (count > LIMITS.tableRows)
    throw tooLarge(`A table can have ${formatCount(LIMITS.tableRows)} rows at most.`);
}

export function looksLikeCode(cell: string): boolean {
  return /^[01][01\s]*$/.test(cell);
}

function checkCode(cell: string): { code: string } | { fault: string } {
  if (!looksLikeCode(cell)) return { fault: `“${cell}” is not a code. A code is made of 0s and 1s.` };
  const code = cell.replace(/\s/g, '');
  return code.length > LIMITS.codeLength
    ? { fault: `this code has over ${formatCount(LIMITS.codeLength)} bits.` }
    : { code };
}

/** Beside 50%, a plain 0.3 is clear, but a plain 30 has most likely lost its sign. */
function expectOneUnit(rows: RawRow[], weights: ReturnType<typeof parseWeight>[]): void {
  if (!rows.some((row) => row.weight?.endsWith('%'))) return;
  const plain = rows.find(
    (row, index) =>
      !row.weight?.endsWith('%') && 'weight' in weights[index] && Number(weights[index].weight) > 1,
  );
  if (plain)
    throw badRow(
      plain.place,
      `${plain.weight} stands among percentages. Write ${plain.weight}%, or drop the other signs.`,
    );
}

/** The column that `kind` asks for must be sound. The other is kept only if it is sound in every row. */
export function checkRows(rows: RawRow[], kind: TableKind, { pointsMayGroup = false } = {}): TableEntry[] {
  expectFewEnoughRows(rows.length);
  const mark = findDecimalMark(
    rows.map((row) => row.weight ?? ''),
    pointsMayGroup,
  );
  const weights = rows.map((row) => parseWeight(row.weight ?? '', mark));
  const codes = rows.map((row) => checkCode(row.code ?? ''));
  const places = new Map<string, string>();

  rows.forEach(({ place, symbol, weight, code }, index) => {
    if (symbol === '') throw badRow(place, 'the symbol is missing. Write a space as “space”.');
    if (symbol.length > LIMITS.labelLength)
      throw badRow(place, `a symbol can have ${LIMITS.labelLength} characters at most.`);
    if (places.has(symbol))
      throw badRow(place, `${quotedName(symbol)} is a duplicate of ${places.get(symbol)}.`);
    places.set(symbol, place);
    const [name, cell, value] =
      kind === 'weights' ? ['weight', weight, weights[index]] : ['code', code, codes[index]];
    if (!cell) throw badRow(place, `${quotedName(symbol)} has no ${name}.`);
    if ('fault' in value) throw badRow(place, value.fault);
  });

  if (kind === 'weights') expectOneUnit(rows, weights);
  const [hasWeights, hasCodes] = [weights, codes].map((column) =>
    column.every((value) => !('fault' in value)),
  );
  const entries: TableEntry[] = rows.map(({ symbol }, index) => ({
    symbol,
    ...(hasWeights && weights[index]),
    ...(hasCodes && codes[index]),
  }));
  if (kind === 'weights' && entries.length > 0 && entries.every((entry) => entry.weight === '0')) {
    throw badTable('Every weight is zero, so there is nothing to build a code from.');
  }
  return entries;
}

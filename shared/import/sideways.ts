import { isOneSymbol, isValue, type Row } from './cells';

/** Books print the symbols along one line and their values below. Any other table comes back as it is. */
export function turnUpright(rows: Row[]): Row[] {
  const [symbols, ...values] = rows.map(({ cells }) => cells);
  const isSideways =
    values.length > 0 &&
    values.length <= 2 &&
    symbols.length > 3 &&
    symbols.slice(1).every((cell) => isOneSymbol(cell) || /^\p{L}\d+$/u.test(cell)) &&
    symbols.slice(1).some((cell) => !isValue(cell)) &&
    values.every((cells) => cells.length === symbols.length && cells.slice(1).every(isValue));
  if (!isSideways) return rows;
  return symbols.map((_, column) => ({
    place: `column ${column + 1}`,
    cells: rows.map(({ cells }) => cells[column]),
  }));
}

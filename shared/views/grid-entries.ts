import { checkRows, type TableKind } from '../import/entries';
import type { TableEntry } from '../textbook/options';
import { symbolInGrid } from '../textbook/symbol-cell';
import type { GridRow } from './text-request';

/** The checked rows of a grid, without those that were emptied. */
export function gridEntries(grid: GridRow[], kind: TableKind): TableEntry[] {
  const rows = grid.map(({ symbol, weight, code }, index) => ({
    place: `row ${index + 1}`,
    symbol: symbolInGrid(symbol),
    weight: weight.trim(),
    code: code.trim(),
  }));
  return checkRows(
    rows.filter((row) => row.symbol !== '' || (kind === 'weights' ? row.weight : row.code) !== ''),
    kind,
  );
}

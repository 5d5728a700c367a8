import { checkRows } from '../import/entries';
import { ROLE_OF, type TableKind } from '../import/roles';
import type { TableEntry } from '../textbook/options';
import { symbolInGrid } from '../textbook/symbols/symbol-cell';
import type { GridRow } from './text-request';

/** The checked rows of a grid, without those that were emptied. */
export function gridEntries(grid: GridRow[], kind: TableKind, radix = 2): TableEntry[] {
  const rows = grid.map(({ symbol, weight, code, length }, index) => ({
    place: `row ${index + 1}`,
    symbol: symbolInGrid(symbol),
    weight: weight.trim(),
    code: code.trim(),
    length: length.trim(),
  }));
  return checkRows(
    rows.filter((row) => row.symbol !== '' || row[ROLE_OF[kind]] !== ''),
    kind,
    { radix },
  );
}

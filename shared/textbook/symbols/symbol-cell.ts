import { parseSymbol } from './symbol-names';

/** The symbol in a cell of the user's grid. Blanks around it do not count, but a blank alone is itself. */
export function symbolInGrid(cell: string): string {
  return parseSymbol(cell.trim() || cell);
}

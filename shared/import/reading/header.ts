// Which of the rows above the data name its columns.
import { isBlank } from '../cells';
import type { SheetRow } from '../syntax/sheet';
import { joinHeadings, meaningOf } from './headings';

export const CAPTION =
  /^(table|tabelle|fig(ure)?|exercise|problem|question|example|homework|chapter|week|page|task|sep)\b/i;

/** Such as "Table 2. Results", however it was cut. */
export const isCaption = (cells: string[]): boolean =>
  CAPTION.test(cells[0] ?? '') && /^\S+ [\d.]+[.:] \p{L}/u.test(cells.slice(0, 3).join(' '));

export const filled = ({ cells }: SheetRow): string[] => cells.filter((cell) => !isBlank(cell));

export function isHeader(row: SheetRow, width: number, splitsHeadings: boolean): boolean {
  const cells = filled(row);
  const meanings = cells.slice(0, 100).map(meaningOf);
  const known = meanings.filter(Boolean).length;
  const isIndented = isBlank(row.cells[0]);
  if (CAPTION.test(cells[0] ?? '') || (cells.length < 2 && width > 1 && !isIndented)) return false;
  if (row.cells.length > width)
    return (
      known >= (splitsHeadings ? Math.min(2, width) : 2) && (!splitsHeadings || cells.length <= 3 * width)
    );
  // "Frequency table" over two columns is a title, though its first word would do for a heading.
  if (width > 1 && meanings[0] && !meanings[0].symbol && !meanings[0].skip && !isIndented) return known > 1;
  return known > 0 || (row.cells.length === width && width > 1);
}

/** The header's rows, which end just above `start`. A row whose first cell is blank may continue the one above. */
export function headerAbove(
  rows: SheetRow[],
  start: number,
  width: number,
  splitsHeadings: boolean,
): SheetRow[] {
  const upper = rows[start - 2];
  const lower = rows[start - 1];
  if (!lower || !isHeader(lower, width, splitsHeadings)) return [];
  const continues =
    upper &&
    !splitsHeadings &&
    isBlank(lower.cells[0]) &&
    filled(upper).length > 1 &&
    isHeader(upper, width, false);
  return continues ? [upper, lower] : [lower];
}

export function headingsOf(header: SheetRow[], width: number, splitsHeadings: boolean): string[] {
  const fitted = header.map(({ cells }) => {
    if (splitsHeadings && cells.length > width) return joinHeadings(cells, width);
    // A data frame prints no heading over its index.
    return splitsHeadings && cells.length === width - 1 ? ['', ...cells] : cells;
  });
  const length = Math.max(0, ...fitted.map((cells) => cells.length));
  return Array.from({ length }, (_, column) =>
    fitted
      .map((cells) => cells[column] ?? '')
      .join(' ')
      .trim(),
  );
}

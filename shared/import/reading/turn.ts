// Turns a sideways table upright. Books often print the symbols along one line and their values on the lines below.
import { commonest, isOneSymbol, isValue, isWord } from '../cells';
import { hasValue, SHAPE_SAMPLE, type SheetRow, type Sheet } from '../syntax/sheet';
import { isCaption } from './header';

interface Turned {
  rows: SheetRow[];
  /** The line that each column was. */
  columnPlaces: string[];
  /** Lines that do not reach across the table. */
  outside: SheetRow[];
}

/** A sheet with more lines than this is never read sideways. */
const MOST_LINES = 12;

/** Joins the first `words` cells into one label. With 0, it puts an empty label in front. */
const withLabel = (row: SheetRow, words: number): SheetRow => ({
  ...row,
  cells: [row.cells.slice(0, words).join(' '), ...row.cells.slice(words)],
});

function isOfValues({ cells }: SheetRow): boolean {
  const isSymbol = (cell: string): boolean => isOneSymbol(cell) && !isValue(cell);
  return cells.length > 1 && cells.slice(-2).every(isValue) && !cells.slice(1, SHAPE_SAMPLE).some(isSymbol);
}

/** Makes a line as wide as the table, by adding the label that it lacks or by joining a label of several words. */
function fitLabel(row: SheetRow, width: number, splitsHeadings: boolean): SheetRow {
  const { cells } = row;
  const surplus = cells.length - width;
  if (surplus === -1 && cells[0] !== '' && (!isWord(cells[0]) || cells.every(isWord)))
    return withLabel(row, 0);
  return splitsHeadings && surplus > 0 && cells.slice(0, surplus + 1).every(isWord)
    ? withLabel(row, surplus + 1)
    : row;
}

/** Null if the sheet cannot be a sideways table. `mostRows` keeps a trial short. */
export function turn({ rows, splitsHeadings = false }: Sheet, mostRows: number): Turned | null {
  if (rows.length > MOST_LINES) return null;
  const lines = rows.map((row) => {
    // A label that spans rows comes as a second cell of words.
    const spanned =
      row.cells.slice(2, -1).some(isWord) || row.cells.length < 4
        ? 0
        : row.cells.findIndex((cell) => !isWord(cell));
    const words =
      splitsHeadings && isOfValues(row) ? row.cells.findIndex(isValue) : splitsHeadings ? 0 : spanned;
    return words > 1 ? withLabel(row, words) : row;
  });
  const valued = lines.filter((row) => row.cells.length > 1 && hasValue(row) && !isCaption(row.cells));
  const last = valued.findLast(isOfValues) ?? valued.at(-1);
  if (!last) return null;
  const width = commonest([...valued, last].map(({ cells }) => cells.length));
  const fitted = lines.map((row) =>
    isValue(last.cells[0]) ||
    (hasValue(row) &&
      !isOneSymbol(row.cells[0]) &&
      !isValue(row.cells[0]) &&
      row.cells.length < width &&
      !/^\w\d/.test(row.cells[0]))
      ? row
      : fitLabel(row, width, splitsHeadings),
  );
  // A line of another width still belongs to the table, with a fault in it, unless it is short or mostly words.
  const isInside = ({ cells }: SheetRow): boolean =>
    !isCaption(cells) &&
    (cells.length === width ||
      (cells.length > Math.max(2, width / 2) &&
        cells.slice(0, SHAPE_SAMPLE).filter(isWord).length < cells.length / 2));
  const inside = fitted.filter(isInside);
  if (inside.length === 0) return null;
  const length = Math.min(mostRows, Math.max(...inside.map(({ cells }) => cells.length)));
  return {
    rows: Array.from({ length }, (_, at) => {
      const cells = inside.map((row) => row.cells[at] ?? '');
      while (cells.at(-1) === '') cells.pop();
      return { place: `column ${at + 1}`, isPartOfLine: true, cells };
    }),
    columnPlaces: inside.map(({ place }) => place),
    outside: fitted.filter((row) => !isInside(row)),
  };
}

// Finds where the data is among the rows: what stands above it, below it, and between.
import { commonest, isBlank, isOneSymbol, isValue, isWord, TOTAL, unguard } from '../cells';
import { roughValue } from '../numbers';
import { hasValue, SHAPE_SAMPLE, type SheetRow } from '../syntax/sheet';
import { CAPTION, filled, headerAbove, headingsOf, isCaption, isHeader } from './header';
import { meaningOf } from './headings';

/** What a row is taken as. `count` is a first line that gives the number of rows, and `chosen` a row that the user unticked. */
export type RowUse = 'data' | 'heading' | 'title' | 'remark' | 'total' | 'count' | 'chosen';

/**
 * Which rows of a table are data, and what the others are. It is found from the first row that has a value and the
 * commonest number of cells. That row is the `model` with which the functions here compare the others.
 */
export interface Frame {
  /** One for each row. */
  uses: RowUse[];
  /** The number of columns. A row may have more cells or fewer. */
  width: number;
  /** One for each column, or none. */
  headings: string[];
}

const STATISTIC = /^(average|avg|mean|entropy|efficiency|variance|expected|redundancy|source|note)\b/i;
/** A mistyped number, a spreadsheet's error, or a mark that stands for no value. */
const SPOILT_VALUE = /^(\d\S*( each)?|#[A-Z/]+\S*|Err:\d+|n\/?a|nan|null|none|[-–—?]+)$/i;
/** Rounded values may miss their total by this share of it, but never by more than this amount. */
const ROUNDING = { share: 0.011, most: 0.3 };

const firstCell = ({ cells }: SheetRow): string => unguard(cells.find((cell) => !isBlank(cell)) ?? '');
const shapeOf = (cell: string): string =>
  cell.replace(/\d+/g, '0').replace(/\p{L}/gu, (letter) => (letter === letter.toLowerCase() ? 'a' : 'A'));

function isComment(row: SheetRow): boolean {
  if (!/^(#+|\/\/)( +\p{L}[\p{L} ]|$)/u.test(firstCell(row))) return false;
  const [first, second = '', ...more] = filled(row);
  return (
    /\s/.test(first) ||
    ((isWord(second) || isWord(more[0] ?? '')) &&
      more.length > 1 - Number(isWord(second)) &&
      !meaningOf(second) &&
      !more.every(isValue))
  );
}

/** It starts with a word that speaks of the table, rather than with a symbol. */
function isAside(row: SheetRow): boolean {
  const first = firstCell(row);
  return (
    isWord(first) &&
    (CAPTION.test(first) || STATISTIC.test(first) || TOTAL.test(first) || meaningOf(first) !== null)
  );
}

/** Whether some column of a row is the sum of that column above it, give or take rounding. */
export function isSumOf(row: SheetRow, above: SheetRow[]): boolean {
  return row.cells.some((cell, column) => {
    const sum = above.reduce((total, { cells }) => total + (roughValue(cells[column] ?? '') || 0), 0);
    return (
      sum > 0 &&
      Math.abs(roughValue(cell) - sum) <=
        (Number.isInteger(sum) ? 0 : Math.min(ROUNDING.most, sum * ROUNDING.share))
    );
  });
}

/** A row with no value can still be data with a typing mistake in it. Then it must be refused, never skipped. */
function isMistypedData(row: SheetRow, model: SheetRow): boolean {
  const cells = filled(row);
  const column = model.cells.findIndex((cell) => !isBlank(cell) && !isValue(cell));
  const cell = row.cells[column] ?? '';
  const modelCell = model.cells[column] ?? '';
  const namesColumns = cells
    .slice(1)
    .some((other) => meaningOf(other) && (other.length > 1 || meaningOf(cells[0])));
  if (namesColumns || (cells.every(meaningOf) && cells.length > 1) || cells.length > model.cells.length + 1)
    return false;
  if (column < 0)
    return (
      cells.length > 0 &&
      cells.every((other) => isOneSymbol(other) || /^\d/.test(other)) &&
      !cells.every(meaningOf)
    );
  return (
    (!isBlank(cell) && isOneSymbol(cell)) ||
    (!isBlank(cell) &&
      row.cells.length === model.cells.length &&
      row.cells.some((other, at) => isValue(model.cells[at]) && SPOILT_VALUE.test(other))) ||
    (shapeOf(cell) === shapeOf(modelCell) && !meaningOf(cell) && cells.length > 1)
  );
}

/** From the first row of data to just past the last. */
function findBody(
  rows: SheetRow[],
  model: SheetRow,
  symbolsAreWords: boolean,
  splitsHeadings: boolean,
): [number, number] {
  const width = model.cells.length;
  const isData = (row: SheetRow): boolean => {
    if (isComment(row) || isCaption(row.cells)) return false;
    if (!hasValue(row)) return isMistypedData(row, model);
    const isProse =
      splitsHeadings &&
      row.cells.length > width &&
      row.cells.filter(isWord).length > (symbolsAreWords ? 2 : 1);
    return !isProse && (!isAside(row) || (symbolsAreWords && row.cells.length === width));
  };
  const start = rows.findIndex(isData);
  const end = rows.findLastIndex(isData) + 1;
  if (start < 0) return [0, rows.length];
  // A title with a number in it, such as "Unit 3", gives itself away by the header that follows.
  const isPlainHeader = (row: SheetRow): boolean =>
    filled(row).length > 1 && filled(row).every((cell) => isWord(cell) && meaningOf(cell));
  const headerOffset = rows.slice(start, Math.min(start + 4, end)).findIndex(isPlainHeader);
  const isTitled =
    headerOffset > 0 && rows.slice(start, start + headerOffset).every((row) => isWord(firstCell(row)));
  const hasHeader =
    start > 0 && isHeader(rows[start - 1], width, splitsHeadings) && isPlainHeader(rows[start - 1]);
  return [isTitled && !hasHeader ? start + headerOffset + 1 : start, end];
}

/**
 * Between a header and the end of the table, a row without a value is a row with a fault. So the body reaches up to
 * the header, and down over rows that start as its own do.
 */
function withFaultyRows(
  rows: SheetRow[],
  [start, end]: [number, number],
  model: SheetRow,
  symbolsAreWords: boolean,
  splitsHeadings: boolean,
): [number, number] {
  const width = model.cells.length;
  const valueColumn = model.cells.findIndex(isValue);
  const namesValues = ({ cells }: SheetRow): boolean =>
    cells.some((cell, at) => isValue(model.cells[at] ?? '') && meaningOf(cell) !== null && !/\d/.test(cell));
  const couldBeRow = (row: SheetRow): boolean =>
    valueColumn > 0 &&
    row.cells.length <= width &&
    !isBlank(row.cells[0]) &&
    !/\s\S+\s|^[([]\p{L}|:$/u.test(row.cells[0]) &&
    !isComment(row) &&
    !namesValues(row) &&
    !CAPTION.test(row.cells[0]);
  let top = start;
  while (top > 0 && couldBeRow(rows[top - 1])) top--;
  const isKnownHeader =
    top > 0 &&
    rows[top - 1].cells.length >= width &&
    namesValues(rows[top - 1]) &&
    isHeader(rows[top - 1], width, splitsHeadings);
  // Headings in another language are known only by filling the width.
  const unknownHeader =
    splitsHeadings || !symbolsAreWords
      ? -1
      : rows.slice(top, start).findLastIndex(({ cells }) => cells.length === width);
  if (!isKnownHeader && unknownHeader < 0) return [start, end];
  let bottom = end;
  while (
    symbolsAreWords &&
    bottom < rows.length &&
    couldBeRow(rows[bottom]) &&
    !isAside(rows[bottom]) &&
    !/\s/.test(rows[bottom].cells[0]) &&
    (!splitsHeadings || rows[bottom].cells.length === 1)
  )
    bottom++;
  return [isKnownHeader ? top : top + unknownHeader + 1, bottom];
}

export function findFrame(rows: SheetRow[], splitsHeadings: boolean): Frame {
  const sample = rows.slice(0, SHAPE_SAMPLE).filter((row) => hasValue(row) && !isComment(row));
  const plain = sample.filter((row) => !isAside(row));
  const models = plain.length > 0 ? plain : sample;
  const width = commonest((models.length > 0 ? models : rows).map(({ cells }) => cells.length));
  const model = models.find(({ cells }) => cells.length === width);
  if (!model) {
    const header = headerAbove(rows, 1, rows[0]?.cells.length, splitsHeadings).filter((row) =>
      filled(row).every(meaningOf),
    );
    const headings = header[0]?.cells ?? [];
    return {
      uses: rows.map((row) => (row === header[0] ? 'heading' : 'data')),
      width: headings.length || width,
      headings,
    };
  }
  // Among words, "table" and "total" are symbols like any other.
  const symbolsAreWords = plain.filter((row) => filled(row).some(isWord)).length >= plain.length / 2;
  const body = findBody(rows, model, symbolsAreWords, splitsHeadings);
  const [start, end] = withFaultyRows(rows, body, model, symbolsAreWords, splitsHeadings);
  const header = headerAbove(rows, start, width, splitsHeadings);
  const lastHeader = header.at(-1)?.cells;

  const uses = rows.map((row, index): RowUse => {
    if (index < start) return header.includes(row) ? 'heading' : 'title';
    if (index >= end) return TOTAL.test(firstCell(row)) ? 'total' : 'remark';
    // A table that ran over several pages repeats its header.
    if (lastHeader && row.cells[0] === lastHeader[0] && row.cells.join() === lastHeader.join())
      return 'heading';
    return isComment(row) ? 'remark' : 'data';
  });
  const first = rows[start];
  const last = rows[end - 1];
  const isUnnamed = width > 1 && last.cells[model.cells.findIndex((cell) => cell !== '')] === '';
  const mayBeTotal = TOTAL.test(firstCell(last)) || /^[Σ∑]$/.test(firstCell(last)) || isUnnamed;
  if (end - start > 2 && mayBeTotal && isSumOf(last, rows.slice(start, end - 1))) uses[end - 1] = 'total';
  // Programming exercises start with the number of rows.
  const count = end - start - 1;
  if (count > 1 && header.length === 0 && first.cells.join() === String(count) && !first.isPartOfLine)
    uses[start] = 'count';

  const headings = headingsOf(header, width, splitsHeadings);
  const isNamed = !splitsHeadings && headings.filter(meaningOf).length > 1 && header.length === 1;
  return { uses, headings, width: isNamed ? headings.length : width };
}

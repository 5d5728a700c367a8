// Finds the separator, the header and the columns of a table that was typed, pasted or saved by a spreadsheet.
import {
  isOneSymbol,
  isValue,
  splitCells,
  splitLines,
  SEPARATORS,
  symbolInCell,
  TOTAL,
  unguard,
  type Line,
  type Row,
  type Separator,
} from './cells';
import { badRow, expectFewEnoughRows, looksLikeCode, type RawRow, type TableKind } from './entries';
import { turnUpright } from './sideways';

interface Columns {
  symbol: number;
  weight: number;
  code: number;
  count: number;
}

const SAMPLE_LINES = 200;
const SPARE_LINES = 50;
/** For each role, the headings that may name it, best first. */
const HEADINGS = {
  symbol: [/^(symbol|char|letter|label)/, /^(sym|name|token|byte|item|key|event|word|x$)/],
  weight: [/^(weight|count|freq|occurr)/, /^(prob|percent|share|p$|p\(|f$|n$|%)|frequency$/],
  code: [/^((huffman|prefix|binary|canonical)[ _-]?)?code[ _-]?(word)?s?$/, /^(bits|binary|encoding)$/],
};

/** Also reads the row of a symbol that is the separator itself, written without quotes. */
function cutRows(lines: Line[], separator: Separator): Row[] {
  const rows = lines.map(({ place, text }) => ({ place, cells: splitCells(text, separator) }));
  const isBlank = (cell: string | undefined): boolean => !cell?.trim();
  const tableRows = rows.filter(({ cells }) => cells.filter((cell) => !isBlank(cell)).length > 1);
  const margin = tableRows.reduce(
    (least, { cells }) =>
      Math.min(
        least,
        cells.findIndex((cell) => cell !== ''),
      ),
    Infinity,
  );
  for (const row of rows) {
    if (row.cells.slice(0, margin).every((cell) => cell === ''))
      row.cells = row.cells.slice(margin === Infinity ? 0 : margin);
    const [first, second, ...rest] = row.cells;
    if (isBlank(first) && isBlank(second) && rest.length > 0) row.cells = [separator, ...rest];
  }
  return rows.filter(({ cells }) => cells.length > 0);
}

/** A row counts double when its symbol holds no other separator, which would hint at a wrong cut. */
function fitness(lines: Line[], separator: Separator): number {
  return cutRows(lines, separator).reduce((score, { cells }) => {
    if (findColumns(cells)) return score + 3;
    if (cells.length < 2 || !cells.some(isValue)) return score;
    const isClean = cells.every((cell) => isValue(cell) || isOneSymbol(cell) || !/[\s;|,:=]/.test(cell));
    const isStray = (cell: string, index: number): boolean => index > 0 && /^[;|,:=]$/.test(cell);
    return score + (isClean && !cells.some(isStray) ? 2 : 1);
  }, 0);
}

/** The columns that a header names, or null if the cells are no header that we know. */
function findColumns(cells: string[]): Columns | null {
  if (cells.length < 2 || cells.some(isValue)) return null;
  const headings = cells.map((cell) => cell.trim().toLowerCase());
  const find = (patterns: RegExp[]): number =>
    patterns
      .map((pattern) => headings.findIndex((heading) => pattern.test(heading)))
      .find((index) => index >= 0) ?? -1;
  const [named, weight, code] = [HEADINGS.symbol, HEADINGS.weight, HEADINGS.code].map(find);
  const symbol = named >= 0 ? named : headings.findIndex((_, index) => index !== weight && index !== code);
  // A column of code lengths must not pass for weights.
  const hasValues = weight >= 0 || code >= 0 || headings.some((heading) => /length$|^len$/.test(heading));
  if (symbol < 0 || !hasValues || (named < 0 && Math.max(weight, code) === 0)) return null;
  return { symbol, weight, code, count: cells.length };
}

/** Without a header: a symbol and the wanted value, or a symbol, a weight and a code. */
function guessColumns(rows: Row[], kind: TableKind): Columns {
  if (rows.every(({ cells }) => cells.length === 3 && looksLikeCode(unguard(cells[2])))) {
    return { symbol: 0, weight: 1, code: 2, count: 3 };
  }
  const isValueFirst =
    rows.every(({ cells }) => isValue(cells[0]) && cells.length === 2) &&
    rows.some(({ cells }) => !isValue(cells[1]) && isOneSymbol(cells[1])) &&
    rows.every(({ cells }) => isOneSymbol(cells[1]));
  const [symbol, value] = isValueFirst ? [1, 0] : [0, 1];
  return { symbol, weight: kind === 'weights' ? value : -1, code: kind === 'codes' ? value : -1, count: 2 };
}

/** Lines above the first row are a title, unless they look like a row with a slip in it. */
function findFirstRow(rows: Row[]): number {
  const sound = rows.findIndex(
    ({ cells }) => cells.length >= 2 && cells.length <= 3 && (isValue(cells[1]) || isValue(cells[0])),
  );
  const looksLikeRow = ({ cells }: Row): boolean =>
    (isOneSymbol(cells[0]) && cells[0] !== '#') ||
    (cells.length > 1 && cells[0].length === rows[sound]?.cells[0].length);
  const slip = rows.findIndex(looksLikeRow);
  return Math.max(0, slip >= 0 && (slip < sound || sound < 0) ? slip : sound);
}

/** Among words "total" is a symbol like any other, but under single letters or labels such as a1 it is a sum. */
function endsInTotal(rows: Row[], column: number): boolean {
  const names = rows.map(({ cells }) => cells[column] ?? '');
  const last = names.pop() ?? '';
  return names.length > 1 && TOTAL.test(last) && !names.some((name) => /^\p{L}{2}/u.test(symbolInCell(name)));
}

export function readDelimited(
  text: string,
  kind: TableKind,
): { rows: RawRow[]; separator: Separator; notes: string[] } {
  const lines = splitLines(text);
  expectFewEnoughRows(lines.length - SPARE_LINES);
  const scores = SEPARATORS.map((separator) => fitness(lines.slice(0, SAMPLE_LINES), separator));
  const separator = SEPARATORS[scores.indexOf(Math.max(...scores))];
  const all = turnUpright(cutRows(lines, separator));

  // Rows of data above a header would be lost, so only a title's worth of lines may come first.
  const firstData = all.findIndex(
    ({ cells }) => cells.length > 1 && cells[0] !== '#' && isOneSymbol(cells[0]) && isValue(cells[1]),
  );
  const header = all
    .slice(0, firstData < 0 ? SPARE_LINES : firstData)
    .findLastIndex(({ cells }) => findColumns(cells));
  const start = header >= 0 ? header + 1 : findFirstRow(all);
  const body = all.slice(start);
  const columns = header >= 0 ? findColumns(all[header].cells)! : guessColumns(body, kind);
  if (header >= 0 && columns[kind === 'weights' ? 'weight' : 'code'] < 0) {
    throw badRow(all[header].place, `the header names no column of ${kind}.`);
  }

  const total = endsInTotal(body, columns.symbol) ? body.pop() : undefined;
  const rows = body.map(({ place, cells }): RawRow => {
    if (cells.length > columns.count) {
      const hint =
        separator === ','
          ? 'Put a decimal comma in quotes, or separate with semicolons.'
          : 'Name the columns in a header.';
      throw badRow(place, `this row has ${cells.length} cells where ${columns.count} were expected. ${hint}`);
    }
    if (cells.length < 2 && !isOneSymbol(cells[0]))
      throw badRow(place, `“${cells[0].slice(0, 40)}” cannot be read as a symbol and a value.`);
    const value = (column: number): string => unguard(cells[column]?.trim() ?? '');
    return {
      place,
      symbol: symbolInCell(cells[columns.symbol] ?? ''),
      weight: value(columns.weight),
      code: value(columns.code),
    };
  });
  const skipped = all.slice(0, header >= 0 ? header : start);
  const notes =
    skipped.length > 0 ? [`Skipped ${skipped.map((row) => row.place).join(', ')} as a title.`] : [];
  if (total) notes.push(`Skipped ${total.place} as a total.`);
  return { rows, separator, notes };
}

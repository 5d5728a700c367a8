// Cuts the lines of a table into cells.
import Papa from 'papaparse';
import { codePointNames, parseSymbol } from '../textbook/symbol-names';
import { looksLikeNumber } from './numbers';

/** In the order of preference, should two fit a table equally well. A space stands for any run of blanks. */
export const SEPARATORS = ['\t', ';', '|', ',', ':', '=', ' '] as const;
export type Separator = (typeof SEPARATORS)[number];

/** What a spreadsheet's last row may be called. */
export const TOTAL = /^(total|sum):?$/i;

export interface Line {
  /** Such as "line 3". */
  place: string;
  text: string;
}

export interface Row {
  place: string;
  cells: string[];
}

export const isValue = (cell: string): boolean => looksLikeNumber(unguard(cell));
export const isOneSymbol = (cell: string): boolean => [...symbolInCell(cell)].length === 1;

/** A whole table on one line, such as A=0, N=1, B=10 or Python's {'A': 3, 'B': 1}. */
function splitEntries(text: string): Line[] {
  const whole = text.trim().replace(/^\{(.*)\}$/, '$1');
  if (whole.length > 2000 || /[\r\n]/.test(whole)) return [];
  const entries = whole.split(
    /(?<=[^\s=:])(?!(?<=') ')(?:[,;]\s*(?=[^\d\s])|[,;]?\s+)(?=(?:' '|[^\s=:]+)\s*[=:])/,
  );
  return entries.map((entry, index) => ({ place: `entry ${index + 1}`, text: entry }));
}

export function splitLines(text: string): Line[] {
  const entries = splitEntries(text);
  if (entries.length > 1) return entries;
  // A line end that is itself a quoted symbol gets its name. The empty line after it keeps the numbering.
  const named = text.replace(
    /^"(\r\n|\r|\n)"([^\r\n]*)/gm,
    (_, end: string, rest: string) => `${codePointNames(end)}${rest}\n`,
  );
  return named
    .split(/\r\n|\r|\n/)
    .map((line, index) => ({ place: `line ${index + 1}`, text: line }))
    .filter((line) => !/^[\s,;"]*$|^[\s|:]*-{3}[-\s|:]*$/.test(line.text));
}

function splitAtBlanks(text: string): string[] {
  const cells = text.match(/"(?:[^"]|"")+"(?=\s|$)|' '|\S+(?:\s%)?/g) ?? [];
  return cells.map((cell) => (/^".+"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell));
}

function splitMarkdown(text: string): string[] {
  return text
    .replace(/^\s*\|(?=.*\|\s*$)/, '')
    .split(/(?<=(?<!\\)(?:\\\\)*)\|/)
    .map((cell) => cell.replace(/^\s*`([01]+)`\s*$/, '$1').replace(/\\([^\w\s])/g, '$1'));
}

function splitDelimited(text: string, separator: Separator): string[] {
  if (!text.includes('"')) return text.split(separator);
  // Papa wants a quote to start its cell. A line it cannot read has a quote as its symbol.
  const tight = text.replace(new RegExp(`(^|${separator}) +(?="[^${separator}]|"${separator}")`, 'g'), '$1');
  const { data, errors } = Papa.parse<string[]>(tight, { delimiter: separator, newline: '\n' });
  return errors.length > 0 ? text.split(separator) : data[0];
}

/** Cells are trimmed, except that a cell of one blank is that blank. Empty cells at the end are dropped. */
export function splitCells(text: string, separator: Separator): string[] {
  const raw =
    separator === ' '
      ? splitAtBlanks(text)
      : separator === '|'
        ? splitMarkdown(text)
        : splitDelimited(text, separator);
  const cells = raw.map((cell) => (cell.length === 1 ? cell : cell.trim()));
  while (cells.length > 0 && cells[cells.length - 1].trim() === '') cells.pop();
  return cells;
}

/** Undoes the ways in which a cell is kept as text: 'a', ="0011" and a leading apostrophe. */
export function unguard(cell: string): string {
  return (
    (/^['‘“](.+)['’”]$/su.exec(cell) ?? /^="(.+)"$/su.exec(cell) ?? /^'(\P{L}.*)$/su.exec(cell))?.[1] ?? cell
  );
}

export function symbolInCell(cell: string): string {
  return parseSymbol(unguard(cell));
}

// A code table as JSON, CSV and Markdown. In each, a symbol stays text and reads back as itself.
import Papa from 'papaparse';
import type { Analysis } from '../textbook/analyse';
import { codePointNames, writtenName } from '../textbook/symbol-names';
import { weightText } from '../textbook/weights';
import { symbolInCell, TOTAL } from '../import/cells';

interface WrittenRow {
  symbol: string;
  /** Empty without weights. */
  weight: string;
  code: string;
}

export function writtenRows({ code, weights }: Analysis): WrittenRow[] {
  return code.symbols.map((symbol, row) => ({
    symbol,
    weight: weights ? weightText(weights.values[row], weights.denominator) : '',
    code: code.codes[row],
  }));
}

/** A number where that is exact, and otherwise a string such as "1/3". */
function jsonWeight(weight: string): number | string | null {
  return weight === '' ? null : String(Number(weight)) === weight ? Number(weight) : weight;
}

export function toJson(analysis: Analysis, extras: { hufBytes: number | null; bits?: string }): string {
  const { foldCase, reversed } = analysis.code;
  const rows = writtenRows(analysis).map(
    (row) => `    ${JSON.stringify({ ...row, weight: jsonWeight(row.weight) })}`,
  );
  const rest = {
    stats: { ...analysis.stats, hufBytes: extras.hufBytes },
    ...(foldCase && { foldCase }),
    ...(reversed && { reversed }),
    bits: extras.bits,
  };
  // One row to a line reads and diffs better than five.
  return `{\n  "table": [\n${rows.join(',\n')}\n  ],${JSON.stringify(rest, null, 2).slice(1)}\n`;
}

/** A cell that reads back as the symbol. `guard` may add a spreadsheet's mark for text. */
function symbolCell(symbol: string, guard: (name: string) => string = (name) => name): string {
  const cell = guard(writtenName(symbol));
  return symbolInCell(cell) === symbol && !TOTAL.test(symbol) ? cell : codePointNames(symbol);
}

/** A spreadsheet would run =1+1, shorten 007 and take 1/3 for a date. A leading apostrophe stops all three. */
function keepAsText(cell: string): string {
  return /^[=+\-@'＝＋－＠]|^[\d.,($].|^(true|false)$/iu.test(cell) ? `'${cell}` : cell;
}

export function toCsv(analysis: Analysis): string {
  const data = writtenRows(analysis).map(({ symbol, weight, code }) => [
    symbolCell(symbol, keepAsText),
    // Spreadsheets keep 15 digits of a number.
    weight.includes('/') || weight.length > 15 ? `'${weight}` : weight,
    `'${code}`,
  ]);
  const quotes = (cell: string): boolean => /[;|:]/.test(cell);
  return `${Papa.unparse([['symbol', 'weight', 'code'], ...data], { newline: '\n', quotes })}\n`;
}

export function toMarkdown(analysis: Analysis): string {
  const escape = (text: string): string => text.replace(/[\\`*_[\]<>|&~$#!@:]/g, '\\$&');
  const rows = writtenRows(analysis).map(
    ({ symbol, weight, code }) => `| ${escape(symbolCell(symbol))} | ${weight} | \`${code}\` |\n`,
  );
  return `| Symbol | Weight | Code |\n| --- | ---: | --- |\n${rows.join('')}`;
}

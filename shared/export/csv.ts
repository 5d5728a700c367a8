import Papa from 'papaparse';
import type { Analysis } from '../textbook/analyse';
import { symbolCell, writtenRows } from './rows';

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

import type { Analysis } from '../textbook/analyse';
import { symbolCell, writtenRows } from './rows';

export function toMarkdown(analysis: Analysis): string {
  const escape = (text: string): string => text.replace(/[\\`*_[\]<>|&~$#!@:]/g, '\\$&');
  const rows = writtenRows(analysis).map(
    ({ symbol, weight, code }) => `| ${escape(symbolCell(symbol))} | ${weight} | \`${code}\` |\n`,
  );
  return `| Symbol | Weight | Code |\n| --- | ---: | --- |\n${rows.join('')}`;
}

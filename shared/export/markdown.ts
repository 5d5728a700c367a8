import type { Analysis } from '../textbook/analyse';
import { symbolCell, writtenRows } from './rows';

export const escapeMarkdown = (text: string): string => text.replace(/[\\`*_[\]<>|&~$#!@:]/g, '\\$&');

export function toMarkdown(analysis: Analysis): string {
  const rows = writtenRows(analysis).map(
    ({ symbol, weight, code }) => `| ${escapeMarkdown(symbolCell(symbol))} | ${weight} | \`${code}\` |\n`,
  );
  return `| Symbol | Weight | Code |\n| --- | ---: | --- |\n${rows.join('')}`;
}

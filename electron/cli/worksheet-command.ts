// huf worksheet.
import { sheetToJson } from '../../shared/export/worksheet/json';
import { sheetToLatex } from '../../shared/export/worksheet/latex';
import { sheetToMarkdown } from '../../shared/export/worksheet/markdown';
import { pagesOf } from '../../shared/export/worksheet/pages';
import { KINDS, LEVELS, SHEET_PARTS, type Kind, type SheetPart } from '../../shared/practice/choices';
import { NUMBERS } from '../../shared/practice/question';
import { printResult } from './terminal';

export interface WorksheetFlags {
  seed?: number;
  count: number;
  level: number;
  kinds?: Kind[];
  only?: SheetPart;
  format?: 'markdown' | 'latex' | 'json';
  paper: string;
  json?: boolean;
}

export function runWorksheet({ seed, count, level, kinds, only, format, paper, json }: WorksheetFlags): void {
  const order = {
    seed: seed ?? Math.floor(Math.random() * NUMBERS),
    count,
    level: LEVELS[level - 1],
    kinds: kinds ?? [...KINDS],
  };
  if (json || format === 'json') return printResult(sheetToJson(order));
  const parts = (only ? [only] : SHEET_PARTS).map((part) => pagesOf(order, part));
  printResult(format === 'latex' ? sheetToLatex(parts, paper) : sheetToMarkdown(parts));
}

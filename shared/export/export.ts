import { compress } from '../codec/in-memory';
import { UserError } from '../failure';
import { bitsOf, type Analysis } from '../textbook/analyse';
import { writeText } from '../textbook/message/message';
import { toHex } from '../textbook/message/packing';
import type { Exercise } from '../textbook/message/run';
import type { CodeOptions } from '../textbook/options';
import { toC } from './c';
import { toCsv } from './csv';
import { toDot } from './dot';
import type { ExportFormat } from './formats';
import { toJson } from './json';
import { toHtml } from './html';
import { toLatex, toLatexTree } from './latex';
import { mergesToSvg } from './merges/stages';
import { mergesToHtml, mergesToLatex, mergesToMarkdown } from './merges/table';
import { toMarkdown } from './markdown';
import { toSvg } from './svg';

type Writer = (analysis: Analysis, options: CodeOptions) => string;

const WRITERS: Record<Exclude<ExportFormat, 'json' | 'json-with-bits'>, Writer> = {
  csv: toCsv,
  markdown: toMarkdown,
  html: toHtml,
  c: toC,
  latex: toLatex,
  dot: toDot,
  svg: toSvg,
  'tree-latex': toLatexTree,
  'merges-markdown': mergesToMarkdown,
  'merges-html': mergesToHtml,
  'merges-latex': mergesToLatex,
  'merges-svg': mergesToSvg,
};

/** The size of the file that Save would write, or null without a message. */
export function hufSize({ direction, input }: Exercise, { rows, code }: Analysis): number | null {
  if (rows.length === 0) return null;
  return compress(new TextEncoder().encode(direction === 'encode' ? input : writeText(rows, code))).length;
}

export function exportText(exercise: Exercise, analysis: Analysis, format: ExportFormat): string {
  if (['c', 'latex', 'tree-latex'].includes(format) && analysis.code.symbols.length === 0)
    throw new UserError('empty', 'There is no table to export.');
  if (format !== 'json' && format !== 'json-with-bits') return WRITERS[format](analysis, exercise.options);
  const { options } = exercise;
  const hufBytes = hufSize(exercise, analysis);
  if (format === 'json') return toJson(analysis, options, { hufBytes });
  const { problem } = analysis;
  if (problem)
    throw new UserError(problem.kind, `The bits would hold only part of the message. ${problem.message}`);
  const bits = bitsOf(analysis);
  return toJson(analysis, options, { hufBytes, bits, hex: options.hex ? toHex(bits, options) : undefined });
}

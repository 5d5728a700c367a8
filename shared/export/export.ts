import { compress } from '../codec/in-memory';
import { UserError } from '../failure';
import { bitsOf, type Analysis } from '../textbook/analyse';
import { writeText } from '../textbook/message/message';
import { toHex } from '../textbook/message/packing';
import type { Exercise } from '../textbook/message/run';
import { toC } from './c';
import { toCsv } from './csv';
import { toDot } from './dot';
import type { ExportFormat } from './formats';
import { toJson } from './json';
import { toLatex } from './latex';
import { toMarkdown } from './markdown';
import { toSvg } from './svg';

const WRITERS = { csv: toCsv, markdown: toMarkdown, c: toC, latex: toLatex, dot: toDot, svg: toSvg };

/** The size of the file that Save would write, or null without a message. */
export function hufSize({ direction, input }: Exercise, { rows, code }: Analysis): number | null {
  if (rows.length === 0) return null;
  return compress(new TextEncoder().encode(direction === 'encode' ? input : writeText(rows, code))).length;
}

export function exportText(exercise: Exercise, analysis: Analysis, format: ExportFormat): string {
  if ((format === 'c' || format === 'latex') && analysis.code.symbols.length === 0)
    throw new UserError('empty', 'There is no table to export.');
  if (format !== 'json' && format !== 'json-with-bits') return WRITERS[format](analysis);
  const { options } = exercise;
  const hufBytes = hufSize(exercise, analysis);
  if (format === 'json') return toJson(analysis, options, { hufBytes });
  const { problem } = analysis;
  if (problem)
    throw new UserError(problem.kind, `The bits would hold only part of the message. ${problem.message}`);
  const bits = bitsOf(analysis);
  return toJson(analysis, options, { hufBytes, bits, hex: options.hex ? toHex(bits, options) : undefined });
}

import { compress } from '../codec/in-memory';
import type { Analysis, Exercise } from '../textbook/analyse';
import { writeBits, writeText } from '../textbook/message';
import { UserError } from '../failure';
import type { ExportFormat } from './formats';
import { toCsv } from './csv';
import { toDot } from './dot';
import { toJson } from './json';
import { toMarkdown } from './markdown';
import { toSvg } from './svg';

/** The size of the file that Save would write, or null without a message. */
export function hufSize({ direction, input }: Exercise, { rows, code }: Analysis): number | null {
  if (rows.length === 0) return null;
  return compress(new TextEncoder().encode(direction === 'encode' ? input : writeText(rows, code))).length;
}

export function exportText(exercise: Exercise, analysis: Analysis, format: ExportFormat): string {
  if (format !== 'json' && format !== 'json-with-bits') {
    return { csv: toCsv, markdown: toMarkdown, dot: toDot, svg: toSvg }[format](analysis);
  }
  const hufBytes = hufSize(exercise, analysis);
  if (format === 'json') return toJson(analysis, { hufBytes });
  const { rows, code, stats, problem } = analysis;
  if (problem)
    throw new UserError(problem.kind, `The bits would hold only part of the message. ${problem.message}`);
  return toJson(analysis, { hufBytes, bits: writeBits(rows, code, stats.encodedBits) });
}

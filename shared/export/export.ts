import { compress } from '../codec/in-memory';
import { UserError } from '../failure';
import type { Analysis } from '../textbook/analyse';
import { writeText } from '../textbook/message/message';
import type { Exercise } from '../textbook/message/run';
import { exportOf, type ExportFormat } from './formats';

/** The size of the file that Save would write, or null without a message. */
export function hufSize({ direction, input }: Exercise, { sequence, code }: Analysis): number | null {
  if (sequence.length === 0) return null;
  return compress(new TextEncoder().encode(direction === 'encode' ? input : writeText(sequence, code)))
    .length;
}

export function exportText(exercise: Exercise, analysis: Analysis, format: ExportFormat): string {
  const { write, needs } = exportOf(format);
  const { code, fault } = analysis;
  if (needs === 'rows' && code.symbols.length === 0)
    throw new UserError('empty', 'There is no table to export.');
  if (needs === 'message' && fault)
    throw new UserError(fault.kind, `The bits would hold only part of the message. ${fault.message}`);
  return write(analysis, exercise.options, () => hufSize(exercise, analysis));
}

import { basisName, type Analysis } from '../../../shared/textbook/analyse';
import type { Exercise } from '../../../shared/textbook/message/run';
import { figuresOf } from '../../../shared/textbook/figures/figures';
import { describeFigures, SAVING_NOTE } from '../../../shared/textbook/figures/figures-text';
import { shares } from '../../../shared/textbook/figures/statistics';
import { symbolName } from '../../../shared/textbook/symbols/symbol-names';
import { writtenRows } from '../../../shared/export/rows';
import { formatCount, plural } from '../../../shared/units';
import { aligned } from '../aligned';

/** The table and its statistics, for reading in a terminal. */
export function plainTable(exercise: Exercise, analysis: Analysis, hufBytes: number | null): string {
  const { weights, counts } = analysis;
  const figures = figuresOf(analysis, weights && { name: basisName(exercise), weights });
  const { message, isMessageTheBasis } = figures;
  const fractions = weights && shares(weights);
  const rows = writtenRows(analysis).map(({ symbol, weight, code }, row) => [
    symbolName(symbol),
    weight,
    fractions ? `${(fractions[row] * 100).toFixed(1)}%` : '',
    code,
    ...(isMessageTheBasis ? [] : [code.length, ...(message ? [counts[row]] : [])]).map(formatCount),
    ...(message ? [formatCount(code.length * counts[row])] : []),
  ]);
  const total = figures.unit === 'bit' ? 'Bits' : 'Digits';
  const amounts = isMessageTheBasis ? [total] : message ? ['Length', 'In message', total] : ['Length'];
  const table = aligned([['Symbol', 'Weight', 'Share', 'Code', ...amounts], ...rows], [1, 2, 4, 5, 6]);
  const groups = describeFigures(figures).map(
    ({ title, lines }) => (title ? `${title}\n` : '') + aligned(lines),
  );
  const asFile =
    message?.asText && hufBytes !== null ? ` As a .huf file this takes ${plural(hufBytes, 'byte')}.` : '';
  return [table, ...groups, ...(message ? [`${SAVING_NOTE}.${asFile}\n`] : [])].join('\n');
}

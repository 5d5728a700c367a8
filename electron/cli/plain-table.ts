import type { Analysis } from '../../shared/textbook/analyse';
import { shares } from '../../shared/textbook/statistics';
import { describeStatistics, SAVING_NOTE } from '../../shared/textbook/statistics-text';
import { symbolName } from '../../shared/textbook/symbol-names';
import { writtenRows } from '../../shared/export/rows';
import { formatCount, plural } from '../../shared/units';

function aligned(rows: string[][], rightAligned: number[] = []): string {
  const widths = rows[0].map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column].length), 0),
  );
  const pad = (cell: string, column: number): string =>
    rightAligned.includes(column) ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return rows.map((row) => `${row.map(pad).join('  ').trimEnd()}\n`).join('');
}

/** The table and its statistics, for reading in a terminal. */
export function plainTable(analysis: Analysis, hufBytes: number | null): string {
  const { weights, counts, stats } = analysis;
  const fractions = weights && shares(weights);
  const hasMessage = stats.symbols > 0;
  const rows = writtenRows(analysis).map(({ symbol, weight, code }, row) => [
    symbolName(symbol),
    weight,
    fractions ? `${(fractions[row] * 100).toFixed(1)}%` : '',
    code,
    formatCount(code.length * (hasMessage ? counts[row] : 1)),
  ]);
  const header = ['Symbol', 'Weight', 'Share', 'Code', hasMessage ? 'Bits' : 'Length'];
  const note =
    hufBytes === null ? '' : `\n${SAVING_NOTE}. As a .huf file this takes ${plural(hufBytes, 'byte')}.\n`;
  return `${aligned([header, ...rows], [1, 2, 4])}\n${aligned(describeStatistics(stats))}${note}`;
}

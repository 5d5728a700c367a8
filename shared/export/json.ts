import type { Analysis } from '../textbook/analyse';
import { writtenRows } from './rows';

/** A number where that is exact, and otherwise a string such as "1/3". */
function jsonWeight(weight: string): number | string | null {
  return weight === '' ? null : String(Number(weight)) === weight ? Number(weight) : weight;
}

export function toJson(analysis: Analysis, extras: { hufBytes: number | null; bits?: string }): string {
  const { foldCase, reversed } = analysis.code;
  const rows = writtenRows(analysis).map(
    (row) => `    ${JSON.stringify({ ...row, weight: jsonWeight(row.weight) })}`,
  );
  const rest = {
    stats: { ...analysis.stats, hufBytes: extras.hufBytes },
    ...(foldCase && { foldCase }),
    ...(reversed && { reversed }),
    bits: extras.bits,
  };
  // One row to a line reads and diffs better than five.
  return `{\n  "table": [\n${rows.join(',\n')}\n  ],${JSON.stringify(rest, null, 2).slice(1)}\n`;
}

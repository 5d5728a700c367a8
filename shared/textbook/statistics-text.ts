import { formatCount, formatSaving, plural } from '../units';
import type { Statistics } from './statistics';

export const SAVING_NOTE = 'The saving leaves out the table';

/** The statistics that apply, as labels and values for the window and the command alike. */
export function describeStatistics(stats: Statistics): [label: string, value: string][] {
  const { symbols, originalBits, asciiBits, encodedBits, averageLength, variance, entropy, efficiency } =
    stats;
  const ofMessage = (value: string): string | null => (symbols > 0 ? value : null);
  const decimal = (value: number | null, unit = ''): string | null =>
    value === null ? null : `${Number(value.toFixed(4))}${value === 1 ? unit.slice(0, -1) : unit}`;
  const lines: [string, string | null][] = [
    ['Symbols', ofMessage(formatCount(symbols))],
    ['Distinct symbols', formatCount(stats.distinctSymbols)],
    ['Tree height', formatCount(stats.treeHeight)],
    ['Original, UTF-8', ofMessage(plural(originalBits, 'bit'))],
    ['7-bit ASCII', ofMessage(asciiBits === null ? 'not ASCII' : plural(asciiBits, 'bit'))],
    ['Fixed-length code', ofMessage(plural(stats.fixedLengthBits, 'bit'))],
    ['Encoded', ofMessage(plural(encodedBits, 'bit'))],
    ['Saving', ofMessage(formatSaving(originalBits, encodedBits, 1))],
    ['Weighted length', symbols > 0 ? null : decimal(stats.totalBits, ' bits')],
    ['Average length', decimal(averageLength, ' bits')],
    ['Variance', decimal(variance)],
    ['Entropy', decimal(entropy, ' bits')],
    ['Efficiency', efficiency === null ? null : `${(efficiency * 100).toFixed(1)}%`],
  ];
  return lines.filter((line): line is [string, string] => line[1] !== null);
}

// The figures of an inspection in words, for the window and the command alike.
import { formatBytes, formatCount, plural } from '../units';
import { SPENDINGS, type Spending, type TableKind, type UsedTable } from './description';

const SPENDING_NAMES: Record<keyof Spending, string> = {
  headers: 'Headers',
  tables: 'Tables',
  codes: 'Codes',
  extra: 'Extra bits',
  stored: 'Stored as is',
  padding: 'Padding',
  unread: 'Not read',
};

/** Small amounts are what a student counts by hand. The parts of one whole share its unit. */
export const formatBits = (bits: number, whole = bits): string =>
  whole < 100_000 ? plural(bits, 'bit') : formatBytes(Math.ceil(bits / 8));

function formatShare(part: number, whole: number): string {
  const percent = (100 * part) / whole;
  return percent < 0.05 ? '< 0.1%' : `${percent.toFixed(1)}%`;
}

/** `checksumBits` are among those spent on headers, and get a line of their own. */
export function describeSpending(
  spent: Spending,
  checksumBits = 0,
): { name: string; bits: number; share: string }[] {
  const total = SPENDINGS.reduce((sum, on) => sum + spent[on], 0);
  const amounts: [string, number][] = [
    ...SPENDINGS.map((on): [string, number] => [
      SPENDING_NAMES[on],
      spent[on] - (on === 'headers' ? checksumBits : 0),
    ]),
    ['Checksums', checksumBits],
  ];
  return amounts
    .filter(([, bits]) => bits > 0)
    .map(([name, bits]) => ({ name, bits, share: formatShare(bits, total) }));
}

export function describeSavable(savable: number, codeBits: number): string {
  if (codeBits === 0) return '';
  if (savable === 0) return 'The codes are as short as this format lets them be.';
  return `The best tables that the format allows would save ${formatBits(savable)}, ${formatShare(savable, codeBits)} of the codes, before counting their own size.`;
}

export const EXTRA_BITS =
  'Extra bits are not coded. A code gives a range of values, and the bits after it say which one.';

const TABLE_KINDS: Partial<Record<TableKind, string>> = {
  ranks: 'A rank is the place of a byte among those seen most recently.',
  dc: "DC is a block's average.",
  ac: 'AC is the detail within a block.',
  'literal-length': 'A literal is a byte, and a length starts a copy of earlier bytes.',
  distance: 'A distance says how far back a copy starts.',
  'code-length': "This table codes the lengths of the other two tables' codes.",
};

/** What the words of a table's title mean. Empty where they need no explaining. */
export function explainTable({ kind, components = [] }: Pick<UsedTable, 'kind' | 'components'>): string {
  const meanings = [
    // Beside C and M, Y is yellow.
    components.includes('Y') && !components.includes('M') && 'Y is brightness.',
    (components.includes('Cb') || components.includes('Cr')) && 'Cb and Cr are colour.',
  ];
  return [TABLE_KINDS[kind], ...meanings].filter(Boolean).join(' ');
}

export function describeTableCost({ bits, optimalBits }: { bits: number; optimalBits: number }): string {
  if (bits === 0) return 'Its codes take no bits here.';
  const best =
    bits === optimalBits
      ? 'the least possible'
      : `where the best that the format allows takes ${formatCount(optimalBits)}`;
  return `Its codes take ${plural(bits, 'bit')}, ${best}.`;
}

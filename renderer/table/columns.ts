import type { Figures } from '../../shared/textbook/figures/figures';
import type { Field } from '../../shared/document/rows';
import type { TableKind } from '../../shared/import/roles';
import type { CodeOptions } from '../../shared/textbook/options';
import { formatCount } from '../../shared/units';
import type { CodeRow } from '../../shared/views/code-view';
import type { Column } from './sorting.svelte';

/** For a code that was built from the very symbols that it codes. */
export const COUNTED_COLUMNS: Column[] = ['Symbol', 'Count', 'Share', 'Code', 'Bits'];

export const EXPLAINED_COLUMNS: Column[] = ['Symbol', 'Meaning', 'Count', 'Code', 'Bits'];

/** The code's columns come first, and then the message's. */
export function columnsFor({ areOne, code, message, unit, isAdaptive }: Figures): Column[] {
  const total = unit === 'bit' ? 'Bits' : 'Digits';
  // A symbol's last code says nothing of the bits that it took on the way.
  if (isAdaptive) return COUNTED_COLUMNS.with(-1, 'Length');
  if (areOne) return COUNTED_COLUMNS.with(-1, total);
  return [
    'Symbol',
    ...(code ? (['Weight', 'Share'] as const) : []),
    'Code',
    'Length',
    ...(message ? (['In message', total] as const) : []),
  ];
}

export const FIELD_WORDS: Record<Field, { label: string; example: string }> = {
  symbol: { label: 'Symbol', example: 'a, space' },
  weight: { label: 'Weight', example: '12, 25%' },
  code: { label: 'Code', example: '0110' },
  length: { label: 'Length', example: '3' },
};

/** What stands beside the cells that the user types in. They do not come and go while the table is being filled. */
export function workedOutColumns(
  kind: TableKind,
  { radix, block }: CodeOptions,
  hasMessage: boolean,
): Column[] {
  if (block > 1) return [];
  const ofCode: Record<TableKind, Column[]> = {
    weights: ['Share', 'Code', 'Length'],
    codes: ['Length'],
    lengths: ['Code'],
  };
  const ofMessage: Column[] = ['In message', radix === 2 ? 'Bits' : 'Digits'];
  return [...ofCode[kind], ...(hasMessage ? ofMessage : [])];
}

export function cellText(
  { name, meaning, writtenWeight, share, count, code }: CodeRow,
  column: Column,
): string {
  switch (column) {
    case 'Symbol':
      return name;
    case 'Meaning':
      return meaning ?? '';
    case 'Weight':
      return writtenWeight;
    case 'Share':
      return `${(share * 100).toFixed(1)}%`;
    case 'Code':
      return code;
    case 'Length':
      return formatCount(code.length);
    case 'Count':
    case 'In message':
      return formatCount(count);
    case 'Bits':
    case 'Digits':
      return formatCount(count * code.length);
  }
}

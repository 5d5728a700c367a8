import type { Figures } from '../../shared/textbook/figures/figures';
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

import type { Figures } from '../../shared/textbook/figures';
import type { Column } from './sorting.svelte';

/** For a code that was built from the very symbols that it codes. */
export const COUNTED_COLUMNS: Column[] = ['Symbol', 'Count', 'Share', 'Code', 'Bits'];

export const EXPLAINED_COLUMNS: Column[] = ['Symbol', 'Meaning', 'Count', 'Code', 'Bits'];

/** The code's columns come first, and then the message's. */
export function columnsFor({ areOne, code, message }: Figures): Column[] {
  if (areOne) return COUNTED_COLUMNS;
  return [
    'Symbol',
    ...(code ? (['Weight', 'Share'] as const) : []),
    'Code',
    'Length',
    ...(message ? (['In message', 'Bits'] as const) : []),
  ];
}

// Which columns of a code table fit, and how wide each is. Only some rows are drawn, so the browser cannot tell.
import { formatCount } from '../../shared/units';
import type { CodeRow } from '../../shared/views/code-view';
import { cellText, headingOf, type Column } from './columns';

export interface FittedColumns {
  widths: Map<Column, number>;
  /** The meanings stand on a second line of each row. */
  stacksMeanings: boolean;
  /** The type and the padding are smaller. */
  isTight: boolean;
}

const TIGHT_BELOW = 400;
/** In pixels: a character of the code's font, one of the headings' font, and what a code's chip adds. */
const LETTER = { roomy: 7.9, tight: 7.3 };
const HEADING_LETTER = 6.2;
const CHIP = 14;
/** Longer names and codes are cut short, and shown whole when they are pointed at. */
const MOST_LETTERS = 24;
const SHARE_BAR = 110;
/** What can be worked out from the other columns goes first. */
const DISPENSABLE: Column[] = ['share', 'bits', 'digits', 'uses'];

function lettersIn(column: Column, rows: CodeRow[]): number {
  const most = (sizeOf: (row: CodeRow) => number): number =>
    rows.reduce((size, row) => Math.max(size, sizeOf(row)), 0);
  if (column === 'count' || column === 'uses') return formatCount(most(({ count }) => count)).length;
  if (column === 'bits' || column === 'digits')
    return formatCount(most(({ count, code }) => count * code.length)).length;
  if (column === 'share') return '100.0%'.length;
  if (column === 'length') return 0;
  const letters = most((row) => cellText(row, column).length);
  return column === 'meaning' ? 0.82 * letters : Math.min(letters, MOST_LETTERS);
}

export function fitColumns(columns: Column[], rows: CodeRow[], room: number): FittedColumns {
  const isTight = room < TIGHT_BELOW;
  const [letter, padding] = isTight ? [LETTER.tight, 8] : [LETTER.roomy, 16];
  const widths = new Map(
    columns.map((column) => {
      const cells = lettersIn(column, rows) * letter + (column === 'code' ? CHIP : 0);
      return [column, padding + Math.max(cells, HEADING_LETTER * headingOf(column, columns).length + 8)];
    }),
  );
  const spare = (): number => room - [...widths.values()].reduce((sum, width) => sum + width);
  const stacksMeanings = spare() < 0 && widths.delete('meaning');
  for (const column of DISPENSABLE) if (spare() < 0) widths.delete(column);
  if (widths.has('share') && spare() > SHARE_BAR / 2)
    widths.set('share', widths.get('share')! + Math.min(spare(), SHARE_BAR));
  const each = Math.max(0, spare()) / widths.size;
  for (const [column, width] of widths) widths.set(column, Math.floor(width + each));
  return { widths, stacksMeanings, isTight };
}

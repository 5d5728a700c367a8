import { compareSymbols } from '../../shared/textbook/symbols/symbol-names';
import type { CodeRow } from '../../shared/views/code-view';

const byTotal = (a: CodeRow, b: CodeRow): number => a.count * a.code.length - b.count * b.code.length;

const ASCENDING = {
  Symbol: (a, b) => compareSymbols(a.symbol, b.symbol),
  Meaning: (a, b) => (a.meaning ?? '').localeCompare(b.meaning ?? '', 'en', { numeric: true }),
  Count: (a, b) => a.count - b.count,
  Weight: (a, b) => a.share - b.share,
  Share: (a, b) => a.share - b.share,
  Code: (a, b) => a.code.length - b.code.length || compareSymbols(a.code, b.code),
  Length: (a, b) => a.code.length - b.code.length,
  'In message': (a, b) => a.count - b.count,
  Bits: byTotal,
  Digits: byTotal,
} satisfies Record<string, (a: CodeRow, b: CodeRow) => number>;

export type Column = keyof typeof ASCENDING;

export class Sorting {
  /** Null keeps the table's own order. */
  column: Column | null = $state(null);
  way: 'ascending' | 'descending' = $state('ascending');

  /** Amounts start with the largest. A second click turns the order round. */
  choose(column: Column): void {
    const isAscending =
      column === this.column
        ? this.way === 'descending'
        : ['Symbol', 'Meaning', 'Code', 'Length'].includes(column);
    this.way = isAscending ? 'ascending' : 'descending';
    this.column = column;
  }

  order(rows: CodeRow[]): number[] {
    const { column } = this;
    const sign = this.way === 'ascending' ? 1 : -1;
    const order = [...rows.keys()];
    return column ? order.sort((a, b) => sign * ASCENDING[column](rows[a], rows[b])) : order;
  }
}

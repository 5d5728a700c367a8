import { NO_HABITS, type Habits, type TableEntry } from '../../shared/coding/options';
import { writtenName } from '../../shared/coding/symbol-names';
import type { GridRow } from '../../shared/ipc';
import type { TableKind } from '../../shared/tables/entries';

const BLANK: GridRow = { symbol: '', weight: '', code: '' };

/** The user's own weights or codes, as typed. */
export class Grid {
  rows: GridRow[] = $state.raw([]);
  habits: Habits = $state.raw(NO_HABITS);
  /** What a paste, an import or Clear replaced. */
  replaced: { rows: GridRow[]; habits: Habits } | null = $state.raw(null);
  /** Until then, the grid starts from whatever table is on show. */
  isTouched = false;

  constructor(readonly kind: TableKind) {}

  get column(): 'weight' | 'code' {
    return this.kind === 'weights' ? 'weight' : 'code';
  }

  /** One blank row always follows the last, to type in. */
  row(index: number): GridRow {
    return this.rows[index] ?? BLANK;
  }

  load(entries: TableEntry[], habits: Habits = NO_HABITS): void {
    this.replaced = this.isTouched && this.rows.length > 0 ? { rows: this.rows, habits: this.habits } : null;
    this.rows = entries.map(({ symbol, weight = '', code = '' }) => ({
      symbol: writtenName(symbol),
      weight,
      code,
    }));
    this.habits = habits;
    this.isTouched = true;
  }

  suggest(entries: TableEntry[]): void {
    if (this.isTouched) return;
    this.load(entries);
    this.isTouched = false;
  }

  restore(): void {
    Object.assign(this, this.replaced, { replaced: null });
  }

  edit(index: number, field: keyof GridRow, value: string): void {
    this.rows = this.rows.toSpliced(index, 1, { ...this.row(index), [field]: value });
    this.isTouched = true;
  }

  remove(index: number): void {
    this.rows = this.rows.toSpliced(index, 1);
    this.isTouched = true;
  }
}

import { NO_HABITS, type Habits, type TableEntry } from '../../shared/textbook/options';
import { writtenName } from '../../shared/textbook/symbol-names';
import type { GridRow } from '../../shared/views/text-request';
import type { TableKind } from '../../shared/import/entries';

interface Contents {
  rows: GridRow[];
  habits: Habits;
}

const BLANK: GridRow = { symbol: '', weight: '', code: '' };
const MOST_UNDOS = 100;

function toRows(entries: TableEntry[]): GridRow[] {
  return entries.map(({ symbol, weight = '', code = '' }) => ({ symbol: writtenName(symbol), weight, code }));
}

/** The user's own weights or codes, as typed, with their undo history. */
export class Grid {
  private history: Contents[] = $state.raw([{ rows: [], habits: NO_HABITS }]);
  private place = $state(0);
  /** Typing on in one cell is one step of the history. */
  private lastCell: string | null = null;

  constructor(readonly kind: TableKind) {}

  get rows(): GridRow[] {
    return this.history[this.place].rows;
  }

  get habits(): Habits {
    return this.history[this.place].habits;
  }

  get canUndo(): boolean {
    return this.place > 0;
  }

  /** One blank row always follows the last, to type in. */
  row(index: number): GridRow {
    return this.rows[index] ?? BLANK;
  }

  /** Until the user has changed it, the grid starts from whatever table is on show. */
  suggest(entries: TableEntry[]): void {
    if (this.history.length === 1) this.history = [{ rows: toRows(entries), habits: NO_HABITS }];
  }

  load(entries: TableEntry[], habits: Habits = NO_HABITS): void {
    this.change(toRows(entries), habits);
  }

  append(entries: TableEntry[]): void {
    this.change([...this.rows, ...toRows(entries)]);
  }

  /** Writes down one column from row `index`, adding rows as needed. */
  fill(index: number, field: keyof GridRow, values: string[]): void {
    const filled = values.map((value, offset) => ({ ...this.row(index + offset), [field]: value }));
    const rows = [...this.rows.slice(0, index), ...filled, ...this.rows.slice(index + values.length)];
    this.change(rows, this.habits, values.length === 1 ? `${field} ${index}` : null);
  }

  remove(index: number): void {
    this.change(this.rows.toSpliced(index, 1));
  }

  travel(way: 'undo' | 'redo'): void {
    const place = this.place + (way === 'undo' ? -1 : 1);
    if (place in this.history) this.place = place;
    this.lastCell = null;
  }

  private change(rows: GridRow[], habits: Habits = this.habits, cell: string | null = null): void {
    const kept = cell !== null && cell === this.lastCell ? this.place : this.place + 1;
    this.history = [...this.history.slice(0, kept).slice(-MOST_UNDOS), { rows, habits }];
    this.place = this.history.length - 1;
    this.lastCell = cell;
  }
}

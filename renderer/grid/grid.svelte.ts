import { EMPTY_TABLE } from '../../shared/import/blank-exercise';
import { ROLE_OF, type TableKind } from '../../shared/import/roles';
import type { SavedExercise } from '../../shared/import/exercise';
import { NO_HABITS, type Habits, type TableEntry } from '../../shared/textbook/options';
import { writtenName } from '../../shared/textbook/symbols/symbol-names';
import type { GridRow } from '../../shared/views/text-request';

export type GridTable = SavedExercise[TableKind];

/** A grid's table with its undo history. */
export interface GridContents {
  history: GridTable[];
  place: number;
}

const BLANK: GridRow = { symbol: '', weight: '', code: '', length: '' };
const MOST_UNDOS = 100;

/** Only the column that the grid shows, since a hidden one would go stale as the rows are edited. */
export function toRows(entries: TableEntry[], kind: TableKind): GridRow[] {
  const role = ROLE_OF[kind];
  return entries.map((entry) => ({
    ...BLANK,
    symbol: writtenName(entry.symbol),
    [role]: entry[role] ?? (role === 'length' && entry.code ? String(entry.code.length) : ''),
  }));
}

/** The user's own weights, codes or lengths, as typed. */
export class Grid {
  contents: GridContents = $state.raw({ history: [EMPTY_TABLE], place: 0 });
  /** Typing on in one cell is one step of the history. */
  private lastEdit: { cell: string | null; result: GridTable } | null = null;

  constructor(readonly kind: TableKind) {}

  get table(): GridTable {
    return this.contents.history[this.contents.place];
  }

  get rows(): GridRow[] {
    return this.table.rows;
  }

  get habits(): Habits {
    const { foldCase, reversed } = this.table;
    return { foldCase, reversed };
  }

  get canUndo(): boolean {
    return this.contents.place > 0;
  }

  /** One blank row always follows the last, to type in. */
  row(index: number): GridRow {
    return this.rows[index] ?? BLANK;
  }

  /** Starts a new history. Whoever calls this keeps the old contents for Undo. */
  reset(table: GridTable): void {
    this.contents = { history: [table], place: 0 };
  }

  load(entries: TableEntry[], origin: GridTable['origin'], habits: Habits = NO_HABITS): void {
    this.reset({ rows: toRows(entries, this.kind), ...habits, origin });
  }

  /** Until it has a table of its own, the grid starts from whatever table is on show. */
  suggest(entries: TableEntry[], habits: Habits): void {
    if (this.table.origin === 'suggested') this.load(entries, 'suggested', habits);
  }

  clear(): void {
    this.change({ rows: [], ...NO_HABITS });
  }

  append(entries: TableEntry[]): void {
    this.change({ rows: [...this.rows, ...toRows(entries, this.kind)] });
  }

  /** Writes down one column from row `index`, adding rows as needed. */
  fill(index: number, field: keyof GridRow, values: string[]): void {
    const filled = values.map((value, offset) => ({ ...this.row(index + offset), [field]: value }));
    const rows = [...this.rows.slice(0, index), ...filled, ...this.rows.slice(index + values.length)];
    this.change({ rows }, values.length === 1 ? `${field} ${index}` : null);
  }

  remove(index: number): void {
    this.change({ rows: this.rows.toSpliced(index, 1) });
  }

  /** False if there was nowhere to go. */
  travel(way: 'undo' | 'redo'): boolean {
    const { history } = this.contents;
    const place = this.contents.place + (way === 'undo' ? -1 : 1);
    if (place in history) this.contents = { history, place };
    this.lastEdit = null;
    return place in history;
  }

  private change(change: Partial<GridTable>, cell: string | null = null): void {
    const { history, place } = this.contents;
    const goesOn = cell !== null && cell === this.lastEdit?.cell && this.table === this.lastEdit.result;
    const result: GridTable = { ...this.table, ...change, origin: 'user' };
    const kept = history.slice(0, goesOn ? place : place + 1).slice(-MOST_UNDOS);
    this.contents = { history: [...kept, result], place: kept.length };
    this.lastEdit = { cell, result };
  }
}

// Takes a pasted or imported table into its grid, by way of a preview if anything about it is in doubt.
import type { Choices } from '../../shared/import/choices';
import type { TableKind } from '../../shared/import/roles';
import { plural } from '../../shared/units';
import type { TableView } from '../../shared/views/table-view';
import type { GridRow } from '../../shared/views/text-request';
import { ask, messageOf } from '../app/bridge';
import { notices } from '../app/notices.svelte';
import { loadTable } from '../text/loading';
import type { TextSession } from '../text/text-session.svelte';

/** A table that waits for the user's word. */
export interface Pending {
  /** Null for a file. */
  text: string | null;
  isAdded: boolean;
  view: TableView;
  choices: Choices;
  encoding?: string;
  /** Why the last change could not be shown. */
  trouble?: string;
}

export class Importer {
  pending: Pending | null = $state.raw(null);
  /** For input that has no cells to preview. It belongs to the rows that it left alone. */
  refused: { rows: GridRow[]; message: string } | null = $state.raw(null);
  private revising: Promise<void> = Promise.resolve();

  constructor(private readonly session: TextSession) {}

  private get radix(): number {
    return this.session.optionsInForce.radix;
  }

  paste(kind: TableKind, text: string, isAdded: boolean): Promise<void> {
    return this.start(kind, ask('table:read', { kind, text, choices: { radix: this.radix } }), text, isAdded);
  }

  chooseFile(kind: TableKind): Promise<void> {
    return this.start(kind, ask('table:import', { kind, radix: this.radix }), null, false);
  }

  offer(view: TableView, text: string | null = null, isAdded = false): void {
    const pending = { view, text, isAdded, choices: {} };
    this.refused = null;
    if (view.preview) this.pending = pending;
    else this.take(pending);
  }

  /** Changes apply in the order in which they were made, each to the result of the last. */
  revise(
    change: (pending: Pending) => Partial<Pick<Pending, 'choices' | 'encoding'>> & { kind?: TableKind },
  ): void {
    this.revising = this.revising.then(async () => {
      const before = this.pending;
      if (!before) return;
      const {
        kind = before.view.kind,
        choices = before.choices,
        encoding = before.encoding,
      } = change(before);
      const after = await ask('table:read', {
        kind,
        text: before.text,
        choices: { charCodes: false, ...choices, radix: this.radix },
        encoding,
      }).then(
        (view): Pending => ({ ...before, view, choices, encoding, trouble: undefined }),
        (error: unknown): Pending => ({ ...before, trouble: messageOf(error) }),
      );
      if (this.pending === before) this.pending = after;
    });
  }

  async accept(): Promise<void> {
    await this.revising;
    if (!this.pending?.view.table) return;
    this.take(this.pending);
    this.pending = null;
  }

  private async start(
    kind: TableKind,
    reading: Promise<TableView | null>,
    text: string | null,
    isAdded: boolean,
  ): Promise<void> {
    try {
      const view = await reading;
      if (view) this.offer(view, text, isAdded);
    } catch (error) {
      notices.dismiss();
      const message = `Nothing was ${text === null ? 'imported' : 'pasted'}. ${messageOf(error)}`;
      this.refused = { rows: this.session.grids[kind].rows, message };
    }
  }

  private take({ view: { table, kind, encoding, preview }, text, isAdded }: Pending): void {
    if (!table) return;
    const isBelow = isAdded && kind === this.session.source;
    const place = isBelow ? ' below the others' : kind === this.session.source ? '' : ` as your ${kind}`;
    if (isBelow) this.session.grids[kind].append(table.entries);
    else loadTable(this.session, table);
    const outcome = `${text === null ? 'Imported' : 'Pasted'} ${plural(table.entries.length, 'row')}${place}.`;
    // A preview has said the rest already.
    notices.tell(
      [outcome, ...(encoding ? [`Read as ${encoding}.`] : []), ...(preview ? [] : table.notes)].join(' '),
    );
  }
}

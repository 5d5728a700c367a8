// Takes a pasted or imported table into its grid, by way of a preview if anything about it is in doubt.
import type { Choices } from '../../shared/import/choices';
import type { TableKind } from '../../shared/import/roles';
import { plural } from '../../shared/units';
import type { TableView } from '../../shared/views/table-view';
import { ask, messageOf } from '../app/bridge';
import { notices } from '../app/notices.svelte';
import type { TextSession } from '../text/text-session.svelte';

type Placing = 'replace-table' | 'append-table' | 'replace-weight-column';

/** A table that waits for the user's word. */
export interface Pending {
  /** Null for a file. */
  text: string | null;
  placing: Placing;
  view: TableView;
  choices: Choices;
  encoding?: string;
  /** Why the last change could not be shown. */
  trouble?: string;
}

export class Importer {
  pending: Pending | null = $state.raw(null);
  /** For input that has no cells to preview. */
  refused: { message: string; applies: () => boolean } | null = $state.raw(null);
  private revising: Promise<void> = Promise.resolve();

  constructor(private readonly session: TextSession) {}

  private get radix(): number {
    return this.session.options.radix;
  }

  paste(kind: TableKind, text: string, placing: Placing): Promise<void> {
    return this.start(ask('table:read', { kind, text, choices: { radix: this.radix } }), text, placing);
  }

  chooseFile(kind: TableKind): Promise<void> {
    return this.start(ask('table:import', { kind, radix: this.radix }), null, 'replace-table');
  }

  offer(view: TableView, text: string | null = null, placing: Placing = 'replace-table'): void {
    const pending = { view, text, placing, choices: {} };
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
    reading: Promise<TableView | null>,
    text: string | null,
    placing: Placing,
  ): Promise<void> {
    try {
      const view = await reading;
      if (view) this.offer(view, text, placing);
    } catch (error) {
      notices.dismiss();
      const message = `Nothing was ${text === null ? 'imported' : 'pasted'}. ${messageOf(error)}`;
      this.refused = { message, applies: this.session.whileUnchanged() };
    }
  }

  private take({ view: { table, kind, encoding, preview }, text, placing }: Pending): void {
    if (!table) return;
    // The preview may have taken another kind of table than the cell that it was pasted into.
    const { source } = this.session.document;
    const fits = kind === (placing === 'replace-weight-column' ? 'weights' : source);
    const place = !fits ? ` as your ${kind}` : placing === 'append-table' ? ' below the others' : '';
    const outcome = [
      `${text === null ? 'Imported' : 'Pasted'} ${plural(table.entries.length, 'row')}${place}.`,
      ...(encoding ? [`Read as ${encoding}.`] : []),
      // A preview has said the rest already.
      ...(preview ? [] : table.notes),
    ].join(' ');
    this.session.figures = 'table';
    if (fits && placing === 'append-table') {
      this.session.act({ kind: placing, table });
      notices.tell(outcome);
    } else this.session.replace({ kind: fits ? placing : 'replace-table', table }, outcome);
  }
}

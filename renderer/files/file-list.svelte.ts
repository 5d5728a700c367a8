import type { FileSettings, JobRow } from '../../shared/views/files-request';

/** The main process's list of jobs, as last announced. */
export class FileList {
  rows: JobRow[] = $state.raw([]);
  settings: FileSettings = $state.raw({ method: 'huffman', outputFolder: null });
  selectedId: number | null = $state(null);
  readonly selected: JobRow | undefined = $derived(this.rows.find(({ id }) => id === this.selectedId));
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- `rows` is what the window follows
  private readonly byId = new Map<number, JobRow>();

  apply(changed: JobRow[], removed: number[]): void {
    for (const row of changed) this.byId.set(row.id, row);
    for (const id of removed) this.byId.delete(id);
    this.rows = [...this.byId.values()];
  }
}

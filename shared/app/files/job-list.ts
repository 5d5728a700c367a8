import { nameOf } from '../../archive/entry-names';
import { UserError } from '../../failure';
import { plural } from '../../units';
import { isActive, isFinished, type JobAnswer, type JobRow, type JobState } from './requests';
import { cancelled, toFailure } from '../failures';
import type { Host } from '../host';
import type { Entry } from './entry';
import { hasHufExtension } from './names';
import { folderState, tickedItems } from './tree-states';

/** Each job already uses every core. A second lets a small file pass a huge one. */
const JOBS_AT_ONCE = 2;

/**
 * The rows of Files, and the queue that works through them in order. A row waits, runs, and then is done, has failed,
 * or asks the user what to do with a folder, an archive or a packed file. An answer, Retry, Save as and Make smaller
 * each put the same row in the queue again. A row that waits or runs cannot be removed, and an id is never used twice.
 * `onChange` is called whenever a row's state changes or the row is removed.
 */
export class JobList<File> {
  private readonly entries = new Map<number, Entry<File>>();
  private readonly waiting = new Set<Entry<File>>();
  private readonly running = new Set<Promise<void>>();
  /** The jobs that were queued since the list was last idle. The taskbar shows their progress. */
  private readonly sinceIdle = new Set<Entry<File>>();
  private nextId = 1;

  constructor(
    private readonly host: Host<File>,
    private readonly onChange: (id: number) => void,
  ) {}

  get ids(): number[] {
    return [...this.entries.keys()];
  }

  get activeCount(): number {
    return [...this.sinceIdle].filter(isActive).length;
  }

  /** From 0 to 1, by bytes, or null when nothing runs. */
  get progress(): number | null {
    let done = 0;
    let total = 0;
    for (const { size, state } of this.sinceIdle) {
      total += size;
      done += size * (state.kind === 'waiting' ? 0 : state.kind === 'running' ? state.fraction : 1);
    }
    return this.activeCount === 0 ? null : done / Math.max(total, 1);
  }

  row(id: number): JobRow | null {
    const entry = this.entries.get(id);
    if (!entry) return null;
    const { name, direction, method, canLookInside, state, part } = entry;
    return {
      id,
      name,
      direction,
      method,
      canLookInside,
      state,
      part,
      isFolderResult: entry.task === 'unpack',
    };
  }

  get(id: number): Entry<File> {
    const entry = this.entries.get(id);
    if (!entry) throw new UserError('no-job', 'That file is no longer in the list.');
    return entry;
  }

  /** Lists the files at once, in order, and returns the first one's id. */
  add(files: File[]): number {
    const firstId = this.nextId;
    void this.measure(files.map((source) => this.create([source], 'ask')));
    return firstId;
  }

  addArchive(sources: File[]): number {
    return this.create(sources, 'pack').id;
  }

  addPart(archive: File, part: string): number {
    return this.create([archive], 'unpack', { part, name: nameOf(part) }).id;
  }

  leaveOut(id: number, names: string[]): void {
    const entry = this.get(id);
    if (entry.state.kind !== 'folder') return;
    entry.leftOut = names;
    this.setState(entry, folderState(entry));
  }

  /** Queues a row that asked, with the present settings. If it becomes a row for each file, returns the first one's id. */
  answer(id: number, answer: JobAnswer): number | null {
    const entry = this.get(id);
    if (isActive(entry) || isFinished(entry)) return null;
    if (answer !== 'compress-each' && answer !== 'decompress-each') {
      Object.assign(entry, this.host.jobs.settings);
      entry.task = answer === 'pack' || answer === 'unpack' ? answer : 'file';
      if (entry.state.kind === 'folder') entry.size = entry.state.bytes;
      this.enqueue(entry);
      return null;
    }
    const files = tickedItems(entry).flatMap((item) =>
      answer === 'compress-each' ? item.compress : item.decompress,
    );
    const firstId = this.nextId;
    this.remove(id);
    void this.measure(files.map(({ source, within }) => this.create([source], 'file', { within })));
    return firstId;
  }

  makeSmaller(id: number): void {
    const entry = this.get(id);
    if (entry.state.kind !== 'done' || !entry.state.canShrink) return;
    entry.method = 'smallest';
    this.enqueue(entry);
  }

  /** Uses the present method and output folder, since the user may have changed them for this very job. */
  retry(id: number): void {
    const entry = this.get(id);
    if (entry.state.kind !== 'failed') return;
    const { method, outputFolder } = this.host.jobs.settings;
    // A result that only failed to be copied was made by the row's own method.
    Object.assign(entry, { outputFolder }, !entry.output && { method });
    // The user agreed to replace the file as it was then, and it may have changed since.
    if (entry.chosen) entry.chosen.mayReplace = false;
    this.enqueue(entry);
  }

  /** Copies the row's result to `file`. A row that has no result runs again, and writes there. */
  saveAs(id: number, file: File): void {
    const entry = this.get(id);
    if (isActive(entry) || entry.task === 'unpack') return;
    entry.chosen = { file, mayReplace: true };
    this.enqueue(entry);
  }

  cancel(id: number): void {
    const entry = this.get(id);
    entry.controller?.abort();
    if (!this.waiting.delete(entry)) return;
    this.setState(entry, this.afterFailure(entry, cancelled()));
  }

  /** Does nothing to a job that waits or runs. */
  remove(id: number): void {
    if (isActive(this.get(id))) return;
    this.entries.delete(id);
    this.onChange(id);
  }

  markDownloaded(id: number): void {
    const entry = this.get(id);
    if (!entry.output) return;
    entry.output.state = { ...entry.output.state, isDownloaded: true };
    if (entry.state.kind === 'done') this.setState(entry, { ...entry.state, isDownloaded: true });
  }

  removeFinished(): void {
    for (const entry of this.entries.values()) if (isFinished(entry)) this.remove(entry.id);
  }

  /** Resolves once no temporary file is left. */
  async cancelAll(): Promise<void> {
    for (const id of this.ids) this.cancel(id);
    await Promise.all(this.running);
  }

  /** Waiting jobs need their sizes too, or the overall progress would jump back as each one starts. */
  private async measure(entries: Entry<File>[]): Promise<void> {
    for (const entry of entries) entry.size ||= await this.host.jobs.sizeOf(entry.sources[0]).catch(() => 0);
  }

  /** If it was Make smaller that failed, the row goes back to its earlier result. */
  private afterFailure(entry: Entry<File>, error: unknown): JobState {
    const failure = toFailure(error);
    if (!entry.output || entry.chosen) return { kind: 'failed', failure };
    entry.method = 'huffman';
    return {
      ...entry.output.state,
      canShrink: failure.code !== 'no-gain',
      remark: `${failure.message} The earlier result stays.`,
    };
  }

  private create(
    sources: File[],
    task: Entry<File>['task'],
    details: Partial<Entry<File>> = {},
  ): Entry<File> {
    const { within = '' } = details;
    const { method, outputFolder } = this.host.jobs.settings;
    const name = this.host.picker.nameOf(sources[0]);
    const entry: Entry<File> = {
      id: this.nextId++,
      name: sources.length > 1 ? plural(sources.length, 'item') : within ? `${within}/${name}` : name,
      // A guess until the job starts, so that a waiting .huf names no method.
      direction: task !== 'pack' && hasHufExtension(name) ? 'decompress' : 'compress',
      method,
      state: { kind: 'waiting' },
      sources,
      task,
      within,
      size: 0,
      outputFolder,
      output: null,
      ...details,
    };
    this.entries.set(entry.id, entry);
    this.enqueue(entry);
    return entry;
  }

  private setState(entry: Entry<File>, state: JobState): void {
    entry.state = state;
    this.onChange(entry.id);
  }

  private enqueue(entry: Entry<File>): void {
    this.waiting.add(entry);
    this.sinceIdle.add(entry);
    this.setState(entry, { kind: 'waiting' });
    this.startNext();
  }

  private startNext(): void {
    const [entry] = this.waiting;
    if (!entry && this.running.size === 0) this.sinceIdle.clear();
    if (!entry || this.running.size >= JOBS_AT_ONCE) return;
    this.waiting.delete(entry);
    entry.controller = new AbortController();
    const work = this.host.jobs
      .perform(entry, entry.controller.signal, (state) => this.setState(entry, state))
      .catch((error: unknown) => this.afterFailure(entry, error))
      .then(async (state) => {
        const isOneFile = state.kind !== 'folder' && entry.task !== 'pack' && entry.part === undefined;
        const isOthers =
          entry.direction === 'compress' ||
          state.kind === 'failed' ||
          (state.kind === 'done' && state.note !== undefined);
        entry.canLookInside =
          isOneFile &&
          isOthers &&
          (await this.host.run('canLookInside', entry.sources[0]).catch(() => false));
        this.running.delete(work);
        this.setState(entry, state);
        this.startNext();
      });
    this.running.add(work);
  }
}

// The rows of Files, and the queue that works through them.
import { basename, join } from 'node:path';
import { UserError } from '../../shared/failure';
import { plural } from '../../shared/units';
import {
  isActive,
  isFinished,
  type FileSettings,
  type JobAnswer,
  type JobRow,
  type JobState,
} from '../../shared/views/files-request';
import { cancelled, toFailure } from '../jobs/failures';
import { statIfPresent } from '../jobs/job-input';
import { hasHufExtension } from '../jobs/names';
import { inWorker } from './workers';
import { perform, type Entry } from './job-entry';

/** Each job already uses every core. A second lets a small file pass a huge one. */
const JOBS_AT_ONCE = 2;

/** Waiting jobs need their sizes too, or the overall progress would jump back as each one starts. */
async function measure(entries: Entry[]): Promise<void> {
  for (const entry of entries) {
    const stats = await statIfPresent(entry.sources[0]).catch(() => null);
    if (stats?.isFile()) entry.size ||= Number(stats.size);
  }
}

export class JobList {
  private readonly entries = new Map<number, Entry>();
  private readonly waiting = new Set<Entry>();
  private readonly running = new Set<Promise<void>>();
  /** The taskbar's progress is that of all the jobs since the list was last idle. */
  private readonly round = new Set<Entry>();
  private nextId = 1;

  constructor(private readonly onChange: (id: number) => void) {}

  get ids(): number[] {
    return [...this.entries.keys()];
  }

  get activeCount(): number {
    return [...this.round].filter(isActive).length;
  }

  /** From 0 to 1, by bytes, or null when nothing runs. */
  get progress(): number | null {
    let [done, total] = [0, 0];
    for (const { size, state } of this.round) {
      total += size;
      done += size * (state.kind === 'waiting' ? 0 : state.kind === 'running' ? state.fraction : 1);
    }
    return this.activeCount === 0 ? null : done / Math.max(total, 1);
  }

  row(id: number): JobRow | null {
    const entry = this.entries.get(id);
    if (!entry) return null;
    const { name, direction, method, readable, state } = entry;
    return { id, name, direction, method, readable, state, isFolderResult: entry.task === 'unpack' };
  }

  get(id: number): Entry {
    const entry = this.entries.get(id);
    if (!entry) throw new UserError('no-job', 'That file is no longer in the list.');
    return entry;
  }

  /** Lists the paths at once, in order, and returns the first one's number. */
  add(paths: string[], settings: FileSettings): number {
    const firstId = this.nextId;
    void measure(paths.map((source) => this.create([source], 'ask', settings)));
    return firstId;
  }

  addArchive(sources: string[], settings: FileSettings): number {
    return this.create(sources, 'pack', settings).id;
  }

  /** Goes by the settings as they are now. Returns the number of the first new row, if the answer makes any. */
  answer(id: number, answer: JobAnswer, settings: FileSettings): number | null {
    const entry = this.get(id);
    if (isActive(entry) || isFinished(entry)) return null;
    if (answer !== 'compress-each' && answer !== 'decompress-each') {
      Object.assign(entry, { method: settings.method, outputFolder: settings.outputFolder });
      entry.task = answer === 'pack' || answer === 'unpack' ? answer : 'file';
      entry.size ||= entry.folder?.size.bytes ?? 0;
      this.enqueue(entry);
      return null;
    }
    const files = entry.folder?.[answer === 'compress-each' ? 'compress' : 'decompress'] ?? [];
    const firstId = this.nextId;
    this.remove(id);
    void measure(files.map(({ source, within }) => this.create([source], 'file', settings, within)));
    return firstId;
  }

  makeSmaller(id: number): void {
    const entry = this.get(id);
    if (entry.state.kind !== 'done' || !entry.state.canShrink) return;
    entry.method = 'smallest';
    this.enqueue(entry);
  }

  /** Keeps the method that the row names. The folder is the present one, since changing it may be the cure. */
  retry(id: number, outputFolder: string | null): void {
    const entry = this.get(id);
    if (entry.state.kind !== 'failed') return;
    entry.outputFolder = outputFolder;
    // Leave to replace a file was given for the file as it was then.
    if (entry.chosen) entry.chosen.ifTaken = 'number';
    this.enqueue(entry);
  }

  /** A finished job's result is copied there. Any other job runs again. */
  saveAs(id: number, path: string): void {
    const entry = this.get(id);
    if (isActive(entry) || entry.task === 'unpack') return;
    entry.chosen = { kind: 'file', path, ifTaken: 'replace' };
    this.enqueue(entry);
  }

  cancel(id: number): void {
    const entry = this.get(id);
    entry.controller?.abort();
    if (!this.waiting.delete(entry)) return;
    if (entry.output && !entry.chosen) {
      entry.method = 'huffman';
      this.setState(entry, entry.output.state);
    } else this.setState(entry, { kind: 'failed', failure: toFailure(cancelled()) });
  }

  /** Leaves a job that is under way. */
  remove(id: number): void {
    if (isActive(this.get(id))) return;
    this.entries.delete(id);
    this.onChange(id);
  }

  removeFinished(): void {
    for (const entry of this.entries.values()) if (isFinished(entry)) this.remove(entry.id);
  }

  /** Resolves once no temporary file is left. */
  async cancelAll(): Promise<void> {
    for (const id of this.ids) this.cancel(id);
    await Promise.all(this.running);
  }

  private create(
    sources: string[],
    task: Entry['task'],
    { method, outputFolder }: FileSettings,
    within = '',
  ): Entry {
    const [source] = sources;
    const entry: Entry = {
      id: this.nextId++,
      name:
        sources.length > 1
          ? plural(sources.length, 'item')
          : join(within, basename(source)).replace(/^\.$/, source),
      // A guess until the job starts, so that a waiting .huf names no method.
      direction: task !== 'pack' && hasHufExtension(source) ? 'decompress' : 'compress',
      method,
      state: { kind: 'waiting' },
      sources,
      task,
      within,
      size: 0,
      outputFolder,
      output: null,
    };
    this.entries.set(entry.id, entry);
    this.enqueue(entry);
    return entry;
  }

  private setState(entry: Entry, state: JobState): void {
    entry.state = state;
    this.onChange(entry.id);
  }

  private enqueue(entry: Entry): void {
    this.waiting.add(entry);
    this.round.add(entry);
    this.setState(entry, { kind: 'waiting' });
    this.startNext();
  }

  private startNext(): void {
    const [entry] = this.waiting;
    if (!entry && this.running.size === 0) this.round.clear();
    if (!entry || this.running.size >= JOBS_AT_ONCE) return;
    this.waiting.delete(entry);
    entry.controller = new AbortController();
    const work = perform(entry, entry.controller.signal, (state) => this.setState(entry, state))
      .catch((error: unknown): JobState => ({ kind: 'failed', failure: toFailure(error) }))
      .then(async (state) => {
        const isOneFile = state.kind !== 'folder' && entry.task !== 'pack';
        const isReadable =
          isOneFile && (await inWorker('canLookInside', entry.sources[0]).catch(() => false));
        entry.readable = isReadable
          ? 'source'
          : state.kind === 'done' && entry.direction === 'compress'
            ? 'result'
            : undefined;
        this.running.delete(work);
        this.setState(entry, state);
        this.startNext();
      });
    this.running.add(work);
  }
}

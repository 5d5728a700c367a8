// The rows of Files, and the queue that works through them.
import { basename } from 'node:path';
import { UserError } from '../../shared/failure';
import {
  isActive,
  isFinished,
  otherMethod,
  type FileSettings,
  type JobRow,
  type JobState,
} from '../../shared/views/files-request';
import { cancelled, toFailure } from '../jobs/failures';
import { statIfPresent } from '../jobs/job-input';
import type { LaneTask } from '../jobs/lane';
import { hasHufExtension } from '../jobs/names';
import type { WorkerPool } from '../jobs/worker-pool';
import { perform, type Entry } from './job-entry';

/** Each job already uses every core. A second lets a small file pass a huge one. */
const JOBS_AT_ONCE = 2;

/** Waiting jobs need their sizes too, or the overall progress would jump back as each one starts. */
async function measure(entries: Entry[]): Promise<void> {
  for (const entry of entries) {
    const stats = await statIfPresent(entry.source).catch(() => null);
    if (stats?.isFile()) entry.size ||= Number(stats.size);
  }
}

export class JobList {
  private readonly entries = new Map<number, Entry>();
  private readonly waiting = new Set<Entry>();
  private readonly running = new Set<Promise<void>>();
  /** The jobs since the list was last idle, which together make the taskbar's progress. */
  private readonly round = new Set<Entry>();
  private nextId = 1;

  constructor(
    private readonly pool: WorkerPool<LaneTask>,
    private readonly onChange: (id: number) => void,
    private readonly canLookInside: (path: string) => Promise<boolean>,
  ) {}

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
    const { name, direction, method, place, readable, state } = entry;
    return { id, name, direction, method, place, readable, state };
  }

  get(id: number): Entry {
    const entry = this.entries.get(id);
    if (!entry) throw new UserError('no-job', 'That file is no longer in the list.');
    return entry;
  }

  /** Lists the paths at once, in order, and returns the first one's number. */
  add(paths: string[], settings: FileSettings): number {
    const firstId = this.nextId;
    void measure(paths.map((source) => this.create(source, settings)));
    return firstId;
  }

  /** Compresses the source again in a row of its own, so that both results stay. Returns that row's number. */
  addOtherMethod(id: number, outputFolder: string | null): number {
    const { source, method, place, direction, state } = this.get(id);
    if (direction !== 'compress' || state.kind !== 'done')
      throw new UserError('no-result', 'That file has not been compressed.');
    const twin = [...this.entries.values()].find((entry) => entry.place === place && entry.id !== id);
    if (twin) return twin.id;
    const entry = this.create(source, { method: otherMethod(method), outputFolder }, place);
    void measure([entry]);
    return entry.id;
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
    if (isActive(entry)) return;
    entry.chosen = { path, ifTaken: 'replace' };
    this.enqueue(entry);
  }

  cancel(id: number): void {
    const entry = this.get(id);
    entry.controller?.abort();
    if (this.waiting.delete(entry)) this.setState(entry, { kind: 'failed', failure: toFailure(cancelled()) });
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

  private create(source: string, { method, outputFolder }: FileSettings, place: number = this.nextId): Entry {
    const entry: Entry = {
      id: this.nextId++,
      name: basename(source) || source,
      // A guess until the job starts, so that a waiting .huf names no method.
      direction: hasHufExtension(source) ? 'decompress' : 'compress',
      method,
      place,
      state: { kind: 'waiting' },
      source,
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
    const work = perform(entry, this.pool, entry.controller.signal, (state) => this.setState(entry, state))
      .catch((error: unknown): JobState => ({ kind: 'failed', failure: toFailure(error) }))
      .then(async (state) => {
        const isReadable =
          state.kind !== 'folder' && (await this.canLookInside(entry.source).catch(() => false));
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

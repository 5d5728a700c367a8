// The rows of Files, and the queue that works through them.
import { basename } from 'node:path';
import { UserError } from '../../shared/failure';
import type { FileSettings, JobRow, JobState } from '../../shared/views/files-request';
import { cancelled, toFailure } from '../jobs/failures';
import { statIfPresent } from '../jobs/job-input';
import type { Target } from '../jobs/job-output';
import type { LaneTask } from '../jobs/lane';
import { outputPath } from '../jobs/names';
import { runJob, type Job, type JobProgress } from '../jobs/run-job';
import type { WorkerPool } from '../jobs/worker-pool';
import { classify, type FolderContents } from './classify';

interface Entry extends JobRow {
  source: string;
  size: number;
  /** As they were when the file was added. */
  settings: FileSettings;
  output: string | null;
  folder?: FolderContents;
  /** Set by Save as. */
  chosenPath?: string;
  controller?: AbortController;
}

/** Each job already uses every core. A second lets a small file pass a huge one. */
const JOBS_AT_ONCE = 2;

const isActive = ({ state }: Entry): boolean => state.kind === 'waiting' || state.kind === 'running';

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
    return entry ? { id, name: entry.name, direction: entry.direction, state: entry.state } : null;
  }

  get(id: number): Entry {
    const entry = this.entries.get(id);
    if (!entry) throw new UserError('no-job', 'That file is no longer in the list.');
    return entry;
  }

  /** Lists the paths at once, in order, and returns the first one's number. */
  add(paths: string[], { method, outputFolder }: FileSettings): number {
    const firstId = this.nextId;
    const added: Entry[] = [];
    for (const source of paths) {
      const entry: Entry = {
        id: this.nextId++,
        name: basename(source) || source,
        direction: 'compress',
        state: { kind: 'waiting' },
        source,
        size: 0,
        settings: { method, outputFolder },
        output: null,
      };
      this.entries.set(entry.id, entry);
      this.enqueue(entry);
      added.push(entry);
    }
    void measure(added);
    return firstId;
  }

  /** A finished job's result is copied there. Any other job runs again. */
  saveAs(id: number, path: string): void {
    const entry = this.get(id);
    if (isActive(entry)) return;
    entry.chosenPath = path;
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

  /** Resolves once no temporary file is left. */
  async cancelAll(): Promise<void> {
    for (const id of this.ids) this.cancel(id);
    await Promise.all(this.running);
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
    const work = this.perform(entry, entry.controller.signal)
      .catch((error: unknown): JobState => ({ kind: 'failed', failure: toFailure(error) }))
      .then((state) => {
        this.running.delete(work);
        this.setState(entry, state);
        this.startNext();
      });
    this.running.add(work);
  }

  private async perform(entry: Entry, signal: AbortSignal): Promise<JobState> {
    const { source, settings, chosenPath, output } = entry;
    const found = await classify(output ?? source);
    if (found.kind === 'folder') {
      const { compress, decompress, folders, skipped } = (entry.folder = found.contents);
      return {
        kind: 'folder',
        files: compress.length,
        hufs: decompress.length,
        folders: folders.length,
        skipped,
      };
    }
    if (!output) entry.direction = found.kind;

    const target: Target = chosenPath
      ? { kind: 'file', path: chosenPath, ifTaken: 'replace' }
      : {
          kind: 'file',
          path: outputPath(source, found.kind, settings.outputFolder ?? undefined),
          ifTaken: 'number',
        };
    const job: Job = output
      ? { operation: { kind: 'copy' }, source: output, target }
      : {
          operation:
            found.kind === 'compress'
              ? { kind: 'compress', method: settings.method }
              : { kind: 'decompress' },
          source,
          target,
        };

    const started = Date.now();
    const onProgress = ({ bytesRead, total }: JobProgress): void => {
      const bytesPerSecond = bytesRead / (Math.max(1, Date.now() - started) / 1000);
      const secondsLeft = total && bytesRead ? (total - bytesRead) / bytesPerSecond : null;
      this.setState(entry, {
        kind: 'running',
        fraction: total ? Math.min(1, bytesRead / total) : 0,
        bytesPerSecond,
        secondsLeft,
      });
    };
    onProgress({ bytesRead: 0, total: found.size });
    const result = await runJob(job, { pool: this.pool, signal, onProgress });
    if (!output) entry.size = result.inputSize;
    entry.output = result.outputPath;
    return {
      kind: 'done',
      outputName: basename(result.outputPath ?? target.path),
      inputSize: entry.size,
      outputSize: result.outputSize,
    };
  }
}

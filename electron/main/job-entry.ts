// One row of Files as the main process knows it, and the work that it stands for.
import { basename } from 'node:path';
import type { JobRow, JobState } from '../../shared/views/files-request';
import { statIfPresent } from '../jobs/job-input';
import type { LaneTask } from '../jobs/lane';
import { outputPath } from '../jobs/names';
import { runJob, type Job, type JobProgress } from '../jobs/run-job';
import type { IfTaken } from '../jobs/safe-file';
import type { WorkerPool } from '../jobs/worker-pool';
import { classify, opensInText, type FolderContents } from './classify';

interface Destination {
  path: string;
  ifTaken: IfTaken;
}

export interface Entry extends JobRow {
  source: string;
  size: number;
  /** As it was when the file was added or retried. */
  outputFolder: string | null;
  output: string | null;
  folder?: FolderContents;
  /** Set by Save as. */
  chosen?: Destination;
  controller?: AbortController;
}

function runningState({ bytesRead, total }: JobProgress, started: number): JobState {
  const bytesPerSecond = bytesRead / (Math.max(1, Date.now() - started) / 1000);
  return {
    kind: 'running',
    fraction: total ? Math.min(1, bytesRead / total) : 0,
    bytesPerSecond,
    secondsLeft: total && bytesRead ? (total - bytesRead) / bytesPerSecond : null,
  };
}

/** A result that exists already is only copied. */
function jobFor({ source, output, direction, method }: Entry, destination: Destination): Job {
  const target: Job['target'] = { kind: 'file', ...destination };
  if (output) return { operation: { kind: 'copy' }, source: output, target };
  return {
    operation: direction === 'compress' ? { kind: direction, method } : { kind: direction },
    source,
    target,
  };
}

/** Resolves with the row's final state, and reports those on the way. */
export async function perform(
  entry: Entry,
  pool: WorkerPool<LaneTask>,
  signal: AbortSignal,
  report: (state: JobState) => void,
): Promise<JobState> {
  // A result that has gone is made again, or Retry could never succeed.
  if (entry.output && !(await statIfPresent(entry.output))) entry.output = null;
  const { source, output } = entry;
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
  const destination: Destination = entry.chosen ?? {
    path: outputPath(source, entry.direction, entry.outputFolder ?? undefined),
    ifTaken: 'number',
  };

  const started = Date.now();
  const onProgress = (progress: JobProgress): void => report(runningState(progress, started));
  onProgress({ bytesRead: 0, total: found.size });
  const result = await runJob(jobFor(entry, destination), { pool, signal, onProgress });
  if (!output) entry.size = result.inputSize;
  entry.output = result.outputPath;
  const written = result.outputPath ?? destination.path;
  return {
    kind: 'done',
    outputName: basename(written),
    inputSize: entry.size,
    outputSize: result.outputSize,
    note: result.note,
    opensInText: await opensInText(entry.direction === 'compress' ? source : written).catch(() => false),
  };
}

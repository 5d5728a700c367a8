// One file's job for the command: where its result goes, and on which threads it runs.
import { basename, join } from 'node:path';
import { resultName } from '../../../shared/app/files/names';
import { summarise } from '../../../shared/codec/inspect';
import { UserError } from '../../../shared/failure';
import { withFileSource } from '../../jobs/descriptors';
import { makeOutputFolder } from '../../jobs/folders';
import { fs } from '../../jobs/fs';
import type { Target } from '../../jobs/job-output';
import type { LaneTask } from '../../jobs/lanes/lane';
import { outputPath } from '../../jobs/names';
import { osPath } from '../../jobs/raw-names';
import { runJob, type Job, type JobControls, type JobResult } from '../../jobs/run-job';
import { WorkerPool } from '../../jobs/worker-pool';
import type { FileFlags } from './file-flags';
import { descriptorBehind } from '../operands';
import { ProgressBar } from './progress-bar';
import { interruptibly } from './signals';
import { consoleWriter, isTerminal } from '../terminal';

export type FileCommand = 'compress' | 'decompress' | 'test';

/** Up to here a job is over before a worker thread would have started, or has just one chunk. */
const SMALL_JOB_BYTES = 4 << 20;

export const pool = new WorkerPool<LaneTask>(join(import.meta.dirname, 'lane-worker.cjs'));

function isSmall({ source, operation }: Job): boolean {
  try {
    const stats = source === null ? fs.fstatSync(0) : fs.statSync(osPath(source));
    if (!stats.isFile() || stats.size > SMALL_JOB_BYTES) return false;
    return (
      operation.kind === 'compress' ||
      (source !== null && withFileSource(source, summarise).originalSize <= SMALL_JOB_BYTES)
    );
  } catch {
    // The job itself will say what is wrong.
    return false;
  }
}

/** `usualPath` is where the result goes if no flag says otherwise. */
export function chooseTarget(
  command: FileCommand,
  source: string | null,
  usualPath: string | null,
  { output, stdout, force }: FileFlags,
): Target {
  if (command === 'test') return { kind: 'nowhere' };
  const ifTaken = force ? 'replace' : 'fail';
  const named = output === undefined || output === '-' ? null : output;
  const fd = named === null ? 1 : descriptorBehind(named);
  if (fd === null) return { kind: 'file', path: named!, ifTaken };
  if (output === undefined && !stdout && source !== null) {
    if (descriptorBehind(source) === null) return { kind: 'file', path: usualPath!, ifTaken };
    throw new UserError('no-name', 'It is a stream, so its result has no name or place. Use -c or -o.');
  }
  const textOnly = !force && isTerminal(fd);
  if (textOnly && command === 'compress') {
    throw new UserError(
      'terminal',
      'Compressed data is not written to a terminal. Name a file, redirect the output, or use -f.',
    );
  }
  return { kind: 'descriptor', fd, textOnly };
}

/** Shows a bar on a terminal while the work goes on, and lets it clean up after a signal. */
export function withProgress<T>(
  name: string,
  target: Target | null,
  { quiet, threads }: FileFlags,
  work: (controls: Pick<JobControls, 'signal' | 'onProgress' | 'threads'>) => Promise<T>,
): Promise<T> {
  const bar =
    !quiet && isTerminal(2) && !(target?.kind === 'descriptor' && isTerminal(target.fd))
      ? new ProgressBar(name)
      : null;
  return interruptibly((signal) =>
    work({ threads, signal, onProgress: (progress) => bar?.show(progress) }).finally(() => bar?.clear()),
  );
}

/** Such jobs spend their time waiting for the disk, so several can share one thread. */
export const isSmallFileJob = (job: Job): boolean =>
  job.source !== null && job.target.kind === 'file' && isSmall(job) && isPlainOrAbsent(job.target.path);

function isPlainOrAbsent(path: string): boolean {
  try {
    return fs.statSync(osPath(path), { throwIfNoEntry: false })?.isFile() ?? true;
  } catch {
    return false;
  }
}

export function runFileJob(job: Job, name: string, flags: FileFlags): Promise<JobResult> {
  const write = job.target.kind === 'descriptor' ? consoleWriter(job.target.fd) : null;
  if (write) return runJob(job, { pool: null, write });
  if (!isSmall(job))
    return withProgress(name, job.target, flags, (controls) => runJob(job, { pool, ...controls }));
  // A signal handler could not run while this thread waits on a pipe. None is needed, with no file to clean up.
  if (job.target.kind !== 'file') return runJob(job, { pool: null });
  return interruptibly((signal) => runJob(job, { pool: null, signal }));
}

/** `folder` takes the place of the source's own, and is made if need be. */
export async function planFileJob(
  command: FileCommand,
  source: string | null,
  folder: string | undefined,
  flags: FileFlags,
): Promise<Job> {
  const operation =
    command === 'compress'
      ? { kind: command, method: flags.method ?? 'huffman' }
      : { kind: 'decompress' as const };
  const usualPath = source === null || command === 'test' ? null : outputPath(source, command, folder);
  const target = chooseTarget(command, source, usualPath, flags);
  if (folder !== undefined && target.kind === 'file') await makeOutputFolder(folder);
  // A .huf stores no name, so removing the source would lose the part that was cut off.
  const isNameCut =
    flags.output === undefined &&
    usualPath !== null &&
    basename(usualPath) !== resultName(basename(source!), operation.kind);
  return { operation, source, target, removesSource: flags.rm && !isNameCut };
}

// One file's job for the command: where its result goes, and on which threads it runs.
import { join } from 'node:path';
import { summarise } from '../../shared/codec/inspect';
import { UserError } from '../../shared/failure';
import { withFileSource } from '../jobs/descriptors';
import { fs } from '../jobs/fs';
import type { Target } from '../jobs/job-output';
import type { LaneTask } from '../jobs/lane';
import { outputPath } from '../jobs/names';
import { osPath } from '../jobs/raw-names';
import { runJob, type Job, type JobResult } from '../jobs/run-job';
import { WorkerPool } from '../jobs/worker-pool';
import type { FileFlags } from './file-flags';
import { descriptorBehind } from './operands';
import { ProgressBar } from './progress-bar';
import { interruptibly } from './signals';
import { consoleWriter, isTerminal } from './terminal';

export type FileCommand = 'compress' | 'decompress' | 'test';

/** Up to here a job is over before a worker thread would have started, or has just one chunk. */
const SMALL_JOB_BYTES = 4 << 20;

const pool = new WorkerPool<LaneTask>(join(import.meta.dirname, 'lane-worker.cjs'));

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

function chooseTarget(
  command: FileCommand,
  source: string | null,
  { output, stdout, force }: FileFlags,
): Target {
  if (command === 'test') return { kind: 'nowhere' };
  const ifTaken = force ? 'replace' : 'fail';
  const named = output === undefined || output === '-' ? null : output;
  const fd = named === null ? 1 : descriptorBehind(named);
  if (fd === null) return { kind: 'file', path: named!, ifTaken };
  if (output === undefined && !stdout && source !== null) {
    if (descriptorBehind(source) === null)
      return { kind: 'file', path: outputPath(source, command), ifTaken };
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

async function perform(job: Job, name: string, { threads, quiet }: FileFlags): Promise<JobResult> {
  const write = job.target.kind === 'descriptor' ? consoleWriter(job.target.fd) : null;
  if (write) return runJob(job, { pool: null, write });
  if (isSmall(job)) {
    // A handler could not run while this thread waits on a pipe, and then there is no file to clean up.
    if (job.target.kind !== 'file') return runJob(job, { pool: null });
    return interruptibly((signal) => runJob(job, { pool: null, signal }));
  }
  const bar =
    !quiet && isTerminal(2) && !(job.target.kind === 'descriptor' && isTerminal(job.target.fd))
      ? new ProgressBar(name)
      : null;
  return interruptibly((signal) =>
    runJob(job, { pool, threads, signal, onProgress: (progress) => bar?.show(progress) }).finally(() =>
      bar?.clear(),
    ),
  );
}

export function runFileJob(
  command: FileCommand,
  source: string | null,
  name: string,
  flags: FileFlags,
): Promise<JobResult> {
  const operation: Job['operation'] =
    command === 'compress' ? { kind: 'compress', method: flags.method ?? 'huffman' } : { kind: 'decompress' };
  return perform(
    { operation, source, target: chooseTarget(command, source, flags), removesSource: flags.rm },
    name,
    flags,
  );
}

// One file from source to target: the job that both the window and the command run.
import { cancelled } from '../../shared/app/failures';
import { DOUBT_NOTES } from '../../shared/foreign/course/restore';
import { fs } from './fs';
import { JobInput } from './job-input';
import { openOutput, type JobOutput, type Target } from './job-output';
import { runLane, type LaneTask, type Operation } from './lanes/lane';
import { LaneTeam } from './lanes/lane-team';
import type { WorkerPool } from './worker-pool';

export interface Job {
  operation: Operation;
  /** Null for standard input. */
  source: string | null;
  target: Target;
  /** Removes the source once the result is a whole, flushed file, unless the source is a course file. */
  removesSource?: boolean;
}

export interface JobProgress {
  bytesRead: number;
  /** Null when the source is a pipe. */
  total: number | null;
}

export interface JobControls {
  /** Null runs the job on the calling thread, which then cannot be interrupted. */
  pool: WorkerPool<LaneTask> | null;
  /** Takes the place of writing to the target. It is used only when there is no pool. */
  write?: (pieces: Uint8Array[]) => void;
  threads?: number;
  signal?: AbortSignal;
  onProgress?: (progress: JobProgress) => void;
}

export interface JobResult {
  inputSize: number;
  outputSize: number;
  outputPath: string | null;
  isSourceRemoved: boolean;
  /** For the user, when the source's format has no checksum. */
  note?: string;
}

const WATCH_MILLISECONDS = 100;

/** Settles with the work, or as soon as the job is cancelled or `check`, which runs now and then, fails. */
export async function supervise(
  work: Promise<unknown>,
  signal: AbortSignal | undefined,
  check: () => Promise<void>,
): Promise<void> {
  let fail: (error: unknown) => void;
  const interruption = new Promise<never>((_, reject) => (fail = reject));
  const onAbort = (): void => fail(cancelled());
  const watch = setInterval(() => void check().catch(fail), WATCH_MILLISECONDS);
  if (signal?.aborted) onAbort();
  signal?.addEventListener('abort', onAbort);
  try {
    await Promise.race([work, interruption]);
  } finally {
    clearInterval(watch);
    signal?.removeEventListener('abort', onAbort);
  }
}

/** On any failure the source and an old target are as they were, and no partial file is left. */
export async function runJob(
  { operation, source, target, removesSource }: Job,
  controls: JobControls,
): Promise<JobResult> {
  const { pool, threads, signal } = controls;
  const input = await JobInput.open(source);
  const team = new LaneTeam();
  const { memory } = team;
  let output: JobOutput | undefined;
  try {
    output = await openOutput(target, [input.stats], input.stats);
    if (signal?.aborted) throw cancelled();
    const textOnly = target.kind === 'descriptor' && target.textOnly;
    const leavesHoles = output.isNew && operation.kind !== 'compress';
    const task: LaneTask = {
      operation,
      input: input.fd,
      output: output.fd,
      textOnly,
      leavesHoles,
      memory: memory.buffer,
    };
    if (pool) {
      await supervise(team.run(pool, task, input.size, threads), signal, () => {
        controls.onProgress?.({ bytesRead: memory.bytesRead, total: input.size });
        return input.expectUnchanged();
      });
    } else {
      runLane(task, controls.write);
    }
    await input.expectUnchanged();
    if (leavesHoles) fs.ftruncateSync(output.fd!, memory.bytesWritten);
    const outputPath = await output.commit(signal);
    const { bytesRead: inputSize, bytesWritten: outputSize, doubt } = memory;
    const isSourceRemoved = removesSource === true && !doubt && outputPath !== null && (await input.remove());
    return {
      inputSize,
      outputSize,
      outputPath,
      isSourceRemoved,
      ...(doubt && { note: DOUBT_NOTES[doubt] }),
    };
  } catch (error) {
    memory.stop();
    await output?.discard();
    // A source that changed explains whatever was found wrong with it.
    await input.expectUnchanged();
    throw error;
  } finally {
    team.closeWhenEnded(input, output);
  }
}

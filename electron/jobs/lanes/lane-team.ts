// How many lanes a job gets, and when they start.
import { BLOCK_LIMIT } from '../../../shared/codec/format';
import { LARGEST_TURN } from '../../../shared/codec/huffman/workspace';
import { CHUNK_SIZE } from '../../../shared/codec/methods';
import type { WorkerPool } from '../worker-pool';
import { JobMemory } from './job-memory';
import type { LaneTask, Operation } from './lane';

/** Beyond this the disk is the limit, and each thread only adds memory. */
const MOST_DEFAULT_THREADS = 8;

/**
 * How many lanes are sure to get work, and how many may be started. The two differ for a pipe and for a .huf, since
 * the amount of work in those shows only as they are read.
 */
function laneCounts(
  operation: Operation,
  size: number | null,
  threads?: number,
): { sure: number; most: number } {
  const cores = process.getBuiltinModule('node:os').availableParallelism();
  const most = threads ?? Math.min(cores, MOST_DEFAULT_THREADS);
  const turn =
    operation.kind === 'decompress'
      ? LARGEST_TURN + BLOCK_LIMIT
      : Math.max(LARGEST_TURN, operation.kind === 'compress' ? CHUNK_SIZE[operation.method] : 0);
  const sure = Math.min(most, Math.max(1, Math.ceil((size ?? 0) / turn)));
  return { sure, most: size === null || operation.kind === 'decompress' ? most : sure };
}

/**
 * The lanes of one job, as the thread that starts them sees them. A failure settles `run` at once, while other lanes
 * may still be using the job's descriptors, so the job's files must be closed through `closeWhenEnded`.
 */
export class LaneTeam {
  readonly memory = new JobMemory();
  private readonly lanes: Promise<void>[] = [];

  /** Starts the lanes that are sure to get work, and one more whenever all have taken some and input is left. */
  async run(
    pool: WorkerPool<LaneTask>,
    task: LaneTask,
    inputSize: number | null,
    threads?: number,
  ): Promise<void> {
    const { lanes, memory } = this;
    const { sure, most } = laneCounts(task.operation, inputSize, threads);
    while (lanes.length < sure) lanes.push(pool.run<void>(task));
    for (;;) {
      const all = Promise.all(lanes).then(() => false);
      const isWanted = lanes.length < most && (await Promise.race([all, memory.hasMoreAfter(lanes.length)]));
      if (!isWanted) return void (await all);
      lanes.push(pool.run<void>(task));
    }
  }

  /**
   * Closes the files once every lane has ended, since a descriptor that was closed sooner might be given to another
   * file while a lane still uses it. It returns at once, because a lane may be stuck on a pipe.
   */
  closeWhenEnded(...files: ({ close(): Promise<void> } | undefined)[]): void {
    void Promise.allSettled(this.lanes).then(() => Promise.allSettled(files.map((file) => file?.close())));
  }
}

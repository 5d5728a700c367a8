// How many lanes a job gets, and when they start.
import { BLOCK_LIMIT } from '../../../shared/codec/format';
import { LARGEST_TURN } from '../../../shared/codec/huffman/workspace';
import { CHUNK_SIZE } from '../../../shared/codec/methods';
import type { JobMemory } from './job-memory';
import type { Operation } from './lane';

/** Beyond this the disk is the limit, and each thread only adds memory. */
const MOST_DEFAULT_THREADS = 8;

/** How many lanes are sure to get work, and how many may. What a .huf or a pipe holds shows only as it is read. */
export function laneCounts(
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

/** Adds a lane each time that all the others have taken work and more is left. */
export async function runLanes(
  start: () => Promise<void>,
  { sure, most }: ReturnType<typeof laneCounts>,
  memory: JobMemory,
): Promise<void> {
  const lanes = Array.from({ length: sure }, start);
  for (;;) {
    const all = Promise.all(lanes).then(() => false);
    const isWanted = lanes.length < most && (await Promise.race([all, memory.hasMoreAfter(lanes.length)]));
    if (!isWanted) return void (await all);
    lanes.push(start());
  }
}

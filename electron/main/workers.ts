import { join } from 'node:path';
import type { LaneTask } from '../jobs/lane';
import type { Task, TaskName, TASKS } from '../jobs/tasks';
import { WorkerPool } from '../jobs/worker-pool';

export const lanePool = new WorkerPool<LaneTask>(join(import.meta.dirname, 'lane-worker.cjs'));

/** One stays, so that the first key after a pause does not wait for a worker to start. */
const taskPool = new WorkerPool<Task>(join(import.meta.dirname, 'task-worker.cjs'), 1);

export function inWorker<Name extends TaskName>(
  name: Name,
  ...args: Parameters<(typeof TASKS)[Name]>
): Promise<Awaited<ReturnType<(typeof TASKS)[Name]>>> {
  return taskPool.run({ name, args });
}

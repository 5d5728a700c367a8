import { join } from 'node:path';
import type { LaneTask } from '../jobs/lane';
import type { Task, TaskName, TASKS } from '../jobs/tasks';
import { WorkerPool } from '../jobs/worker-pool';

export const lanePool = new WorkerPool<LaneTask>(join(import.meta.dirname, 'lane-worker.cjs'));

const TASK_WORKER = join(import.meta.dirname, 'task-worker.cjs');
const taskPool = new WorkerPool<Task>(TASK_WORKER);
/** Each of these has a worker to itself, which stays, because it holds a text or a file between requests. */
const OWN_POOLS: Partial<Record<TaskName, WorkerPool<Task>>> = {
  serveText: new WorkerPool(TASK_WORKER, 1),
  keepText: new WorkerPool(TASK_WORKER, 1),
};
OWN_POOLS.restoreText = OWN_POOLS.keepText;
const lookPool = new WorkerPool<Task>(TASK_WORKER, 1);
for (const name of ['openLook', 'readOn', 'lookAtPart', 'lookAtDetail', 'closeLook'] as const)
  OWN_POOLS[name] = lookPool;

export function inWorker<Name extends TaskName>(
  name: Name,
  ...args: Parameters<(typeof TASKS)[Name]>
): Promise<Awaited<ReturnType<(typeof TASKS)[Name]>>> {
  return (OWN_POOLS[name] ?? taskPool).run({ name, args });
}

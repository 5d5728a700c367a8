import { join } from 'node:path';
import { TASK_GROUPS } from '../../shared/app/task-groups';
import type { ArchiveTask } from '../jobs/archive/archive-worker';
import type { LaneTask } from '../jobs/lanes/lane';
import type { Task, TaskName, TASKS } from '../jobs/tasks';
import { WorkerPool } from '../jobs/worker-pool';

export const lanePool = new WorkerPool<LaneTask>(join(import.meta.dirname, 'lane-worker.cjs'));

export const archivePool = new WorkerPool<ArchiveTask>(join(import.meta.dirname, 'archive-worker.cjs'));

const TASK_WORKER = join(import.meta.dirname, 'task-worker.cjs');
const taskPool = new WorkerPool<Task>(TASK_WORKER);
/** Each group of tasks has a pool that keeps a worker alive, since its tasks hold state between calls. */
const groupPools = TASK_GROUPS.map(() => new WorkerPool<Task>(TASK_WORKER, 1));

export function inWorker<Name extends TaskName>(
  name: Name,
  ...args: Parameters<(typeof TASKS)[Name]>
): Promise<Awaited<ReturnType<(typeof TASKS)[Name]>>> {
  return (groupPools[TASK_GROUPS.findIndex((group) => group.includes(name))] ?? taskPool).run({ name, args });
}

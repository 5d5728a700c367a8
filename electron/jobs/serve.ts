import { parentPort } from 'node:worker_threads';
import { attempt } from '../../shared/app/failures';

/** The worker's side of a WorkerPool. */
export function serve<Task>(perform: (task: Task) => unknown): void {
  parentPort?.on('message', (task: Task) => {
    void attempt(() => perform(task)).then((outcome) => parentPort?.postMessage(outcome));
  });
}

import type { Worker } from 'node:worker_threads';
import { unwrap, UserError, type Outcome } from '../../shared/failure';

const IDLE_MILLISECONDS = 20_000;

/** Runs each task on an idle worker, or on a new one. Callers limit how many tasks they run at once. */
export class WorkerPool<Task> {
  private readonly idle: { worker: Worker; retirement?: NodeJS.Timeout }[] = [];

  /** `keep` workers stay however long they idle; the others give their memory back. */
  constructor(
    private readonly script: string,
    private readonly keep: number = 0,
  ) {}

  async run<Result>(task: Task): Promise<Result> {
    const worker = this.takeIdle() ?? this.spawn();
    const outcome = await new Promise<Outcome<Result>>((resolve, reject) => {
      const crashed = (): void =>
        reject(new UserError('crashed', 'A worker thread crashed. Please try again.'));
      worker.once('exit', crashed).once('message', (reply: Outcome<Result>) => {
        worker.off('exit', crashed);
        resolve(reply);
      });
      worker.postMessage(task);
    });
    this.release(worker);
    return unwrap(outcome);
  }

  private spawn(): Worker {
    // The module is loaded here, since small jobs never need it. The worker gets its own stdout and stderr, because
    // sharing them would have Node make this process's non-blocking.
    const { Worker } = process.getBuiltinModule('node:worker_threads');
    const worker = new Worker(this.script, { stdout: true, stderr: true });
    // Every error is followed by an exit, which is where a running task hears of it.
    return worker.on('error', () => this.forget(worker)).on('exit', () => this.forget(worker));
  }

  private takeIdle(): Worker | undefined {
    const entry = this.idle.pop();
    clearTimeout(entry?.retirement);
    entry?.worker.ref();
    return entry?.worker;
  }

  private release(worker: Worker): void {
    worker.unref();
    const retire = (): void => {
      if (this.idle.length <= this.keep) return;
      this.forget(worker);
      void worker.terminate();
    };
    this.idle.push({ worker, retirement: setTimeout(retire, IDLE_MILLISECONDS).unref() });
  }

  private forget(worker: Worker): void {
    const index = this.idle.findIndex((entry) => entry.worker === worker);
    if (index >= 0) this.idle.splice(index, 1);
  }
}

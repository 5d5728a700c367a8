// Starts workers from the script that is inside the page. One from a file or a module would not load from a disk.
import { errorCode } from '../../shared/app/failures';
import type { RunTask } from '../../shared/app/tasks';
import { TASK_GROUPS } from '../../shared/app/task-groups';
import { unwrap, UserError, type Outcome } from '../../shared/failure';
import type { SentFile } from './sent-file';
import type { WorkerTasks } from './worker';

let script: string | undefined;

/** Takes one task at a time. */
export class PageWorker {
  isAlive = true;
  private readonly worker: Worker;

  constructor() {
    script ??= URL.createObjectURL(
      new Blob([document.getElementById('worker')!.textContent], { type: 'text/javascript' }),
    );
    this.worker = new Worker(script);
  }

  async call<Name extends keyof WorkerTasks>(
    name: Name,
    ...args: Parameters<WorkerTasks[Name]>
  ): Promise<ReturnType<WorkerTasks[Name]>> {
    const outcome = await new Promise<Outcome<ReturnType<WorkerTasks[Name]>>>((resolve, reject) => {
      this.worker.onmessage = ({ data }) => resolve(data);
      this.worker.onerror = () => {
        this.stop();
        reject(new UserError('crashed', 'A worker crashed. Please try again.'));
      };
      this.worker.postMessage(
        { name, args },
        (args as unknown[]).filter((arg) => arg instanceof ArrayBuffer),
      );
    });
    return unwrap(outcome);
  }

  stop(): void {
    this.isAlive = false;
    this.worker.terminate();
  }
}

/** The workers that wait for a task: a list for each group, and one for all other tasks. */
const idle: PageWorker[][] = [...TASK_GROUPS, []].map(() => []);
const MOST_IDLE = 2;

/** Lends a worker to `use`. `group` is an index into TASK_GROUPS, or -1 for a task that is in none. */
export async function withWorker<T>(use: (worker: PageWorker) => Promise<T>, group = -1): Promise<T> {
  const waiting = idle.at(group)!;
  const worker = waiting.pop() ?? new PageWorker();
  try {
    return await use(worker);
  } finally {
    if (worker.isAlive && waiting.length < MOST_IDLE) waiting.push(worker);
    else worker.stop();
  }
}

/** WebKit's workers cannot read a Blob when the page comes from a disk. */
let sendsBytes = false;

export const readPart = (blob: Blob): Promise<ArrayBuffer> =>
  blob
    .arrayBuffer()
    .catch(() =>
      Promise.reject(
        new UserError('unreadable', 'It cannot be read. It may be a folder, or have been changed or moved.'),
      ),
    );

async function send(file: File): Promise<SentFile> {
  return { name: file.name, contents: sendsBytes ? await readPart(file) : file };
}

export const runTask: RunTask<File> = (name, ...args) => {
  const files = (args as unknown[]).filter((arg) => arg instanceof File);
  const call = async (worker: PageWorker): Promise<never> => {
    const sent = await Promise.all((args as unknown[]).map((arg) => (arg instanceof File ? send(arg) : arg)));
    return worker.call(name, ...(sent as never)) as Promise<never>;
  };
  return withWorker(
    (worker) =>
      call(worker).catch(async (error: unknown) => {
        if (errorCode(error) !== 'unreadable-blob' || sendsBytes) throw error;
        // If the page cannot read it either, the fault is the file's.
        await Promise.all(files.map((file) => readPart(file.slice(0, 1))));
        sendsBytes = true;
        return call(worker);
      }),
    TASK_GROUPS.findIndex((group) => group.includes(name)),
  );
};

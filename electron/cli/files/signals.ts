import { printMessage } from '../terminal';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Lets `work` clean up after a signal, and then dies of that signal, as a calling shell expects. */
export async function interruptibly<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const onSignal = (name: NodeJS.Signals): void => controller.abort(name);
  for (const name of SIGNALS) process.on(name, onSignal);
  let isComplete = false;
  try {
    const result = await work(controller.signal);
    isComplete = true;
    return result;
  } finally {
    for (const name of SIGNALS) process.off(name, onSignal);
    if (controller.signal.aborted) {
      const name = controller.signal.reason as NodeJS.Signals;
      printMessage(
        `huf: Stopped by ${name}. ${isComplete ? 'The last file is complete.' : 'No partial file was left.'}`,
      );
      process.kill(process.pid, name);
    }
  }
}

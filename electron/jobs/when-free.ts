// On Windows, a virus scanner holds what has just been written, and whatever touches it then fails.
import { cancelled, errorCode } from '../../shared/app/failures';

/** A file is held for a moment. A new folder can be held for a minute, while all its files are scanned. */
export const PATIENCE_MILLISECONDS = { file: 1600, folder: 60_000 };
const LONGEST_PAUSE_MILLISECONDS = 500;

interface Waiting {
  patience?: number;
  signal?: AbortSignal;
  /** The failures that may pass. */
  codes?: string[];
}

export async function whenFree<T>(
  work: () => Promise<T>,
  {
    patience = PATIENCE_MILLISECONDS.file,
    signal,
    codes = process.platform === 'win32' ? ['EBUSY', 'EPERM', 'EACCES'] : ['EBUSY'],
  }: Waiting = {},
): Promise<T> {
  for (
    let waited = 0, pause = 10;
    ;
    waited += pause, pause = Math.min(2 * pause, LONGEST_PAUSE_MILLISECONDS)
  ) {
    try {
      return await work();
    } catch (error) {
      if (waited >= patience || !codes.includes(errorCode(error))) throw error;
      if (signal?.aborted) throw cancelled();
      await new Promise((resolve) => setTimeout(resolve, pause));
    }
  }
}

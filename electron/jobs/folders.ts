// Makes the names in a folder last through a power cut.
import { dirname, resolve } from 'node:path';
import { errorCode } from '../../shared/app/failures';
import { UserError } from '../../shared/failure';
import { fs } from './fs';
import { osPath } from './raw-names';
import { whenFree } from './when-free';

/** The disk cannot flush a folder, or we may write in this one but not open it. Any other failure may have lost a name. */
const CANNOT_FLUSH = ['EINVAL', 'ENOTSUP', 'EOPNOTSUPP', 'ENOSYS', 'EBADF', 'EISDIR', 'EACCES', 'EPERM'];

async function flushNow(folder: string): Promise<void> {
  // Windows cannot flush a folder, and does not need to.
  if (process.platform === 'win32') return;
  try {
    const handle = await whenFree(() => fs.promises.open(osPath(folder), 'r'), {
      codes: ['EMFILE', 'ENFILE'],
    });
    await handle.sync().finally(() => handle.close());
  } catch (error) {
    if (!CANNOT_FLUSH.includes(errorCode(error))) throw error;
  }
}

/** For each folder that is being flushed: that flush, and the one that is to follow it. */
const flushes = new Map<string, { running: Promise<void>; next?: Promise<void> }>();

/** A flush that has begun may miss a name, so all who ask during it share the next one, or its failure. */
export function flushFolder(folder: string): Promise<void> {
  const flush = flushes.get(folder);
  if (flush) return (flush.next ??= flush.running.then(() => flushFolder(folder)));
  const running = flushNow(folder).finally(() => flushes.delete(folder));
  flushes.set(folder, { running });
  return running;
}

/** Makes a folder for results, with any parents that it lacks, and flushes the name of each. */
export async function makeOutputFolder(folder: string): Promise<void> {
  const isFolder = (path: string): boolean | undefined => {
    try {
      return fs.statSync(osPath(path)).isDirectory();
    } catch {
      return undefined;
    }
  };
  const missing: string[] = [];
  let known = folder;
  for (; isFolder(known) === undefined && dirname(known) !== known; known = dirname(known))
    missing.push(known);
  if (isFolder(known) === false)
    throw new UserError('not-a-folder', `${known} is a file, so no result can go into it.`);
  if (missing.length > 0) await fs.promises.mkdir(osPath(folder), { recursive: true });
  for (const made of missing) await flushFolder(dirname(resolve(made)));
}

// A folder that appears under its name whole, or not at all.
import { dirname, join } from 'node:path';
import { errorCode } from '../../../shared/app/failures';
import { nameFromBytes } from '../../../shared/archive/name-bytes';
import { flushFolder } from '../folders';
import { fs } from '../fs';
import { numberedPath, temporaryName } from '../names';
import { osPath } from '../raw-names';
import { explainFolder } from '../safe-file';
import { PATIENCE_MILLISECONDS, whenFree } from '../when-free';
import { isDeep } from './deep-folders';
import { UserError } from '../../../shared/failure';

const ignore = (): void => undefined;

export const folderTaken = (path: string): UserError =>
  new UserError('folder-exists', `${path} already exists, and a folder is never restored over anything.`);

/** Only its owner may enter the temporary folder, so nobody else can put a link in it meanwhile. */
export async function makeTemporaryFolder(parent: string): Promise<string> {
  const path = join(parent, temporaryName());
  await fs.promises
    .mkdir(osPath(path), 0o700)
    .catch((error: unknown) => Promise.reject(explainFolder(error, parent)));
  return path;
}

/** Makes every folder writable, since some may have been restored as read-only, and moves the deep ones up to `top`. */
async function unlock(top: string, folder = top): Promise<void> {
  await fs.promises.chmod(osPath(folder), 0o700);
  const place = isDeep(folder) && folder !== top ? join(top, temporaryName()) : folder;
  if (place !== folder) await fs.promises.rename(osPath(folder), osPath(place));
  for (const entry of await fs.promises.readdir(osPath(place), { withFileTypes: true, encoding: 'buffer' }))
    if (entry.isDirectory()) await unlock(top, join(place, nameFromBytes(entry.name)));
}

export async function removeFolder(path: string): Promise<void> {
  const remove = (): Promise<void> =>
    fs.promises.rm(osPath(path), { recursive: true, force: true, maxRetries: 5 });
  await remove()
    .catch(() => unlock(path).then(remove))
    .catch(ignore);
}

/**
 * Returns false if the name is taken. A rename would replace someone else's empty folder, so the name is first
 * claimed by making an empty folder there.
 */
async function claimName(from: string, path: string, signal?: AbortSignal): Promise<boolean> {
  try {
    await fs.promises.mkdir(osPath(path), 0o700);
  } catch (error) {
    if (errorCode(error) === 'EEXIST') return false;
    throw error;
  }
  const release = (): Promise<void> => fs.promises.rmdir(osPath(path)).catch(ignore);
  // Windows never renames a folder onto another.
  if (process.platform === 'win32') await release();
  await whenFree(() => fs.promises.rename(osPath(from), osPath(path)), {
    patience: PATIENCE_MILLISECONDS.folder,
    signal,
  }).catch((error: unknown) => release().then(() => Promise.reject(error)));
  return true;
}

/** Returns the path that the folder got. */
export async function nameFolder(
  from: string,
  wanted: string,
  ifTaken: 'fail' | 'number',
  mode: number | null,
  signal?: AbortSignal,
): Promise<string> {
  let path = wanted;
  for (let number = 2; !(await claimName(from, path, signal)); number++) {
    if (ifTaken === 'fail') throw folderTaken(path);
    path = numberedPath(wanted, number, 'folder');
  }
  if (mode !== null) await fs.promises.chmod(osPath(path), mode).catch(ignore);
  await flushFolder(dirname(path));
  return path;
}

// The files in which a page keeps its work between runs. One that could not be read is never overwritten.
import { basename } from 'node:path';
import { attempt, errorCode } from '../../shared/app/failures';
import { fs } from './fs';
import { numberedPath } from './names';
import { renameWhenFree, replaceFile } from './safe-file';
import { whenFree } from './when-free';

/**
 * Files that could not be read. The cause may pass, so each is set aside only when there is new work to write there.
 */
const unread = new Set<string>();

const asidePath = (path: string): string => path.replace(/\.json$/, '-unreadable.json');

async function setAside(path: string): Promise<string> {
  let number = 1;
  while (fs.existsSync(numberedPath(asidePath(path), number))) number++;
  const aside = numberedPath(asidePath(path), number);
  await renameWhenFree(path, aside);
  unread.delete(path);
  return basename(aside);
}

export async function readKept<T>(
  path: string,
  read: (json: string) => T,
  page: string,
): Promise<{ kept: T | null; warning: string | null }> {
  const json = await attempt(() => whenFree(() => fs.promises.readFile(path, 'utf8')));
  unread.delete(path);
  if (!json.ok && json.failure.code === 'ENOENT') return { kept: null, warning: null };
  if (!json.ok) {
    unread.add(path);
    const advice = `Start the app again to get it back. If you work on, it is set aside as ${basename(asidePath(path))}.`;
    return {
      kept: null,
      warning: `The work that ${page} kept from last time could not be read. ${json.failure.message} ${advice}`,
    };
  }
  try {
    return { kept: read(json.value.replace(/^\uFEFF/, '')), warning: null };
  } catch (error) {
    unread.add(path);
    const cause = errorCode(error) === 'newer-version' ? 'is from a newer version' : 'is damaged';
    const warning = `The work kept from last time ${cause}, so ${page} starts afresh. It was set aside as ${await setAside(path)}.`;
    return { kept: null, warning };
  }
}

export async function writeKept(path: string, contents: string): Promise<void> {
  if (unread.has(path) && fs.existsSync(path)) await setAside(path);
  await replaceFile(path, contents);
}

import { basename } from 'node:path';
import { errorCode } from './failures';
import { fs } from './fs';

/** Reads what a page kept from the last run. A file that cannot be read is set aside, never overwritten. */
export function readKept<T>(
  path: string,
  read: (json: string) => T,
  page: string,
): { kept: T | null; trouble: string | null } {
  try {
    return { kept: read(fs.readFileSync(path, 'utf8').replace(/^\uFEFF/, '')), trouble: null };
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return { kept: null, trouble: null };
    const aside = path.replace(/\.json$/, '-unreadable.json');
    fs.renameSync(path, aside);
    const cause = errorCode(error) === 'newer-version' ? 'is from a newer version' : 'is damaged';
    const trouble = `The work kept from last time ${cause}, so ${page} starts afresh. It was set aside as ${basename(aside)}.`;
    return { kept: null, trouble };
  }
}

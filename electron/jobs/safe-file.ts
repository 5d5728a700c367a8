import type { BigIntStats } from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { UserError } from '../../shared/failure';
import { cancelled, errorCode } from '../../shared/app/failures';
import { flushFolder } from './folders';
import { fs } from './fs';
import { osPath } from './raw-names';
import { statIfPresent } from './job-input';
import { numberedPath, temporaryName } from './names';
import { whenFree } from './when-free';

export type IfTaken = 'fail' | 'replace' | 'number';

/** What a new file takes over from another. */
type Attributes = Pick<BigIntStats, 'uid' | 'gid' | 'mode'> &
  Partial<Pick<BigIntStats, 'atimeNs' | 'mtimeNs'>>;

/** A successor to a file keeps its permissions, but not its times. */
export function rightsOf(old: BigIntStats | null): Attributes | null {
  return old && { uid: old.uid, gid: old.gid, mode: old.mode };
}

const OWNER_ONLY = 0o600;
const ignore = (): void => undefined;

/** Returns whether it worked. A disk that keeps no owners, permissions or times must not fail a job. */
export function trySetting(setAttribute: () => void): boolean {
  try {
    setAttribute();
    return true;
  } catch {
    return false;
  }
}

export function nameTaken(path: string): UserError {
  return new UserError('exists', `${basename(path)} already exists.`);
}

export function explainFolder(error: unknown, folder: string): unknown {
  const code = errorCode(error);
  if (['EACCES', 'EPERM', 'EROFS'].includes(code))
    return new UserError('read-only', `The folder ${folder} is read-only.`);
  return code === 'ENOENT' ? new UserError('no-folder', `The folder ${folder} does not exist.`) : error;
}

export const renameWhenFree = (from: string, to: string): Promise<void> =>
  whenFree(() => fs.promises.rename(osPath(from), osPath(to)));

/** Gives the file a name that must still be free. Returns false if it is not. */
async function claimName(temporary: string, path: string): Promise<boolean> {
  try {
    await fs.promises.link(osPath(temporary), osPath(path));
    return true;
  } catch (error) {
    if (errorCode(error) === 'EEXIST') return false;
  }
  // FAT and some network disks have no hard links. There an empty file of ours holds the name.
  try {
    await fs.promises.writeFile(osPath(path), '', { flag: 'wx', mode: OWNER_ONLY });
  } catch (error) {
    if (errorCode(error) === 'EEXIST') return false;
    throw error;
  }
  await renameWhenFree(temporary, path).catch(async (error: unknown) => {
    await fs.promises.unlink(osPath(path));
    throw error;
  });
  return true;
}

/** Gives a finished file the name `wanted`, or a numbered one. It may keep its temporary name too. Returns the path. */
export async function nameFile(
  temporary: string,
  wanted: string,
  ifTaken: 'fail' | 'number',
): Promise<string> {
  let path = wanted;
  for (let number = 2; !(await claimName(temporary, path)); number++) {
    if (ifTaken === 'fail') throw nameTaken(path);
    path = numberedPath(wanted, number);
  }
  return path;
}

/**
 * A file that appears under its name whole and flushed, or not at all. It is written under a temporary name in the
 * same folder. `commit` flushes it and then names it, and replaces another file only when told to.
 */
export class SafeFile {
  private constructor(
    readonly handle: FileHandle,
    private readonly temporary: string,
    private readonly path: string,
    private readonly like: Attributes | null,
  ) {}

  /** With `like`, only the owner may open the file until `commit` gives it those permissions and times. */
  static async create(path: string, like: Attributes | null): Promise<SafeFile> {
    const temporary = join(dirname(path), temporaryName());
    try {
      const handle = await fs.promises.open(
        osPath(temporary),
        'wx',
        like ? Number(like.mode) & OWNER_ONLY : 0o666,
      );
      return new SafeFile(handle, temporary, path, like);
    } catch (error) {
      throw explainFolder(error, dirname(path));
    }
  }

  /** Returns the path that the file got. */
  async commit(ifTaken: IfTaken, signal?: AbortSignal): Promise<string> {
    if (this.like) this.copyAttributes(this.like);
    await this.handle.sync();
    await this.handle.close();
    if (signal?.aborted) throw cancelled();
    let path = this.path;
    if (ifTaken === 'replace') {
      await renameWhenFree(this.temporary, path);
    } else {
      path = await nameFile(this.temporary, path, ifTaken);
      await this.remove();
    }
    await flushFolder(dirname(path));
    return path;
  }

  /** Leaves the handle open, because a lane may still be writing to it. */
  async remove(): Promise<void> {
    await fs.promises.unlink(osPath(this.temporary)).catch(ignore);
  }

  /** These calls are too quick to be worth handing to another thread. */
  private copyAttributes({ uid, gid, mode, atimeNs, mtimeNs }: Attributes): void {
    const { fd } = this.handle;
    const hasGroup = [Number(uid), -1].some((owner) =>
      trySetting(() => fs.fchownSync(fd, owner, Number(gid))),
    );
    const permissions = Number(mode) & 0o777;
    // If the source's group could not be set, the file's group gets no more rights than everyone else.
    trySetting(() =>
      fs.fchmodSync(fd, hasGroup ? permissions : permissions & (0o707 | ((permissions & 7) << 3))),
    );
    if (atimeNs === undefined || mtimeNs === undefined) return;
    // Node cannot set nanoseconds, so they are rounded up: `make` would always rebuild a result older than its
    // source. The extra half microsecond keeps the conversion to a float from rounding the time down again.
    const seconds = (nanoseconds: bigint): string =>
      String((Number((nanoseconds + 999n) / 1000n) + 0.5) / 1e6);
    trySetting(() => fs.futimesSync(fd, seconds(atimeNs), seconds(mtimeNs)));
  }
}

/** Replaces a file only once its successor is whole, and keeps its permissions. */
export async function replaceFile(path: string, contents: Uint8Array | string): Promise<void> {
  const file = await SafeFile.create(path, rightsOf(await statIfPresent(path)));
  try {
    await file.handle.writeFile(contents);
    await file.commit('replace');
  } catch (error) {
    await file.remove();
    await file.handle.close();
    throw error;
  }
}

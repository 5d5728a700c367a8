// A file that appears under its name whole and flushed, or not at all.
import type { BigIntStats } from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { UserError } from '../../shared/failure';
import { cancelled, errorCode } from './failures';
import { fs } from './fs';
import { osPath } from './raw-names';
import { statIfPresent } from './job-input';
import { numberedPath } from './names';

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

export function nameTaken(path: string): UserError {
  return new UserError('exists', `${basename(path)} already exists.`);
}

function explainFolder(error: unknown, folder: string): unknown {
  const code = errorCode(error);
  if (['EACCES', 'EPERM', 'EROFS'].includes(code))
    return new UserError('read-only', `The folder ${folder} is read-only.`);
  return code === 'ENOENT' ? new UserError('no-folder', `The folder ${folder} does not exist.`) : error;
}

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
  await fs.promises.rename(osPath(temporary), osPath(path)).catch(async (error: unknown) => {
    await fs.promises.unlink(osPath(path));
    throw error;
  });
  return true;
}

/** Makes the new name last through a power cut. Windows cannot open a folder, and does not need to. */
async function flushFolder(folder: string): Promise<void> {
  const handle = await fs.promises.open(osPath(folder), 'r').catch(ignore);
  await handle?.sync().catch(ignore);
  await handle?.close();
}

export class SafeFile {
  private constructor(
    readonly handle: FileHandle,
    private readonly temporary: string,
    private readonly path: string,
    private readonly like: Attributes | null,
  ) {}

  /** With `like`, the file takes that one's permissions and times, and until then only its owner's rights. */
  static async create(path: string, like: Attributes | null): Promise<SafeFile> {
    // The name is short, so that it fits wherever the target's does.
    const temporary = join(
      dirname(path),
      `.huf-${process.pid}-${Math.random().toString(36).slice(2, 10)}.tmp`,
    );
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
    if (this.like) await this.copyAttributes(this.like);
    await this.handle.sync();
    await this.handle.close();
    if (signal?.aborted) throw cancelled();
    let path = this.path;
    if (ifTaken === 'replace') {
      await fs.promises.rename(osPath(this.temporary), osPath(path));
    } else {
      for (let number = 2; !(await claimName(this.temporary, path)); number++) {
        if (ifTaken === 'fail') throw nameTaken(path);
        path = numberedPath(this.path, number);
      }
      await this.remove();
    }
    await flushFolder(dirname(path));
    return path;
  }

  /** Leaves the handle open, because a lane may still be writing to it. */
  async remove(): Promise<void> {
    await fs.promises.unlink(osPath(this.temporary)).catch(ignore);
  }

  /** A disk that keeps no owners or permissions must not fail the job, so refusals are ignored. */
  private async copyAttributes({ uid, gid, mode, atimeNs, mtimeNs }: Attributes): Promise<void> {
    const { handle } = this;
    const hasGroup = await handle
      .chown(Number(uid), Number(gid))
      .catch(() => handle.chown(-1, Number(gid)))
      .then(
        () => true,
        () => false,
      );
    const permissions = Number(mode) & 0o777;
    // Another group than the source's gets no more than everyone does.
    await handle
      .chmod(hasGroup ? permissions : permissions & (0o707 | ((permissions & 7) << 3)))
      .catch(ignore);
    if (atimeNs === undefined || mtimeNs === undefined) return;
    // Half a microsecond keeps rounding from carrying the time down to the unit before.
    const seconds = (nanoseconds: bigint): string => String((Number(nanoseconds / 1000n) + 0.5) / 1e6);
    await handle.utimes(seconds(atimeNs), seconds(mtimeNs)).catch(ignore);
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

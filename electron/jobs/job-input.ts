import type { BigIntStats } from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import { UserError } from '../../shared/failure';
import { errorCode } from '../../shared/app/failures';
import { fs } from './fs';
import { osPath } from './raw-names';
import { whenFree } from './when-free';

export function isSameFile(a: BigIntStats, b: BigIntStats): boolean {
  // On Windows, some versions of Node give one disk two numbers, by path and by descriptor.
  const isSameDisk = a.dev === b.dev || (process.platform === 'win32' && a.birthtimeNs === b.birthtimeNs);
  // Some network disks give every file the number 0.
  return a.isFile() && a.ino !== 0n && a.ino === b.ino && isSameDisk;
}

/**
 * The command calls this synchronously, which is much faster on many small files. The app must not block its window.
 */
export async function statIfPresent(path: string): Promise<BigIntStats | null> {
  if (!process.versions.electron)
    return fs.statSync(osPath(path), { bigint: true, throwIfNoEntry: false }) ?? null;
  try {
    return await fs.promises.stat(osPath(path), { bigint: true });
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return null;
    throw error;
  }
}

export const folderGiven = (): UserError => new UserError('EISDIR', 'It is a folder, not a file.');

/** A job's source, which remembers how it was when the job began. */
export class JobInput {
  private constructor(
    readonly fd: number,
    readonly stats: BigIntStats,
    readonly path: string | null,
    private readonly handle?: FileHandle,
  ) {}

  /** A null path means standard input. */
  static async open(path: string | null): Promise<JobInput> {
    const handle = path === null ? undefined : await fs.promises.open(osPath(path), 'r');
    const fd = handle?.fd ?? 0;
    const input = new JobInput(fd, fs.fstatSync(fd, { bigint: true }), path, handle);
    if (!input.stats.isDirectory()) return input;
    await input.close();
    throw folderGiven();
  }

  /** Null for a pipe or a device. */
  get size(): number | null {
    return this.stats.isFile() ? Number(this.stats.size) : null;
  }

  async expectUnchanged(): Promise<void> {
    if (!this.stats.isFile()) return;
    const now = this.path === null ? fs.fstatSync(this.fd, { bigint: true }) : await statIfPresent(this.path);
    // Windows keeps a deleted file's name for as long as the file is open.
    const isDeleted = this.path !== null && this.stats.nlink > 0n && now?.nlink === 0n;
    if (!now || isDeleted)
      throw new UserError('source-vanished', 'It was moved or deleted while it was being read.');
    // Standard input may grow, as a log does. It is read to wherever its end turns out to be.
    if (this.path === null && now.size > this.stats.size) return;
    if (now.ino !== this.stats.ino || now.size !== this.stats.size || now.mtimeNs !== this.stats.mtimeNs) {
      throw new UserError(
        'source-changed',
        'It changed while it was being read. Try again once it is at rest.',
      );
    }
  }

  /** Removes a plain file that is still as it was read. False for a link, a pipe or standard input. */
  async remove(): Promise<boolean> {
    if (this.path === null || !(await fs.promises.lstat(osPath(this.path))).isFile()) return false;
    await this.expectUnchanged();
    await this.close();
    const path = osPath(this.path);
    await whenFree(() => fs.promises.unlink(path));
    return true;
  }

  async close(): Promise<void> {
    await this.handle?.close();
  }
}

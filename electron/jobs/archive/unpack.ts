// Restores a tar into a new, empty folder.
import { join, posix } from 'node:path';
import { promisify } from 'node:util';
import { MOST_LISTED, type Listing } from '../../../shared/views/archive';
import { writeFully } from '../descriptors';
import { errorCode } from '../../../shared/app/failures';
import { fs } from '../fs';
import type { ThreadPipe } from '../lanes/thread-pipe';
import { osPath } from '../raw-names';
import { flushFolder, trySetting } from '../safe-file';
import { addToSize, expectFewEnoughEntries, type TarEntry } from './entry';
import { badName, safePath } from './entry-names';
import type { Packed } from './pack';
import { TarReader } from './tar-reader';

export interface Unpacked extends Packed {
  /** The one folder that holds everything else, or the empty path if there is none. */
  top: string;
  /** That folder's mode. The caller sets it after moving the folder, since a read-only one cannot be moved. */
  topMode: number | null;
}

const FLUSHES_AT_ONCE = 16;
const flush = promisify(fs.fsync);
const parentOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

/**
 * Nothing can be written through a link, whatever the names: every parent of an entry is a folder that this class has
 * made, files and folders are only ever created where nothing is, and no link exists until all else is in place.
 */
class Restorer {
  readonly result: Packed = { files: 0, folders: 0, bytes: 0, omissions: [] };
  private readonly kinds = new Map<string, TarEntry['kind']>([['', 'folder']]);
  private readonly folders = new Map<string, TarEntry>();
  private readonly links = new Map<string, TarEntry>();
  private readonly flushes: Promise<unknown>[] = [];

  constructor(
    private readonly root: string,
    private readonly umask: number,
  ) {}

  async add(entry: TarEntry, reader: TarReader): Promise<void> {
    const path = safePath(entry.path);
    if (entry.kind === 'special')
      return this.omit(path, 'It is a device or a pipe, and those are never restored.', false);
    if (entry.kind === 'folder') {
      this.makeFolders(path);
      return void this.folders.set(path, entry);
    }
    this.makeFolders(parentOf(path));
    const earlier = this.kinds.get(path);
    if (earlier === 'folder') throw badName(entry.path, 'is both a folder and something else');
    if (earlier === 'file' && entry.kind === 'hard-link' && safePath(entry.linksTo!) === path) return;
    if (earlier) await this.dropEarlier(path);
    else this.result.files++;
    this.kinds.set(path, entry.kind);
    if (entry.kind === 'file') await this.writeFile(path, entry, reader);
    else this.links.set(path, entry);
  }

  async finish(expectUncancelled: () => void): Promise<Unpacked> {
    await this.awaitFlushes(0);
    for (const [path, entry] of this.links) {
      expectUncancelled();
      this.makeLink(path, entry);
    }
    const [only, ...others] = [...this.kinds.keys()].filter((path) => path !== '' && !path.includes('/'));
    const top = others.length === 0 && this.kinds.get(only) === 'folder' && !this.folders.has('') ? only : '';
    // Each folder is listed after its parent. Going backwards, none loses its permissions before those inside it are
    // done.
    for (const [path, kind] of [...this.kinds].reverse()) {
      if (kind !== 'folder') continue;
      expectUncancelled();
      const entry = this.folders.get(path);
      if (entry)
        trySetting(() => fs.utimesSync(this.onDisk(path), new Date(), new Date(entry.seconds * 1000)));
      if (entry && path !== top) trySetting(() => fs.chmodSync(this.onDisk(path), this.modeOf(entry)));
      this.flushes.push(flushFolder(join(this.root, path)));
      await this.awaitFlushes(FLUSHES_AT_ONCE);
    }
    await this.awaitFlushes(0);
    const topEntry = this.folders.get(top);
    return { ...this.result, top, topMode: topEntry ? this.modeOf(topEntry) : null };
  }

  /** Waits until only so many flushes are under way, and throws if one has failed. */
  async awaitFlushes(most: number): Promise<void> {
    while (this.flushes.length > most) {
      const error = await this.flushes.shift();
      if (error) throw error;
    }
  }

  /** Without the set-user-ID, set-group-ID and sticky bits. */
  private modeOf({ mode }: TarEntry): number {
    return mode & 0o777 & ~this.umask;
  }

  private onDisk(path: string): string | Buffer {
    return osPath(join(this.root, path));
  }

  private omit(path: string, reason: string, isLoss: boolean): void {
    this.result.omissions.push({ path, reason, isLoss });
  }

  private create<T>(path: string, make: (onDisk: string | Buffer) => T): T {
    expectFewEnoughEntries(this.kinds.size - 1);
    try {
      return make(this.onDisk(path));
    } catch (error) {
      const code = errorCode(error);
      if (code === 'EEXIST')
        throw badName(
          path,
          'clashes with a name that this disk takes for the same, such as one in another case',
        );
      if (['ENAMETOOLONG', 'EINVAL', 'EILSEQ'].includes(code))
        throw badName(
          path,
          `has a name that ${code === 'ENAMETOOLONG' ? 'is too long for this disk' : 'this disk does not allow'}`,
        );
      throw error;
    }
  }

  private makeFolders(path: string): void {
    const missing: string[] = [];
    let known = path;
    for (; !this.kinds.has(known); known = parentOf(known)) missing.push(known);
    if (this.kinds.get(known) !== 'folder') throw badName(known, 'is both a folder and a file or a link');
    for (const folder of missing.reverse()) {
      this.kinds.set(folder, 'folder');
      this.create(folder, (onDisk) => fs.mkdirSync(onDisk));
      this.result.folders++;
    }
  }

  /** Appending to a tar stores a name again, and the later entry is the one that counts. */
  private async dropEarlier(path: string): Promise<void> {
    await this.awaitFlushes(0);
    if (!this.links.delete(path)) fs.unlinkSync(this.onDisk(path));
    this.omit(path, 'The archive has a later entry of this name, which was restored in its place.', false);
  }

  private async writeFile(path: string, entry: TarEntry, reader: TarReader): Promise<void> {
    const fd = this.create(path, (onDisk) => fs.openSync(onDisk, 'wx', 0o600));
    try {
      let end = 0;
      reader.readFile(entry.size, (piece, position) => {
        writeFully(fd, [piece], position);
        end = position + piece.length;
      });
      if (end < entry.size) fs.ftruncateSync(fd, entry.size);
    } catch (error) {
      fs.closeSync(fd);
      throw error;
    }
    trySetting(() => fs.futimesSync(fd, new Date(), new Date(entry.seconds * 1000)));
    trySetting(() => fs.fchmodSync(fd, this.modeOf(entry)));
    this.result.bytes += entry.size;
    this.flushes.push(
      flush(fd)
        .finally(() => fs.closeSync(fd))
        .catch((error: unknown) => error),
    );
    await this.awaitFlushes(FLUSHES_AT_ONCE);
  }

  private makeLink(path: string, entry: TarEntry): void {
    const target = entry.kind === 'hard-link' ? safePath(entry.linksTo!) : null;
    const symbolic = target === null ? entry : this.links.get(target);
    if (symbolic?.kind === 'link') return this.makeSymbolicLink(path, symbolic);
    // Only a file of our own making is linked to, so the target cannot lie outside.
    if (this.kinds.get(target!) !== 'file')
      throw badName(path, 'is a hard link to a file that the archive does not hold');
    this.create(path, (onDisk) => {
      try {
        fs.linkSync(this.onDisk(target!), onDisk);
      } catch {
        fs.copyFileSync(this.onDisk(target!), onDisk, fs.constants.COPYFILE_EXCL);
      }
    });
    this.kinds.set(path, 'file');
  }

  private makeSymbolicLink(path: string, { linksTo = '', seconds }: TarEntry): void {
    if (linksTo === '' || linksTo.includes('\0'))
      return this.omit(path, 'It is a link that leads nowhere.', true);
    // Windows wants to know what a link leads to, and Node would follow it to find out.
    const type = this.kinds.get(posix.join(parentOf(path), linksTo)) === 'folder' ? 'dir' : 'file';
    try {
      this.create(path, (onDisk) => fs.symlinkSync(osPath(linksTo), onDisk, type));
      fs.lstatSync(this.onDisk(path));
    } catch (error) {
      if (!['EPERM', 'ENOTSUP', 'EOPNOTSUPP', 'ENOSYS', 'ENOENT', 'EISDIR'].includes(errorCode(error)))
        throw error;
      return this.omit(
        path,
        `It is a link to ${linksTo}, and this system or disk does not allow links.`,
        true,
      );
    }
    trySetting(() => fs.lutimesSync(this.onDisk(path), new Date(), new Date(seconds * 1000)));
  }
}

export async function unpack(pipe: ThreadPipe, root: string, umask: number): Promise<Unpacked> {
  const reader = new TarReader(pipe);
  const restorer = new Restorer(root, umask);
  try {
    for (let entry; (entry = reader.next());) {
      pipe.expectUncancelled();
      await restorer.add(entry, reader);
    }
    return await restorer.finish(() => pipe.expectUncancelled());
  } finally {
    // Windows cannot remove a folder with open files in it.
    await restorer.awaitFlushes(0).catch(() => undefined);
  }
}

export function list(pipe: ThreadPipe): Listing {
  const reader = new TarReader(pipe);
  const listing: Listing = { files: 0, folders: 0, bytes: 0, first: [] };
  for (let entry; (entry = reader.next());) {
    addToSize(listing, entry);
    const { path, kind, size, linksTo } = entry;
    if (listing.first.length < MOST_LISTED)
      listing.first.push({ path, size: kind === 'file' ? size : null, linksTo });
  }
  return listing;
}

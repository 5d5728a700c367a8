// Restores a tar into a new, empty folder.
import { posix } from 'node:path';
import { errorCode } from '../../../shared/app/failures';
import { expectFewEnoughEntries, type TarEntry } from '../../../shared/archive/entry';
import { badName, parentOf } from '../../../shared/archive/entry-names';
import { chosenEntries, type Choice } from '../../../shared/archive/listing';
import type { TarReader } from '../../../shared/archive/tar-reader';
import { readAt } from '../../../shared/foreign/bytes';
import type { TreeResult } from '../../../shared/archive/summary';
import { withFileSource, writeFully } from '../descriptors';
import { fs } from '../fs';
import { osPath } from '../raw-names';
import { trySetting } from '../safe-file';
import { DeepFolders } from './deep-folders';
import { FlushQueue } from './flush-queue';
import { RestoredNames } from './restored-names';

export interface UnpackOrder {
  root: string;
  umask: number;
  /** Without one, everything is restored. */
  choice?: Choice;
}

export interface Unpacked extends TreeResult {
  /** The one folder that holds everything else, or the empty path if there is none. */
  top: string;
  /** That folder's mode. The caller sets it after moving the folder, since a read-only one cannot be moved. */
  topMode: number | null;
}

/** The start of the `._name` file in which macOS's tar puts the attributes of `name`. */
const APPLE_DOUBLE = '0,5,22,7';

/**
 * Nothing can be written through a link, whatever the names: every parent of an entry is a folder that this class has
 * made, files and folders are only ever created where nothing is, and no symbolic link exists until all else is in place.
 */
class Restorer {
  readonly flushes = new FlushQueue();
  private readonly result: TreeResult = { files: 0, folders: 0, bytes: 0, omissions: [], notes: [] };
  private readonly names = new RestoredNames(this.result.notes);
  private readonly kinds = new Map<string, TarEntry['kind']>([['', 'folder']]);
  private readonly folders = new Map<string, TarEntry>();
  /** The symbolic links, and the hard links that come before their files. */
  private readonly laterLinks = new Map<string, TarEntry>();
  private readonly deep: DeepFolders;

  constructor(
    root: string,
    private readonly umask: number,
  ) {
    this.deep = new DeepFolders(root);
  }

  async add(entry: TarEntry, reader: TarReader): Promise<void> {
    const path = this.names.claim(entry);
    if (entry.kind === 'special')
      return this.omit(path, 'It is a device or a pipe, and those are never restored.', false);
    if (entry.kind === 'folder') {
      this.makeFolders(path);
      return void this.folders.set(path, entry);
    }
    this.makeFolders(parentOf(path));
    const earlier = this.kinds.get(path);
    if (earlier === 'folder') throw badName(entry.path, 'is both a folder and something else');
    const target = entry.kind === 'hard-link' ? this.names.pathOf(entry.linksTo!) : null;
    if (earlier && target === path) return;
    if (earlier) await this.dropEarlier(path);
    else this.result.files++;
    this.kinds.set(path, entry.kind);
    if (entry.kind === 'file') return this.writeFile(path, entry, reader);
    // A hard link is to what its target is now, whatever takes that name later.
    if (target !== null && this.kinds.get(target) === 'file') this.makeHardLink(path, target);
    else this.laterLinks.set(path, (target !== null && this.laterLinks.get(target)) || entry);
  }

  async finish(expectUncancelled: () => void): Promise<Unpacked> {
    await this.flushes.settle();
    for (const [path, entry] of this.laterLinks) {
      expectUncancelled();
      this.makeLaterLink(path, entry);
    }
    const top = this.findTop();
    // Each folder is listed after its parent. Going backwards, none loses its permissions before those inside it are
    // done.
    for (const [path, kind] of [...this.kinds].reverse()) {
      if (kind !== 'folder') continue;
      expectUncancelled();
      if (this.deep.has(path)) await this.flushes.settle().then(() => this.deep.putBack(path));
      const entry = this.folders.get(path);
      if (entry)
        trySetting(() => fs.utimesSync(this.onDisk(path), new Date(), new Date(entry.seconds * 1000)));
      if (entry && path !== top) trySetting(() => fs.chmodSync(this.onDisk(path), this.modeOf(entry)));
      await this.flushes.addFolder(this.deep.placeOf(path));
    }
    await this.flushes.finish();
    const topEntry = this.folders.get(top);
    return { ...this.result, top, topMode: topEntry ? this.modeOf(topEntry) : null };
  }

  private findTop(): string {
    const tops = [...this.kinds.keys()].filter((path) => path !== '' && !path.includes('/'));
    const top = tops.find((path) => this.kinds.get(path) === 'folder');
    if (top === undefined || this.folders.has('')) return '';
    if (tops.length === 1) return top;
    const attributes = `._${top}`;
    const isFromMac =
      tops.length === 2 &&
      this.kinds.get(attributes) === 'file' &&
      withFileSource(this.deep.placeOf(attributes), (source) => readAt(source, 0, 4).join()) === APPLE_DOUBLE;
    if (!isFromMac) return '';
    this.omit(attributes, `It holds only the attributes that macOS keeps for ${top}.`, false);
    this.result.files--;
    return top;
  }

  /** Without the set-user-ID, set-group-ID and sticky bits. */
  private modeOf({ mode }: TarEntry): number {
    return mode & 0o777 & ~this.umask;
  }

  private onDisk(path: string): string | Buffer {
    return osPath(this.deep.placeOf(path));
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
      this.deep.add(folder);
      this.result.folders++;
    }
  }

  /** Appending to a tar stores a name again, and the later entry is the one that counts. */
  private async dropEarlier(path: string): Promise<void> {
    await this.flushes.settle();
    if (!this.laterLinks.delete(path)) fs.unlinkSync(this.onDisk(path));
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
    await this.flushes.addFile(fd);
  }

  private makeLaterLink(path: string, entry: TarEntry): void {
    const target = entry.kind === 'hard-link' ? this.names.pathOf(entry.linksTo!) : null;
    const symbolic = target === null ? entry : this.laterLinks.get(target);
    if (symbolic?.kind === 'link') return this.makeSymbolicLink(path, symbolic);
    if (this.kinds.get(target!) !== 'file')
      throw badName(path, 'is a hard link to a file that the archive does not hold');
    this.makeHardLink(path, target!);
  }

  /** Only a file of our own making is linked to, so the target cannot lie outside. */
  private makeHardLink(path: string, target: string): void {
    this.create(path, (onDisk) => {
      try {
        fs.linkSync(this.onDisk(target), onDisk);
      } catch {
        fs.copyFileSync(this.onDisk(target), onDisk, fs.constants.COPYFILE_EXCL);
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

export async function unpack(
  reader: TarReader,
  { root, umask, choice }: UnpackOrder,
  expectUncancelled: () => void,
): Promise<Unpacked> {
  const restorer = new Restorer(root, umask);
  try {
    for (const entry of choice ? chosenEntries(reader, choice) : reader) {
      expectUncancelled();
      await restorer.add(entry, reader);
    }
    const unpacked = await restorer.finish(expectUncancelled);
    return { ...unpacked, notes: [...reader.notes, ...unpacked.notes] };
  } finally {
    // Windows cannot remove a folder with open files in it.
    await restorer.flushes.settle().catch(() => undefined);
  }
}

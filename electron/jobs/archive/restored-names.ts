// The path that each entry of an archive gets on this system.
import type { TarEntry } from '../../../shared/archive/entry';
import { badName, nameOf, safePath, windowsPath } from '../../../shared/archive/entry-names';

const DRIVE = /^[a-z]:(?=\/.|$)/i;

export class RestoredNames {
  /** On Windows, each entry's own path by the one that it got. */
  private readonly stored = new Map<string, string>();
  private readonly foldersLikeDrives = new Set<string>();

  /** Each renaming is added to `notes`. */
  constructor(
    private readonly notes: string[],
    private readonly isWindows = process.platform === 'win32',
  ) {}

  pathOf(stored: string): string {
    return this.isWindows ? windowsPath(safePath(stored)) : safePath(stored);
  }

  /** Throws if the entry's path is unsafe. */
  claim({ path: given, kind }: TarEntry): string {
    const stored = safePath(given);
    // "c:/x" is in a folder named "c:" only if the archive has that folder.
    const drive = DRIVE.exec(given.replace(/\/+$/, ''))?.[0];
    if (drive === stored && kind === 'folder') this.foldersLikeDrives.add(drive);
    if (drive && drive !== stored && !this.foldersLikeDrives.has(drive))
      throw badName(given, 'is an absolute name');
    if (!this.isWindows) return stored;
    const path = windowsPath(stored);
    const earlier = this.stored.get(path);
    if (earlier !== undefined && earlier !== stored)
      throw badName(given, `would have the same name on Windows as “${earlier}”`);
    this.stored.set(path, stored);
    // What is inside a renamed folder needs no note of its own, unless the folder had no entry.
    const isExplained = nameOf(path) === nameOf(stored) && this.stored.has(path.replace(/\/[^/]*$/, ''));
    if (path !== stored && !isExplained && earlier === undefined)
      this.notes.push(`${stored} is restored as ${path}, since Windows does not allow its name.`);
    return path;
  }
}

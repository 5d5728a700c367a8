// A path that was short enough to pack may be too long under the temporary folder's name. So a deep folder is filled
// beside the root, and moved into its place afterwards. No system minds how long the paths inside a moved folder get.
import { join } from 'node:path';
import { parentOf } from '../../../shared/archive/entry-names';
import { fs } from '../fs';
import { osPath } from '../raw-names';

/** With one more name, a path of this many bytes is within the 1,024 of macOS. */
const DEEPEST = 760;

export const isDeep = (folder: string): boolean => Buffer.byteLength(folder) > DEEPEST;

export class DeepFolders {
  private readonly setAside = new Map<string, string>();
  private count = 0;

  constructor(private readonly root: string) {}

  /** Where an entry's path is on the disk for now. */
  placeOf(path: string): string {
    for (let folder = path; this.setAside.size > 0 && folder !== ''; folder = parentOf(folder)) {
      const place = this.setAside.get(folder);
      if (place) return place + path.slice(folder.length);
    }
    return join(this.root, path);
  }

  /** Call it for each new folder. The empty one stays, and holds the name. */
  add(folder: string): void {
    if (!isDeep(this.placeOf(folder))) return;
    const place = `${this.root}-${++this.count}`;
    fs.mkdirSync(osPath(place));
    this.setAside.set(folder, place);
  }

  has(folder: string): boolean {
    return this.setAside.has(folder);
  }

  /** The folders inside it must have been put back first. */
  putBack(folder: string): void {
    const from = osPath(this.placeOf(folder));
    this.setAside.delete(folder);
    const to = osPath(this.placeOf(folder));
    fs.rmdirSync(to);
    fs.renameSync(from, to);
  }
}

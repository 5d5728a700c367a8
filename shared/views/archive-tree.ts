// An archive's entries as folders that can be opened and searched. The window is sent only the part that it shows.
import type { TarEntry } from '../archive/entry';
import { nameOf, parentOf } from '../archive/entry-names';
import { originsOf } from '../archive/listing';
import { MOST_LISTED } from '../archive/summary';

export interface TreeItem {
  path: string;
  kind: TarEntry['kind'];
  /** Of a folder, these count all that is below it. */
  files: number;
  bytes: number;
  linksTo?: string;
}

export interface TreeItems {
  first: TreeItem[];
  count: number;
}

const ORDER = new Intl.Collator('en', { numeric: true });
const folded = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();
const firstOf = (items: TreeItem[]): TreeItems => ({
  first: items.slice(0, MOST_LISTED),
  count: items.length,
});

export class ArchiveTree {
  private readonly folders = new Map<string, { item: TreeItem; inside: TreeItem[] }>([
    ['', { item: { path: '', kind: 'folder', files: 0, bytes: 0 }, inside: [] }],
  ]);

  constructor(entries: TarEntry[]) {
    for (const [path, origin] of originsOf(entries)) {
      const { kind, size, linksTo } = entries[origin];
      this.addFolders(kind === 'folder' ? path : parentOf(path));
      if (kind !== 'folder')
        this.folders.get(parentOf(path))!.inside.push({ path, kind, files: 1, bytes: size, linksTo });
    }
    // Each folder comes after its parent, so backwards the inner ones are added up first.
    for (const { item, inside } of [...this.folders.values()].reverse())
      for (const { files, bytes } of inside)
        Object.assign(item, { files: item.files + files, bytes: item.bytes + bytes });
  }

  /** Folders first, and then by name. */
  inside(folder: string): TreeItems {
    const rank = ({ kind }: TreeItem): number => (kind === 'folder' ? 0 : 1);
    return firstOf(
      this.folders.get(folder)?.inside.sort((a, b) => rank(a) - rank(b) || ORDER.compare(a.path, b.path)) ??
        [],
    );
  }

  /** Looks in the names, or in the whole paths if the words have a slash. Case, accents and a `*` at either end are ignored. */
  search(words: string): TreeItems {
    const wanted = folded(words.trim().replace(/^\*|\*$/g, ''));
    const matches = ({ path }: TreeItem): boolean =>
      folded(wanted.includes('/') ? path : nameOf(path)).includes(wanted);
    return firstOf([...this.folders.values()].flatMap(({ inside }) => inside.filter(matches)));
  }

  private addFolders(path: string): void {
    const missing: string[] = [];
    for (let folder = path; !this.folders.has(folder); folder = parentOf(folder)) missing.push(folder);
    for (const folder of missing.reverse()) {
      const item: TreeItem = { path: folder, kind: 'folder', files: 0, bytes: 0 };
      this.folders.get(parentOf(folder))!.inside.push(item);
      this.folders.set(folder, { item, inside: [] });
    }
  }
}

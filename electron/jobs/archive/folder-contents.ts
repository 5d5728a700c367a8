import { dirname } from 'node:path';
import type { FolderContents, FolderItem } from '../../../shared/app/files/entry';
import { hasHufExtension, isHiddenName } from '../../../shared/app/files/names';
import { addToSize } from '../../../shared/archive/entry';
import { survey } from './survey';

export function folderContents(folder: string): FolderContents<string> {
  const { found, omissions } = survey({ paths: [folder] });
  const items = new Map<string, FolderItem<string>>();
  const itemOf = (path: string): FolderItem<string> => {
    const name = path.split('/', 2).at(-1)!;
    if (!items.has(name))
      items.set(name, {
        name,
        size: { files: 0, folders: 0, bytes: 0 },
        omitted: 0,
        compress: [],
        decompress: [],
      });
    return items.get(name)!;
  };
  const counted = new Set<string | null>();
  for (const entry of found.slice(1)) {
    const { kind, source, path } = entry;
    const item = itemOf(path);
    // A file with several names is stored once.
    addToSize(item.size, counted.has(entry.identity) ? { ...entry, size: 0 } : entry);
    if (entry.identity) counted.add(entry.identity);
    if (kind === 'file' && !path.split('/').slice(1).some(isHiddenName))
      item[hasHufExtension(path) ? 'decompress' : 'compress'].push({ source, within: dirname(path) });
  }
  for (const { path, isLoss } of omissions) {
    itemOf(path).omitted++;
    // What cannot be read gets a row too, which then says why.
    if (isLoss)
      itemOf(path).compress.push({ source: folder + path.replace(/^[^/]*/, ''), within: dirname(path) });
  }
  return {
    items: [...items.values()],
    changed: found.reduce((latest, { seconds }) => Math.max(latest, seconds), 0),
  };
}

import { dirname } from 'node:path';
import type { FolderContents } from '../../../shared/app/files/entry';
import { hasHufExtension, isHiddenName } from '../../../shared/app/files/names';
import { addToSize } from './entry';
import { survey } from './survey';

export function folderContents(folder: string): FolderContents<string> {
  const { found, omissions } = survey([folder]);
  const contents: FolderContents<string> = {
    size: { files: 0, folders: 0, bytes: 0 },
    omitted: omissions.length,
    changed: 0,
    compress: [],
    decompress: [],
  };
  const counted = new Set<string | null>();
  for (const entry of found) {
    const { kind, source, path } = entry;
    // A file with several names is stored once.
    addToSize(contents.size, counted.has(entry.identity) ? { ...entry, size: 0 } : entry);
    if (entry.identity) counted.add(entry.identity);
    contents.changed = Math.max(contents.changed, entry.seconds);
    if (kind === 'file' && !path.split('/').slice(1).some(isHiddenName))
      contents[hasHufExtension(path) ? 'decompress' : 'compress'].push({ source, within: dirname(path) });
  }
  // What cannot be read gets a row too, which then says why.
  for (const { path } of omissions.filter(({ isLoss }) => isLoss))
    contents.compress.push({ source: folder + path.replace(/^[^/]*/, ''), within: dirname(path) });
  return contents;
}

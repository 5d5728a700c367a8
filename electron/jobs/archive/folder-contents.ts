// What a dropped folder holds: all of it for one archive, and the files that would be done one by one.
import { dirname } from 'node:path';
import type { TreeSize } from '../../../shared/views/archive';
import { hasHufExtension } from '../names';
import { addToSize } from './entry';
import { survey } from './survey';

export interface FileInFolder {
  source: string;
  /** The folders that it is in, from the dropped one down. */
  within: string;
}

export interface FolderContents {
  size: TreeSize;
  /** When anything in it last changed, in seconds since 1970. */
  changed: number;
  compress: FileInFolder[];
  decompress: FileInFolder[];
}

/** Windows and macOS hide their own files by an attribute that Node cannot read, so those are known by name. */
const HIDDEN = /^(\.|~\$)|^(desktop\.ini|(eh)?thumbs\.db|\$recycle\.bin|system volume information|icon\r)$/i;

export function folderContents(folder: string): FolderContents {
  const contents: FolderContents = {
    size: { files: 0, folders: 0, bytes: 0 },
    changed: 0,
    compress: [],
    decompress: [],
  };
  const { found, omissions } = survey([folder]);
  for (const entry of found) {
    const { kind, source, path } = entry;
    addToSize(contents.size, entry);
    contents.changed = Math.max(contents.changed, entry.seconds);
    if (
      kind === 'file' &&
      !path
        .split('/')
        .slice(1)
        .some((name) => HIDDEN.test(name))
    )
      contents[hasHufExtension(path) ? 'decompress' : 'compress'].push({ source, within: dirname(path) });
  }
  // What cannot be read gets a row too, which then says why.
  for (const { path } of omissions.filter(({ isLoss }) => isLoss))
    contents.compress.push({ source: folder + path.replace(/^[^/]*/, ''), within: dirname(path) });
  return contents;
}

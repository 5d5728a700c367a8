// What to do with a path that the user has dropped or chosen.
import { join } from 'node:path';
import { SIGNATURE } from '../../shared/codec/format';
import { hasSignature } from '../../shared/codec/signatures';
import { UserError } from '../../shared/failure';
import { fs } from '../jobs/fs';
import { hasHufExtension } from '../jobs/names';

export interface FolderContents {
  compress: string[];
  decompress: string[];
  folders: string[];
  /** Hidden files, links and devices. */
  skipped: number;
}

export type Classified =
  { kind: 'compress' | 'decompress'; size: number } | { kind: 'folder'; contents: FolderContents };

async function listFolder(path: string): Promise<FolderContents> {
  const entries = await fs.promises.readdir(path, { withFileTypes: true });
  const visible = entries.filter(({ name }) => !name.startsWith('.'));
  const paths = (chosen: typeof entries): string[] => chosen.map(({ name }) => join(path, name)).sort();
  const files = paths(visible.filter((entry) => entry.isFile()));
  const folders = paths(visible.filter((entry) => entry.isDirectory()));
  return {
    compress: files.filter((file) => !hasHufExtension(file)),
    decompress: files.filter(hasHufExtension),
    folders,
    skipped: entries.length - files.length - folders.length,
  };
}

/** Content decides. A file that only claims to be a .huf goes to the decoder, which says what it really is. */
export async function classify(path: string): Promise<Classified> {
  const stats = await fs.promises.stat(path);
  if (stats.isDirectory()) return { kind: 'folder', contents: await listFolder(path) };
  if (!stats.isFile()) throw new UserError('not-a-file', 'It is a device or a pipe, not a plain file.');
  const handle = await fs.promises.open(path, 'r');
  try {
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(SIGNATURE.length));
    const isHuf = hasSignature(buffer.subarray(0, bytesRead)) || hasHufExtension(path);
    return { kind: isHuf ? 'decompress' : 'compress', size: stats.size };
  } finally {
    await handle.close();
  }
}

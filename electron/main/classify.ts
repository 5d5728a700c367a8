// What to do with a path that the user has dropped or chosen.
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { hasSignature } from '../../shared/codec/signatures';
import { UserError } from '../../shared/failure';
import { MOST_FILE_BYTES, START_BYTES } from '../../shared/foreign/course/limits';
import { isPrinceton, markedFormat, mayBePrinceton } from '../../shared/foreign/course/recognise';
import { decodeText } from '../../shared/import/text/decode-text';
import { LIMITS } from '../../shared/textbook/limits';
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

/** As much as `decodeText` looks at to tell text from binary. */
const TEXT_SAMPLE = 65536;

/** Windows and macOS hide their own files by an attribute that Node cannot read, so those are known by name. */
const HIDDEN = /^(\.|~\$)|^(desktop\.ini|(eh)?thumbs\.db|\$recycle\.bin|system volume information|icon\r)$/i;

async function readStart(path: string, length: number): Promise<Uint8Array> {
  const handle = await fs.promises.open(path, 'r');
  try {
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(length));
    return buffer.subarray(0, bytesRead);
  } finally {
    await handle.close();
  }
}

async function listFolder(path: string): Promise<FolderContents> {
  const entries = await fs.promises.readdir(path, { withFileTypes: true });
  const visible = entries.filter(({ name }) => !HIDDEN.test(name));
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

async function isCourseFile(path: string, start: Uint8Array, size: number): Promise<boolean> {
  if (markedFormat(start, size)) return true;
  if (size > MOST_FILE_BYTES || !mayBePrinceton(start, size)) return false;
  // Only a file that starts as Princeton's gets here, and it is read in slices so that the window stays alive.
  const steps = isPrinceton(await readStart(path, size));
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    await setImmediate();
  }
}

/** Content decides. A file that only claims to be a .huf goes to the decoder, which says what it really is. */
export async function classify(path: string): Promise<Classified> {
  const stats = await fs.promises.stat(path);
  if (stats.isDirectory()) return { kind: 'folder', contents: await listFolder(path) };
  if (!stats.isFile()) throw new UserError('not-a-file', 'It is a device or a pipe, not a plain file.');
  const start = await readStart(path, START_BYTES);
  const isHuf = hasSignature(start) || hasHufExtension(path) || (await isCourseFile(path, start, stats.size));
  return { kind: isHuf ? 'decompress' : 'compress', size: stats.size };
}

/** Whether a file is text, and short enough for Text. Its start stands for the whole, so that a huge file costs no more. */
export async function opensInText(path: string): Promise<boolean> {
  const stats = await fs.promises.stat(path);
  if (!stats.isFile()) return false;
  const sample = await readStart(path, TEXT_SAMPLE);
  if (stats.size <= sample.length) return decodeText(sample) !== null;
  // The sample may end inside a character, and then the reading that has the fewest characters is the true one.
  const estimates = [0, 1, 2, 3].map((cut) => {
    const length = sample.length - cut;
    return ((decodeText(sample.subarray(0, length))?.text.length ?? Infinity) / length) * stats.size;
  });
  return Math.min(...estimates) <= LIMITS.textLength;
}

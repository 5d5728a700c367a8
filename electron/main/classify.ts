// What to do with a path that the user has dropped or chosen.
import { setImmediate } from 'node:timers/promises';
import { hasSignature, packerOf } from '../../shared/codec/signatures';
import { UserError } from '../../shared/failure';
import { MOST_FILE_BYTES, START_BYTES } from '../../shared/foreign/course/limits';
import { isPrinceton, markedFormat, mayBePrinceton } from '../../shared/foreign/course/recognise';
import { looksLikeExercise } from '../../shared/import/exercise';
import { decodeText } from '../../shared/import/text/decode-text';
import { LIMITS } from '../../shared/textbook/limits';
import { fs } from '../jobs/fs';
import { hasHufExtension } from '../jobs/names';
import { osPath } from '../jobs/raw-names';

export type Classified =
  | { kind: 'compress' | 'decompress' | 'folder' | 'archive' }
  /** By another compressor. */
  | { kind: 'packed'; format: string };

/** As much as `decodeText` looks at to tell text from binary. */
const TEXT_SAMPLE = 65536;
const EXERCISE_START = 1024;

async function readStart(path: string, length: number): Promise<Uint8Array> {
  const handle = await fs.promises.open(osPath(path), 'r');
  try {
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(length));
    return buffer.subarray(0, bytesRead);
  } finally {
    await handle.close();
  }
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
  const stats = await fs.promises.stat(osPath(path));
  if (stats.isDirectory()) return { kind: 'folder' };
  if (!stats.isFile()) throw new UserError('not-a-file', 'It is a device or a pipe, not a plain file.');
  const start = await readStart(path, START_BYTES);
  const isHuf = hasSignature(start) || hasHufExtension(path) || (await isCourseFile(path, start, stats.size));
  if (isHuf) return { kind: /\.tar\.huf$/i.test(path) ? 'archive' : 'decompress' };
  const format = packerOf(start);
  return format ? { kind: 'packed', format } : { kind: 'compress' };
}

export async function isExercise(path: string): Promise<boolean> {
  if (!/\.json$/i.test(path) || !(await fs.promises.stat(path)).isFile()) return false;
  return looksLikeExercise(decodeText(await readStart(path, EXERCISE_START))?.text ?? '');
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

// What to do with a file that the user has dropped or chosen. Its content decides.
import type { SeekableSource } from '../../codec/byte-source';
import { hasSignature, packerOf } from '../../codec/frame/signatures';
import { Decompressor } from '../../codec/web/decompressor';
import { START_BYTES } from '../../foreign/course/limits';
import { COURSE_READERS, PRINCETON_READER } from '../../foreign/course/reader';
import { looksLikeExercise } from '../../import/exercise';
import { decodeText, TEXT_SAMPLE } from '../../import/text/decode-text';
import { looksLikeClassFile } from '../../practice/class/assignment';
import { LIMITS } from '../../textbook/limits';
import { readStart, type OpenFile } from '../open-file';
import { hasHufExtension, restoredName } from './names';

export type Classified =
  | { kind: 'compress' }
  | { kind: 'decompress' | 'archive'; restoredName: string }
  /** By another compressor. */
  | { kind: 'packed'; format: string };

/** Our own JSON files name their format within this many bytes of their start. */
const MARKED_START = 1024;

const TAR_MAGIC = { text: 'ustar', offset: 257 };

/** Goes by its first block, since a file may have been renamed on its way. */
function holdsTar(source: SeekableSource): boolean {
  const decompressor = new Decompressor(Infinity);
  const piece = new Uint8Array(TEXT_SAMPLE);
  const { text, offset } = TAR_MAGIC;
  source.position = 0;
  try {
    for (let length; (length = source.read(piece)) > 0;)
      for (const block of decompressor.write(piece.subarray(0, length)))
        return String.fromCharCode(...block.subarray(offset, offset + text.length)) === text;
  } catch {
    // The job itself will say what is wrong.
  }
  return false;
}

/** A file that only claims to be a .huf goes to the decoder, which says what it really is. */
export function classify({ name, source }: OpenFile): Classified {
  const start = readStart(source, START_BYTES);
  const isHuf =
    hasSignature(start) ||
    hasHufExtension(name) ||
    [...COURSE_READERS, PRINCETON_READER].some((reader) => reader.recognises(source));
  if (isHuf) {
    const isArchive = /\.tar\.huf$/i.test(name) || holdsTar(source);
    return { kind: isArchive ? 'archive' : 'decompress', restoredName: restoredName(name, isArchive) };
  }
  const format = packerOf(start);
  return format ? { kind: 'packed', format } : { kind: 'compress' };
}

const textAtStart = ({ source }: OpenFile): string => decodeText(readStart(source, MARKED_START))?.text ?? '';
export const isExercise = (file: OpenFile): boolean => looksLikeExercise(textAtStart(file));
export const isClassFile = (file: OpenFile): boolean => looksLikeClassFile(textAtStart(file));

/** Whether a file is text, and short enough for Text. Its start stands for the whole, so that a huge file costs no more. */
export function opensInText({ source }: OpenFile): boolean {
  const sample = readStart(source, TEXT_SAMPLE);
  if (source.size <= sample.length) return decodeText(sample) !== null;
  // The sample may end inside a character, and then the reading that has the fewest characters is the true one.
  const estimates = [0, 1, 2, 3].map((cut) => {
    const length = sample.length - cut;
    return ((decodeText(sample.subarray(0, length))?.text.length ?? Infinity) / length) * source.size;
  });
  return Math.min(...estimates) <= LIMITS.textLength;
}

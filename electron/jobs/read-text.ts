import { hasSignature } from '../../shared/codec/signatures';
import { decompress } from '../../shared/codec/in-memory';
import { LIMITS, textTooLong } from '../../shared/textbook/limits';
import { UserError } from '../../shared/failure';
import { decodeText, type DecodedText } from '../../shared/import/text/decode-text';
import { recognise, type Opened } from '../../shared/import/opened';
import { readFully } from './descriptors';
import { errorCode } from './failures';
import { fs } from './fs';
import { hasHufExtension } from './names';

/** No encoding that is read takes more than this for one UTF-16 unit. */
const MOST_BYTES_A_CHARACTER = 3;

function readAtMost(path: string | null, limit: number): Uint8Array | null {
  const fd = path === null ? 0 : fs.openSync(path, 'r');
  try {
    // A file that is plainly too long is not worth reading.
    if (fs.fstatSync(fd).size >= limit) return null;
    const buffer = Buffer.allocUnsafe(limit);
    return buffer.subarray(0, readFully(fd, buffer));
  } finally {
    if (path !== null) fs.closeSync(fd);
  }
}

/** Reads a text file, or the text inside a .huf. A null path means standard input. */
export function readText(
  path: string | null,
  characterLimit: number = LIMITS.textLength,
  encoding?: string,
): DecodedText & { isHuf: boolean } {
  const tooLong = (): UserError => textTooLong(characterLimit);
  const byteLimit = (characterLimit + 1) * MOST_BYTES_A_CHARACTER;
  let bytes = readAtMost(path, byteLimit + 1);
  if (!bytes || bytes.length > byteLimit) throw tooLong();

  const isHuf = hasSignature(bytes) || hasHufExtension(path ?? '');
  try {
    if (isHuf) bytes = decompress(bytes, { maxOutputLength: byteLimit });
  } catch (error) {
    throw errorCode(error) === 'output-limit' ? tooLong() : error;
  }
  const decoded = decodeText(bytes, { trustUtf8: isHuf, encoding });
  if (!decoded) throw new UserError('binary', 'It is a binary file, not text.');
  if (decoded.text.length > characterLimit) throw tooLong();
  return { ...decoded, isHuf };
}

export interface OpenOptions {
  /** An exercise or an export is then a text like any other. */
  asSource?: boolean;
  encoding?: string;
}

/** Opens a file for Text. What a .huf holds was saved as a message, whatever it looks like. */
export function openForText(path: string, { asSource = false, encoding }: OpenOptions): Opened {
  // An exercise holds bits and tables too, so it may be longer than any text.
  const mayBeLong = !asSource && /\.json$/i.test(path);
  const { isHuf, ...decoded } = readText(
    path,
    mayBeLong ? LIMITS.exerciseLength : LIMITS.textLength,
    encoding,
  );
  const opened: Opened = asSource || isHuf ? { kind: 'text', ...decoded } : recognise(decoded);
  if (opened.kind === 'text' && decoded.text.length > LIMITS.textLength) throw textTooLong(LIMITS.textLength);
  return opened;
}

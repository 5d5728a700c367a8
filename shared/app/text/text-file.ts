// A file's bytes as the text that they hold, which may be inside a .huf.
import { decompress } from '../../codec/in-memory';
import { hasSignature } from '../../codec/frame/signatures';
import { UserError } from '../../failure';
import { decodeText, type DecodedText } from '../../import/text/decode-text';
import { textTooLong } from '../../textbook/limits';
import { errorCode } from '../failures';
import { hasHufExtension } from '../files/names';

/** No encoding that is read takes more than this for one UTF-16 unit. */
const MOST_BYTES_A_CHARACTER = 3;

export type TextFile = DecodedText & { isHuf: boolean };

/** `read` gives null if the file has more than `mostBytes`. */
export function readTextFile(
  name: string,
  read: (mostBytes: number) => Uint8Array | null,
  characterLimit: number,
  encoding?: string,
): TextFile {
  const byteLimit = (characterLimit + 1) * MOST_BYTES_A_CHARACTER;
  let bytes = read(byteLimit);
  if (!bytes) throw textTooLong(characterLimit);
  const isHuf = hasSignature(bytes) || hasHufExtension(name);
  try {
    if (isHuf) bytes = decompress(bytes, { maxOutputLength: byteLimit });
  } catch (error) {
    throw errorCode(error) === 'output-limit' ? textTooLong(characterLimit) : error;
  }
  const decoded = decodeText(bytes, { trustUtf8: isHuf, encoding });
  if (!decoded) throw new UserError('binary', 'It is a binary file, not text.');
  if (decoded.text.length > characterLimit) throw textTooLong(characterLimit);
  return { ...decoded, isHuf };
}

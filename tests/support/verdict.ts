import { createHash } from 'node:crypto';
import { decompress, HufError } from '../../shared';
import { FormatError, referenceDecode } from '../reference/decoder';

export const digest = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex').slice(0, 16);

function verdictOf(decode: () => Uint8Array, Refusal: typeof HufError | typeof FormatError) {
  try {
    return digest(decode());
  } catch (error) {
    if (error instanceof Refusal) return 'refused';
    throw error;
  }
}

/** A digest of the result, or "refused". Any other error is a crash, and is thrown. */
export const ourVerdict = (file: Uint8Array) => verdictOf(() => decompress(file), HufError);
export const referenceVerdict = (file: Uint8Array) => verdictOf(() => referenceDecode(file), FormatError);

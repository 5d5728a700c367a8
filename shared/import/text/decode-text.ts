// The one place where a file's bytes become text.
import { UserError } from '../../failure';
import { likelyEncodings, WESTERN } from './detect-legacy';
import { decodeAs, ENCODINGS } from './encodings';
import { describeStrays, findStrays, type Strays } from './stray-bytes';

export interface DecodedText {
  text: string;
  /** The encoding's name, such as "UTF-8" or "Windows-1252". */
  encoding: string;
  /** True if the encoding is a guess, which the user may want to correct. */
  isAssumed: boolean;
  /** Where bytes could not be decoded. */
  damage?: string;
}

interface DecodeOptions {
  /** The user's choice, as a label of the Encoding Standard. */
  encoding?: string;
  /** Valid UTF-8 is text whatever control characters it holds. */
  trustUtf8?: boolean;
}

/** Control characters that text does not use: all but tab, line ends, form feed and escape. */
// eslint-disable-next-line no-control-regex
const UNUSUAL_CONTROLS = /[\0-\x08\x0e-\x1a\x1c-\x1f]/g;
/** Text is told from binary by this many bytes or characters at its start. */
export const TEXT_SAMPLE = 65536;
const CHARACTERS_PER_CONTROL = 50;

function unusualControls(text: string): number {
  return text.slice(0, TEXT_SAMPLE).match(UNUSUAL_CONTROLS)?.length ?? 0;
}

function readsAsText(text: string): boolean {
  return unusualControls(text) <= Math.max(2, Math.min(text.length, TEXT_SAMPLE) / CHARACTERS_PER_CONTROL);
}

/** In UTF-16 without a mark, spaces, digits and Latin letters leave zeros in every other byte. */
function guessUtf16(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  const sample = bytes.subarray(0, TEXT_SAMPLE);
  const zeros = [0, 0];
  sample.forEach((byte, at) => (zeros[at & 1] += Number(byte === 0)));
  const fewer = Math.min(...zeros);
  const more = Math.max(...zeros);
  if (more < Math.max(2, sample.length / 20) || fewer > more / 10) return null;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function decodeDamagedUtf8(bytes: Uint8Array, strays: Strays): Omit<DecodedText, 'isAssumed'> {
  return { text: decodeAs('utf-8', bytes, false)!, encoding: 'UTF-8', damage: describeStrays(bytes, strays) };
}

function decodeAsChosen(bytes: Uint8Array, chosen: string): DecodedText {
  // "UTF-16" is the standard's name for the little-endian form too, so a mark for the other order wins.
  const label = chosen === 'utf-16le' && bytes[0] === 0xfe && bytes[1] === 0xff ? 'utf-16be' : chosen;
  const encoding = ENCODINGS[label] ?? label;
  const text = decodeAs(label, bytes);
  if (text !== null) return { text, encoding, isAssumed: false };
  if (label === 'utf-8') return { ...decodeDamagedUtf8(bytes, findStrays(bytes)), isAssumed: false };
  const line = (decodeAs(label, bytes, false) ?? '').split('\uFFFD', 1)[0].split('\n').length;
  throw new UserError('bad-encoding', `Line ${line} is not valid ${encoding}.`);
}

function decodeLegacy(bytes: Uint8Array): DecodedText | null {
  // Every encoding that is left has ASCII's control characters.
  if (!readsAsText(decodeAs(WESTERN, bytes.subarray(0, TEXT_SAMPLE), false)!)) return null;
  const strays = findStrays(bytes);
  if (strays.areFew) return { ...decodeDamagedUtf8(bytes, strays), isAssumed: true };
  if (bytes.includes(0)) return null;
  for (const label of likelyEncodings(bytes)) {
    const text = decodeAs(label, bytes);
    if (text !== null) return { text, encoding: ENCODINGS[label], isAssumed: true };
  }
  return null;
}

/** Null for a binary file. */
export function decodeText(
  bytes: Uint8Array,
  { encoding, trustUtf8 }: DecodeOptions = {},
): DecodedText | null {
  if (encoding) return decodeAsChosen(bytes, encoding);
  const marked =
    bytes[0] === 0xff && bytes[1] === 0xfe
      ? 'utf-16le'
      : bytes[0] === 0xfe && bytes[1] === 0xff
        ? 'utf-16be'
        : null;
  const utf8 = decodeAs('utf-8', bytes);
  const utf16 = marked ?? (trustUtf8 && utf8 !== null ? null : guessUtf16(bytes));
  if (utf16) {
    const text = decodeAs(utf16, bytes);
    if (text !== null && readsAsText(text)) return { text, encoding: 'UTF-16', isAssumed: !marked };
    if (marked) return null;
  }
  if (utf8 === null) return decodeLegacy(bytes);
  return trustUtf8 || readsAsText(utf8) ? { text: utf8, encoding: 'UTF-8', isAssumed: false } : null;
}

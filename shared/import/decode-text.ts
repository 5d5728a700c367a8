// The one place where a file's bytes become text.

export interface DecodedText {
  text: string;
  /** In words for the user, such as "UTF-8" or "Windows-1252 (assumed)". */
  encoding: string;
}

/** Control characters that text does not use: all but tab, line ends, form feed and escape. */
// eslint-disable-next-line no-control-regex
const UNUSUAL_CONTROLS = /[\0-\x08\x0e-\x1a\x1c-\x1f]/g;
const SAMPLE = 65536;

function decodeAs(label: string, bytes: Uint8Array): string | null {
  try {
    // Streaming avoids a shortcut in some versions of Node that reads Windows-1252 as Latin-1.
    const decoder = new TextDecoder(label, { fatal: true });
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return null;
  }
}

function unusualControls(text: string): number {
  return text.slice(0, SAMPLE).match(UNUSUAL_CONTROLS)?.length ?? 0;
}

function readsAsText(text: string): boolean {
  return unusualControls(text) <= Math.max(2, Math.min(text.length, SAMPLE) / 50);
}

/** In UTF-16 without a mark, spaces, digits and Latin letters leave zeros in every other byte. */
function guessUtf16(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  const sample = bytes.subarray(0, SAMPLE);
  const zeros = [0, 0];
  sample.forEach((byte, at) => (zeros[at & 1] += Number(byte === 0)));
  const [fewer, more] = [Math.min(...zeros), Math.max(...zeros)];
  if (more < Math.max(2, sample.length / 20) || fewer > more / 10) return null;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** Null for a binary file. With `trustUtf8`, valid UTF-8 is text whatever control characters it holds. */
export function decodeText(bytes: Uint8Array, { trustUtf8 = false } = {}): DecodedText | null {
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
    if (text !== null && readsAsText(text)) return { text, encoding: marked ? 'UTF-16' : 'UTF-16 (assumed)' };
    if (marked) return null;
  }
  if (utf8 !== null) return trustUtf8 || readsAsText(utf8) ? { text: utf8, encoding: 'UTF-8' } : null;
  const text = decodeAs('windows-1252', bytes);
  return text !== null && !text.includes('\0') && readsAsText(text)
    ? { text, encoding: 'Windows-1252 (assumed)' }
    : null;
}

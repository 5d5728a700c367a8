// Which code page a text is in, once it is known to be neither UTF-8 nor UTF-16.
import { detectAll } from 'jschardet';
import { encodingLabel, ENCODINGS } from './encodings';

export const WESTERN = 'windows-1252';
const SAMPLE = 32768;
/** The detector's confidence is low even when it is right. Below this it only chooses among accents. */
const LEAST_CONFIDENCE = 0.05;
const LEAST_FOR_AN_ALPHABET = 0.002;
/** Another code page must be this many times as likely as Windows-1252. */
const LEAD_OVER_WESTERN = 1.2;

/** From the line of the first byte that is not ASCII, since only such bytes tell encodings apart. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const first = bytes.findIndex((byte) => byte > 127);
  const start = Math.max(bytes.lastIndexOf(10, first) + 1, first - 200);
  return bytes.subarray(start, start + SAMPLE);
}

/**
 * True if the sample has more different high bytes than Latin letters. The detector has little confidence in a table
 * of single Cyrillic or Greek letters, but a Western table with that many accents would list a to z too.
 */
function isOtherAlphabet(sample: Uint8Array): boolean {
  const seen = [...new Set(sample)];
  const latin = seen.filter((byte) => /[a-z]/i.test(String.fromCharCode(byte))).length;
  return seen.filter((byte) => byte >= 0xc0).length > Math.max(3, latin);
}

/** Labels to try, likeliest first. Windows-1252 takes any bytes, and gives way only to clear evidence. */
export function likelyEncodings(bytes: Uint8Array): string[] {
  const sample = sampleOf(bytes);
  const guesses = detectAll(sample, { minimumThreshold: 0 }).map(({ encoding, confidence }) => ({
    label: encodingLabel(encoding ?? '')?.replace('gb18030', 'gbk') ?? '',
    confidence,
  }));
  const western = guesses.find(({ label }) => label === WESTERN)?.confidence ?? 0;
  const least = Math.max(
    LEAD_OVER_WESTERN * western,
    isOtherAlphabet(sample) ? LEAST_FOR_AN_ALPHABET : LEAST_CONFIDENCE,
  );
  const likely = guesses.filter(({ label, confidence }) => label in ENCODINGS && confidence >= least);
  return [...likely.map(({ label }) => label).filter((label) => !label.startsWith('utf')), WESTERN];
}

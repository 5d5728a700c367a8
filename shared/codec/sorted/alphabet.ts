// Which byte values a block uses, as alternating stretches of unused and used values.
import type { BitReader, BitSink } from '../bits';
import { readGamma, writeGamma } from '../code-table';
import { PayloadError } from '../errors';

export function writeAlphabet(sink: BitSink, alphabet: Uint8Array): void {
  // The first stretch starts at -1, so that it is never empty.
  for (let start = -1, end = 0; end <= 256; end++) {
    if (end < 256 && alphabet.includes(end) === alphabet.includes(start)) continue;
    writeGamma(sink, end - start);
    start = end;
  }
}

export function readAlphabet(reader: BitReader): Uint8Array {
  const alphabet: number[] = [];
  for (let byte = -1, isUsed = false; byte < 256; isUsed = !isUsed) {
    const end = byte + readGamma(reader);
    if (end > 256) throw new PayloadError('its alphabet goes past byte value 255');
    for (; byte < end; byte++) if (isUsed) alphabet.push(byte);
  }
  if (alphabet.length === 0) throw new PayloadError('its alphabet is empty');
  return Uint8Array.from(alphabet);
}

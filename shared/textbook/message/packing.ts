// Bits as bytes, written in hex.
import { faultAt, type MessageFault } from './message';
import type { CodeOptions } from '../options';
import { quotedName } from '../symbols/symbol-names';

const LINE_FEED = 10;
const SPACE = 32;

type Packing = Pick<CodeOptions, 'bitOrder' | 'pad'>;

/** The digits that an input stands for, with nothing between them. */
export interface Digits {
  plain: string;
  /** Where in the input the digit at this place is written. */
  offsetOf(place: number): number;
  /** What stopped the input from being read to its end. */
  fault: MessageFault | null;
}

const inOrder = (byte: string, { bitOrder }: Packing): string =>
  bitOrder === 'msb' ? byte : [...byte].reverse().join('');
const bytesAsBits = (packing: Packing): string[] =>
  Array.from({ length: 256 }, (_, byte) => inOrder(byte.toString(2).padStart(8, '0'), packing));

export const paddingFor = (bitCount: number, { pad }: Packing): string => String(pad).repeat(-bitCount & 7);

/** With `lineBytes`, the bytes are spaced, and a line holds that many. */
export function toHex(bits: string, packing: Packing, lineBytes?: number): string {
  const padded = bits + paddingFor(bits.length, packing);
  const out = new Uint8Array((3 * padded.length) / 8);
  const digits = new TextEncoder().encode('0123456789abcdef');
  let length = 0;
  for (let at = 0; at < padded.length; at += 8) {
    let byte = 0;
    for (let bit = 0; bit < 8; bit++)
      byte |= (padded.charCodeAt(at + bit) & 1) << (packing.bitOrder === 'msb' ? 7 - bit : bit);
    if (lineBytes && at > 0) out[length++] = (at / 8) % lineBytes === 0 ? LINE_FEED : SPACE;
    out[length++] = digits[byte >> 4];
    out[length++] = digits[byte & 15];
  }
  return new TextDecoder().decode(out.subarray(0, length));
}

/** The offset of the `place`-th character that the pattern matches. */
function offsetOfMatch(text: string, pattern: RegExp, place: number): number {
  for (let count = 0; pattern.test(text); count++) if (count === place) return pattern.lastIndex - 1;
  return text.length;
}

function strayAt(input: string, offset: number, expected: string): MessageFault | null {
  if (offset < 0) return null;
  const found = String.fromCodePoint(input.codePointAt(offset)!);
  return faultAt(
    'stray-character',
    input,
    offset,
    offset + found.length,
    `${quotedName(found)} is not ${expected}.`,
  );
}

export function fromBits(input: string): Digits {
  const stray = input.search(/[^01\s]/);
  const plain = (stray < 0 ? input : input.slice(0, stray)).replace(/\s+/g, '');
  return {
    plain,
    offsetOf: (place) => offsetOfMatch(input, /[01]/g, place),
    fault: strayAt(input, stray, 'a 0 or a 1'),
  };
}

/** Takes hex as programs print it: in either case, with blanks, commas or colons, and with 0x or \x. */
export function fromHex(input: string, packing: Packing): Digits {
  const spaced = input.replace(/(?<![\da-f])0x|\\x|[,:]/gi, (mark) => ' '.repeat(mark.length));
  const stray = spaced.search(/[^\da-f\s]/i);
  const hex = (stray < 0 ? spaced : spaced.slice(0, stray)).replace(/\s+/g, '');
  const bits = bytesAsBits(packing);
  const offsetOfDigit = (digit: number): number => offsetOfMatch(spaced, /[\da-f]/gi, digit);
  // 0x5 is a whole byte to its writer, and joining it to the next would shift all that follows.
  const lone = input.search(/(?<=0x)[\da-f](?![\da-f])/i);
  const half = lone >= 0 ? lone : hex.length % 2 === 1 ? offsetOfDigit(hex.length - 1) : -1;
  const whole = lone >= 0 ? spaced.slice(0, lone).replace(/\s+/g, '').slice(0, hex.length) : hex;
  return {
    plain: whole.slice(0, whole.length & ~1).replace(/../g, (byte) => bits[parseInt(byte, 16)]),
    offsetOf: (place) => offsetOfDigit(packing.bitOrder === 'msb' ? place >> 2 : (place >> 2) ^ 1),
    fault:
      strayAt(input, stray, 'a hex digit') ??
      (half < 0
        ? null
        : faultAt(
            'stray-character',
            input,
            half,
            half + 1,
            'this is half a byte. A byte has two hex digits.',
          )),
  };
}

/** Moves a fault that was found in the plain digits to its place in the input. */
export function placeInInput(
  { kind, cause, from, to }: MessageFault,
  input: string,
  { offsetOf }: Digits,
): MessageFault {
  const ends = [offsetOf(from), offsetOf(Math.max(from, to - 1))].map((offset) =>
    Math.min(offset, input.length - 1),
  );
  return faultAt(kind, input, Math.min(...ends), Math.max(...ends) + 1, cause);
}

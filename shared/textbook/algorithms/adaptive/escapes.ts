// How a symbol is spelled the first time that it is sent.

export const ESCAPE_NAMES = ['utf8', 'letters'] as const;
export type EscapeName = (typeof ESCAPE_NAMES)[number];

export interface Escape {
  /** Completes the phrase "spelled …" in a step's sentence. */
  manner: string;
  /** Why a symbol that `write` refuses cannot be sent. */
  refusal: string;
  write(symbol: string): string | null;
  /** How many bits the spelling that starts like this has, as far as the bits so far can tell. */
  lengthOf(start: string): number;
  /** Null if the bits spell no symbol. */
  read(bits: string): string | null;
}

const binary = (value: number, width: number): string => value.toString(2).padStart(width, '0');
const A = 'a'.charCodeAt(0);
/** Four bits are 10 short of the 26 letters, so the first 20 letters take five bits and the last six take four. */
const SHORT_OFFSET = 10;
const LONG_LETTERS = 2 * SHORT_OFFSET;

export const ESCAPES: Record<EscapeName, Escape> = {
  utf8: {
    manner: 'in UTF-8',
    refusal: 'is half of a character, which UTF-8 cannot spell',
    write: (symbol) =>
      symbol.isWellFormed()
        ? Array.from(new TextEncoder().encode(symbol), (byte) => binary(byte, 8)).join('')
        : null,
    lengthOf: (start) => 8 * (/^1{2,4}(?=0)/.exec(start)?.[0].length ?? 1),
    read(bits) {
      try {
        const bytes = Uint8Array.from(bits.match(/.{8}/g)!, (byte) => parseInt(byte, 2));
        return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
      } catch {
        return null;
      }
    },
  },
  letters: {
    manner: 'by its place among the 26 letters',
    refusal: 'is not one of a to z, which is all that the letters escape can spell',
    write(symbol) {
      const place = symbol.charCodeAt(0) - A;
      if (!/^[a-z]$/.test(symbol)) return null;
      return place < LONG_LETTERS ? binary(place, 5) : binary(place - SHORT_OFFSET, 4);
    },
    lengthOf: (start) => (parseInt(start.slice(0, 4).padEnd(4, '1'), 2) < SHORT_OFFSET ? 5 : 4),
    read: (bits) => String.fromCharCode(A + parseInt(bits, 2) + (bits.length === 4 ? SHORT_OFFSET : 0)),
  },
};

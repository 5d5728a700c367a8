// The three alphabets of RFC 1951, sections 3.2.5 to 3.2.7, and what their symbols mean.
import { byteLabel } from '../../textbook/symbols/symbol-names';
import { formatCount, plural } from '../../units';
import type { UsedTable } from '../description';

export const WINDOW = 32_768;
export const LONGEST_COPY = 258;
export const END_OF_BLOCK = 256;
export const FIRST_LENGTH = 257;
export const LITERAL_LENGTHS = 286;
export const DISTANCES = 30;

/** Each range starts where the one before it ends. */
function bases(first: number, extras: Uint8Array): Uint16Array {
  const result = new Uint16Array(extras.length).fill(first);
  for (let at = 1; at < extras.length; at++) result[at] = result[at - 1] + (1 << extras[at - 1]);
  return result;
}

export const LENGTH_EXTRA = Uint8Array.from({ length: 29 }, (_, at) =>
  at < 4 || at === 28 ? 0 : (at >> 2) - 1,
);
/** The longest copy has a symbol to itself. */
export const LENGTH_BASE = bases(3, LENGTH_EXTRA).fill(LONGEST_COPY, 28);
export const DISTANCE_EXTRA = Uint8Array.from({ length: DISTANCES }, (_, at) => (at < 2 ? 0 : (at >> 1) - 1));
export const DISTANCE_BASE = bases(1, DISTANCE_EXTRA);

export const CODE_LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];
export const FIRST_REPEAT = 16;
export const REPEATS = [
  { base: 3, extra: 2, label: 'repeat', meaning: 'the last length, 3 to 6 more times' },
  { base: 3, extra: 3, label: 'zeros 3', meaning: '3 to 10 symbols with no code' },
  { base: 11, extra: 7, label: 'zeros 11', meaning: '11 to 138 symbols with no code' },
];

export interface Alphabet extends Pick<UsedTable, 'kind' | 'title' | 'label' | 'meaning'> {
  longestCode: number;
}

/** The fixed tables give codes to four symbols that mean nothing. */
const RESERVED = 'reserved, never used';

function byteRange(base: number, extra: number, most: number): string {
  if (extra === 0) return plural(base, 'byte');
  return `${formatCount(base)} to ${formatCount(Math.min(most, base + (1 << extra) - 1))} bytes`;
}

export const LITERAL_LENGTH: Alphabet = {
  kind: 'literal-length',
  title: 'Literals and lengths',
  longestCode: 15,
  label(symbol) {
    if (symbol < END_OF_BLOCK) return byteLabel(symbol);
    if (symbol === END_OF_BLOCK) return 'end';
    return symbol < LITERAL_LENGTHS ? `len ${LENGTH_BASE[symbol - FIRST_LENGTH]}` : `unused ${symbol}`;
  },
  meaning(symbol) {
    if (symbol < END_OF_BLOCK) return '';
    if (symbol === END_OF_BLOCK) return 'end of block';
    if (symbol >= LITERAL_LENGTHS) return RESERVED;
    const at = symbol - FIRST_LENGTH;
    return `copy ${byteRange(LENGTH_BASE[at], LENGTH_EXTRA[at], LONGEST_COPY - 1)}`;
  },
};

export const DISTANCE: Alphabet = {
  kind: 'distance',
  title: 'Distances',
  longestCode: 15,
  label: (symbol) => (symbol < DISTANCES ? `dist ${DISTANCE_BASE[symbol]}` : `unused ${symbol}`),
  meaning: (symbol) =>
    symbol < DISTANCES
      ? `from ${byteRange(DISTANCE_BASE[symbol], DISTANCE_EXTRA[symbol], WINDOW)} back`
      : RESERVED,
};

export const CODE_LENGTH: Alphabet = {
  kind: 'code-length',
  title: 'Code lengths',
  longestCode: 7,
  label: (symbol) => (symbol < FIRST_REPEAT ? String(symbol) : REPEATS[symbol - FIRST_REPEAT].label),
  meaning(symbol) {
    if (symbol >= FIRST_REPEAT) return REPEATS[symbol - FIRST_REPEAT].meaning;
    return symbol === 0 ? 'a symbol with no code' : `a code of ${plural(symbol, 'bit')}`;
  },
};

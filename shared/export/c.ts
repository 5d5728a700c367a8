// A code as arrays for a C program.
import { UserError } from '../failure';
import type { Analysis } from '../textbook/analyse';
import { quotedName } from '../textbook/symbols/symbol-names';

/** Octal escapes end after three digits. The marks that could start a trigraph or end a comment get them too. */
function stringLiteral(text: string): string {
  const written = Array.from(new TextEncoder().encode(text), (byte) => {
    const character = String.fromCharCode(byte);
    return /[ -~]/.test(character) && !/["\\?*]/.test(character)
      ? character
      : `\\${byte.toString(8).padStart(3, '0')}`;
  });
  return `"${written.join('')}"`;
}

export function toC({ code: { symbols, codes, radix, end } }: Analysis): string {
  const values = codes.map((code) =>
    [...code].reduce((value, digit) => value * BigInt(radix) + BigInt(digit), 0n),
  );
  const tooLong = codes.findIndex((code) => BigInt(radix) ** BigInt(code.length) > 2n ** 64n);
  if (tooLong >= 0)
    throw new UserError(
      'too-long',
      `The code of ${quotedName(symbols[tooLong])} does not fit in 64 bits. Set a maximum length.`,
    );
  const isWide = codes.some((code) => radix ** code.length > 2 ** 32);
  const array = (declaration: string, items: string[], remarks: string[] = []): string =>
    `const ${declaration}[HUFFMAN_COUNT] = {\n${items.map((item, row) => `  ${item},${remarks[row] ? ` /* ${remarks[row]} */` : ''}\n`).join('')}};\n`;
  return [
    `/* A code table from Huffman Workbench, C export version 1. Row i of each array is about one symbol. */\n#include <stdint.h>\n`,
    `enum { HUFFMAN_COUNT = ${symbols.length}, HUFFMAN_RADIX = ${radix}${end === null ? '' : `, HUFFMAN_END_ROW = ${end}`} };\n`,
    `/* In UTF-8. */\n${array('char *const huffman_symbols', symbols.map(stringLiteral))}`,
    `/* A code's first digit is its most significant. */\n${array(
      `uint${isWide ? 64 : 32}_t huffman_codes`,
      values.map((value) => `0x${value.toString(16)}${isWide ? 'ull' : 'u'}`),
      codes,
    )}`,
    array(
      'uint8_t huffman_lengths',
      codes.map((code) => String(code.length)),
    ),
  ].join('\n');
}

// Writes .huf files by hand, sound or not, without the encoder.
import { crc32 } from 'node:zlib';

export const HEADER = [0x89, 0x48, 0x55, 0x46, 0x0d, 0x0a, 0x1a, 0x0a, 1];

export const varint = (value: number): number[] =>
  value < 128 ? [value] : [128 + (value % 128), ...varint(Math.floor(value / 128))];

/** Bits are strings here, in the order in which a decoder reads them. */
const bits = (value: number, count: number) =>
  Array.from({ length: count }, (_, place) => (value >> place) & 1).join('');

function gamma(value: number) {
  const lowBits = value.toString(2).length - 1;
  return `${'0'.repeat(lowBits)}1${bits(value, lowBits)}`;
}

/** A table of one stretch of symbols. */
function codeTable(firstSymbol: number, lengths: number[]) {
  const steps = lengths.map((length, index) => length - (lengths[index - 1] ?? 6));
  const unary = steps.map((step) => `${'0'.repeat(step < 0 ? -2 * step - 1 : 2 * step)}1`);
  return bits(0, 2) + gamma(firstSymbol + 1) + gamma(lengths.length) + unary.join('');
}

function pack(text: string) {
  return (text.match(/.{1,8}/g) ?? []).map((byte) => parseInt([...byte].reverse().join(''), 2));
}

export function oneBlockFile(
  type: number,
  original: Uint8Array,
  payload: number[],
  stated = original.length,
) {
  const checksum = Buffer.alloc(4);
  checksum.writeUInt32LE(crc32(original));
  const header = [type, ...varint(stated), ...varint(payload.length), ...checksum];
  return Buffer.from([...HEADER, ...header, ...payload, 0, ...varint(stated)]);
}

const AB = Buffer.from('ab'.repeat(32));

/** 64 bytes of "abab…", a being 0 and b being 1 if the lengths are sound. */
export function huffmanFile({ lengths = [1, 1], streamSize = 16, padding = '' } = {}) {
  return oneBlockFile(
    3,
    AB,
    pack(codeTable(97, lengths) + bits(streamSize, 8).repeat(3) + '01'.repeat(32) + padding),
  );
}

/** The same bytes, whose column is 32 b then 32 a: rank 1, 31 zeros, rank 1, 31 zeros. */
export function sortedFile({ index = 32, lastRun = '0'.repeat(5) } = {}) {
  const alphabet = gamma(98) + gamma(2) + gamma(157);
  const symbols = ['11', ...'00000', '11', ...lastRun];
  const head = bits(7, 3) + bits(index, 7) + alphabet + '0' + bits(symbols.length, 7) + bits(0, 4);
  return oneBlockFile(4, AB, pack(head + codeTable(0, [1, 2, 2]) + symbols.join('')));
}

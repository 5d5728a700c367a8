import { crc32 as zlibCrc32 } from 'node:zlib';
import { expect, test } from 'vitest';
import { crc32, joinCrcs } from '../../../shared/codec/crc32';
import { workspace } from '../../../shared/codec/huffman/workspace';
import { randomBytes } from '../../support/inputs';

const random = randomBytes(1 << 20);

test('the check value of the standard', () => {
  expect(crc32(Buffer.from('123456789'))).toBe(0xcbf43926);
  expect(crc32(new Uint8Array(), 0xfedcba98)).toBe(0xfedcba98);
});

test('agrees with zlib at every length through both folds, at any alignment and from any start', () => {
  const { plain } = workspace();
  plain.set(random);
  const wrong = [];
  for (let length = 0; length < 40_000; length++) {
    const bytes = plain.subarray(length % 37, (length % 37) + length);
    const previous = random.readUInt32LE(length);
    if (crc32(bytes, previous) !== zlibCrc32(bytes, previous)) wrong.push(length);
  }
  expect(wrong).toEqual([]);
});

test.each([1, 700, (256 << 10) - 1, 256 << 10, (256 << 10) + 1, 1_000_003])(
  'takes %i bytes from elsewhere, and leaves the workspace alone',
  (length) => {
    const { plain, packed } = workspace();
    const before = [zlibCrc32(plain), zlibCrc32(packed)];
    const bytes = random.subarray(3, 3 + length);
    expect(crc32(bytes, 77)).toBe(zlibCrc32(bytes, 77));
    expect([crc32(plain), crc32(packed)]).toEqual(before);
  },
);

test.each([0, 1, 4096, 123_457, 4 << 20])('two CRCs join, with %i bytes in the second part', (length) => {
  const bytes = Buffer.alloc(100 + length, 'go go gophers');
  expect(joinCrcs(crc32(bytes.subarray(0, 100)), crc32(bytes.subarray(100)), length)).toBe(crc32(bytes));
});

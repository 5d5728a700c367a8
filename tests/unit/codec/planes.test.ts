import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compress, decompress } from '../../../shared';
import { MemorySource } from '../../../shared/codec/byte-source';
import { workspace } from '../../../shared/codec/huffman/workspace';
import { inspectBlock, summarise } from '../../../shared/codec/inspect';
import { TRANSFORMS, WIDTHS } from '../../../shared/codec/planes/layout';
import { encodePlanes } from '../../../shared/codec/planes/planes-block';
import { maySortSmaller } from '../../../shared/codec/sorted/choose-blocks';
import { oneBlockFile } from '../../support/forge';
import { prose, randomBytes } from '../../support/inputs';
import { NUMBERS, sound } from '../../support/numbers';
import { digest, ourVerdict, referenceVerdict } from '../../support/verdict';

const smallest = (bytes: Uint8Array) => compress(bytes, { method: 'smallest' });
const inWorkspace = (bytes: Uint8Array) => (
  workspace().plain.set(bytes),
  workspace().plain.subarray(0, bytes.length)
);
function layoutsIn(file: Uint8Array) {
  const source = new MemorySource(file);
  return summarise(source).blocks.map(
    (header) => inspectBlock(source, header).numbers?.layout ?? header.type,
  );
}

test('every layout comes back from both decoders', () => {
  const layouts = fc
    .record({
      width: fc.constantFrom(...WIDTHS),
      lead: fc.nat(7),
      transform: fc.constantFrom(...TRANSFORMS),
      channels: fc.integer({ min: 1, max: 16 }),
      isBigEndian: fc.boolean(),
    })
    .filter(({ width, lead, transform }) => lead < width && (transform !== 'rotated' || width % 2 === 0));
  fc.assert(
    fc.property(layouts, fc.nat(500), fc.nat(255), (layout, length, seed) => {
      const input = Buffer.concat([randomBytes(length, seed), Buffer.alloc(3000), randomBytes(seed % 40)]);
      const file = oneBlockFile(6, input, [...encodePlanes(inWorkspace(input), layout, workspace().packed)!]);
      expect([ourVerdict(file), referenceVerdict(file)]).toEqual([digest(input), digest(input)]);
    }),
  );
});

// The last column is a little under the share that xz -9 leaves.
test.each([
  ['bfloat16', NUMBERS.bfloat16, { width: 2, lead: 1, transform: 'rotated' }, 0.7],
  ['float32', NUMBERS.float32, { width: 4, lead: 1, transform: 'rotated' }, 0.91],
  ['float64', NUMBERS.float64, { width: 8 }, 0.93],
  ['stereo sound', sound, { width: 2, lead: 1, channels: 2, isBigEndian: false }, 0.9],
  ['rising times', NUMBERS['rising times'], { width: 8, transform: 'differences', channels: 1 }, 0.14],
  [
    'wide sound',
    (length) => sound(length, 0, { width: 3, channels: 6, isBigEndian: true }),
    { width: 3, lead: 1, channels: 6, isBigEndian: true },
    0.9,
  ],
])('%s is found after a header of odd length', (_, make, layout, share) => {
  const input = Buffer.concat([prose(37), make(1_200_000)]);
  const file = smallest(input);
  expect(layoutsIn(file)[0]).toMatchObject(layout);
  expect(file.length / input.length).toBeLessThan(share);
  expect(input.equals(decompress(file))).toBe(true);
});

test('arrays and text in one file each get their own kind of block', () => {
  const input = Buffer.concat([prose(200_001), NUMBERS.float32(400_003), sound(400_000)]);
  const file = smallest(input);
  expect(new Set(layoutsIn(file).map((found) => found.width ?? found))).toEqual(new Set(['sorted', 4, 2]));
  expect(referenceVerdict(file)).toBe(digest(input));
});

test('numbers of any length are no larger than by the plain method', () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...Object.values(NUMBERS)),
      fc.oneof(fc.nat(9000), fc.integer({ min: 65_500, max: 65_900 })),
      (make, length) => {
        const input = make(length);
        const file = smallest(input);
        expect(file.length).toBeLessThanOrEqual(compress(input).length);
        expect(input.equals(decompress(file))).toBe(true);
      },
    ),
  );
});

test('the sort is skipped for noise and for weights, but not where they repeat far apart', () => {
  for (const [make, share] of [
    [randomBytes, 1],
    [NUMBERS.bfloat16, 0.662],
  ] as const) {
    const once = make(2e6);
    expect(maySortSmaller(inWorkspace(once), share * once.length)).toBe(false);
    const repeated = Buffer.concat([once, once.subarray(1000, 200_001)]);
    expect(maySortSmaller(inWorkspace(repeated), share * repeated.length)).toBe(true);
  }
});

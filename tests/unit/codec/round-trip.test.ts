import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compress, compressBound, decompress } from '../../../shared';
import { MemorySource } from '../../../shared/codec/byte-source';
import { summarise } from '../../../shared/codec/inspect';
import { METHODS } from '../../../shared/codec/methods';
import { entropy } from '../../../shared/textbook/figures/statistics';
import { oneBlockFile } from '../../support/forge';
import { CORPUS, fibonacciCounts, NAMED_INPUTS, prose, randomBytes, skewedBytes } from '../../support/inputs';
import { digest, ourVerdict, referenceVerdict } from '../../support/verdict';

const typesOf = (file: Uint8Array) => summarise(new MemorySource(file)).blocks.map((block) => block.type);

/** Stretches of different kinds and odd lengths, so that blocks and streams end everywhere. */
const patchwork = fc
  .array(
    fc.tuple(
      fc.constantFrom(prose, skewedBytes, randomBytes),
      fc.nat(6000),
      fc.nat(255),
      fc.constantFrom(255, 15, 3, 1, 0),
    ),
    { maxLength: 4 },
  )
  .map((parts) =>
    Buffer.concat(parts.map(([make, length, seed, mask]) => make(length, seed).map((byte) => byte & mask))),
  );

describe.each(METHODS)('%s', (method) => {
  test.each(Object.keys(NAMED_INPUTS))('%s comes back from both decoders', (name) => {
    const input = NAMED_INPUTS[name]();
    const file = compress(input, { method });
    expect([ourVerdict(file), referenceVerdict(file)]).toEqual([digest(input), digest(input)]);
    expect(file.length).toBeLessThanOrEqual(Math.min(compressBound(input.length), compress(input).length));
  });

  test('any patchwork comes back from both decoders', () => {
    fc.assert(
      fc.property(patchwork, (input) => {
        const file = compress(input, { method });
        expect([ourVerdict(file), referenceVerdict(file)]).toEqual([digest(input), digest(input)]);
        expect(file.length).toBeLessThanOrEqual(compress(input).length);
      }),
    );
  });

  test('every length up to 300 comes back', () => {
    const text = Buffer.from(prose(300).map((byte) => byte & 3));
    for (let length = 0; length <= text.length; length++) {
      expect(Buffer.from(decompress(compress(text.subarray(0, length), { method })))).toEqual(
        text.subarray(0, length),
      );
    }
  });

  test('counts whose unrestricted tree is 33 deep come back', () => {
    const input = fibonacciCounts(34);
    expect(ourVerdict(compress(input, { method }))).toBe(digest(input));
  });

  test('an empty input takes 11 bytes, and random data grows by under 32 bytes + 0.01%', () => {
    expect(compress(new Uint8Array(), { method })).toHaveLength(11);
    for (const length of [1, 200, 70_000, 5_000_000]) {
      expect(compress(randomBytes(length), { method }).length).toBeLessThanOrEqual(length * 1.0001 + 32);
    }
  });

  test('runs are joined across chunks, up to their limit', () => {
    const input = Buffer.alloc(70 << 20, 9);
    const file = compress(input, { method });
    expect(typesOf(file)).toEqual(['run', 'run']);
    expect(ourVerdict(file)).toBe(digest(input));
  });
});

test('a sorted block of the largest size comes back, and so does the one after it', () => {
  const input = Buffer.concat([prose(4 << 20), skewedBytes(1000), prose(9000)]);
  const file = compress(input, { method: 'smallest' });
  expect(typesOf(file)).toEqual(['sorted', 'sorted']);
  expect([ourVerdict(file), referenceVerdict(file)]).toEqual([digest(input), digest(input)]);
});

test('a block of the largest size opens after a nearly full batch', () => {
  const [first, second] = [prose((512 << 10) - 1), randomBytes(4 << 20)];
  const file = Buffer.concat([compress(first), oneBlockFile(1, second, [...second])]);
  expect(ourVerdict(file)).toBe(digest(Buffer.concat([first, second])));
});

test('uniform data is within 2% of its entropy, in one block', () => {
  const input = skewedBytes(400_000);
  const counts = new Float64Array(256);
  for (const byte of input) counts[byte]++;
  const file = compress(input);
  expect(file.length / ((entropy(counts) * input.length) / 8)).toBeLessThan(1.02);
  expect(typesOf(file)).toEqual(['huffman']);
});

test('a block ends where the data changes kind', () => {
  const input = Buffer.concat([
    prose(40_960),
    Buffer.alloc(20_480),
    randomBytes(16_384),
    skewedBytes(30_000),
  ]);
  const { blocks } = summarise(new MemorySource(compress(input)));
  expect(blocks.map(({ type, originalLength }) => [type, originalLength])).toEqual([
    ['huffman', 40_960],
    ['run', 20_480],
    ['stored', 16_384],
    ['huffman', 30_000],
  ]);
});

describe.runIf(CORPUS)('the corpus', () => {
  test.each([
    ['huffman', 87_882, 1_601_558],
    ['smallest', 43_201, 770_519],
  ] as const)('%s beats its peers', (method, aliceLimit, totalLimit) => {
    const sizes = readdirSync(CORPUS!).map((name) => {
      const input = readFileSync(join(CORPUS!, name));
      const file = compress(input, { method });
      expect(referenceVerdict(file)).toBe(digest(input));
      return [name, file.length] as const;
    });
    expect(new Map(sizes).get('alice29.txt')).toBeLessThanOrEqual(aliceLimit);
    expect(sizes.reduce((sum, [, size]) => sum + size, 0)).toBeLessThanOrEqual(totalLimit);
  });
});

import { describe, expect, test } from 'vitest';
import { canonicalCodeStrings } from '../../../shared/textbook/code/canonical';
import { LETTER_WEIGHTS } from '../../../shared/textbook/code/presets';
import vectors from '../../fixtures/vectors.json';
import {
  codesOf,
  decode,
  encode,
  fromCodes,
  fromText,
  fromWeights,
  verdictOf,
} from '../../support/exercises';
import { alice, CORPUS } from '../../support/inputs';

test.each(vectors.fromText)('the text $text', ({ text, originalBits, encodedBits, codes, bits }) => {
  const result = encode(text);
  expect([codesOf(result), result.output]).toEqual([codes, bits]);
  expect(result.stats).toMatchObject({ originalBits, encodedBits });
  expect(decode(bits, fromText(text)).output).toBe(text);
});

test.each(vectors.fromWeights)(
  'the weights $weights with $ties',
  ({ weights, ties, codes, entropy, ...exact }) => {
    const result = encode('', fromWeights(weights), { ties });
    expect(codesOf(result)).toEqual(codes);
    expect(result.stats).toMatchObject(exact);
    if (entropy) expect(result.stats.entropy).toBeCloseTo(entropy, 4);
  },
);

test.each(vectors.givenCodes)('given codes for $text', ({ text, codes, bits, optimal }) => {
  const result = encode(text, fromCodes(codes));
  expect([result.output, decode(bits, fromCodes(codes)).output]).toEqual([bits, text]);
  expect(verdictOf(result, text)).toMatchObject({
    prefixFree: { holds: true },
    complete: { holds: true },
    optimal: { holds: optimal },
  });
});

test('the ambiguous table', () => {
  const { codes, bits, someReadings } = vectors.ambiguous;
  for (const reading of someReadings) expect(encode(reading, fromCodes(codes)).output).toBe(bits);
  expect(verdictOf(encode('BANANA', fromCodes(codes)), 'BANANA').prefixFree.sentence).toBe(
    'Not prefix-free: the code of “N” (1) is the start of the code of “B” (10). The bits 1001010 read both as “BANANA” and as “NAANANA”, so it is not uniquely decodable.',
  );
  expect(() => decode(bits, fromCodes(codes))).toThrow('not prefix-free');
});

test('the canonical codes of RFC 1951', () => {
  expect(canonicalCodeStrings(Object.values(vectors.canonical.lengths))).toEqual(
    Object.values(vectors.canonical.codes),
  );
});

describe.each(['english', 'swing'] as const)('the %s preset', (name) => {
  const source = { kind: 'preset', name } as const;

  test.each(Object.entries(vectors.presets[name].examples))('codes %s in either case', (text, bits) => {
    expect([encode(text, source).output, encode(text.toLowerCase(), source).output]).toEqual([bits, bits]);
    expect(decode(bits, source).output).toBe(text);
  });

  test('has its average length', () => {
    expect(encode('', source).stats.averageLength).toBeCloseTo(vectors.presets[name].averageLength, 4);
  });
});

test('the presets have their weights and codes', () => {
  expect(Object.entries(LETTER_WEIGHTS)).toEqual(Object.entries(vectors.presets.letterWeights));
  expect(codesOf(encode('', { kind: 'preset', name: 'swing' }))).toEqual(vectors.presets.swing.codes);
});

test.runIf(CORPUS)('alice29.txt', () => {
  const { symbols, distinct, encodedBits, longestCode, entropy } = vectors.alice29;
  const { stats } = encode(String(alice()));
  expect(stats).toMatchObject({ symbols, distinctSymbols: distinct, encodedBits, treeHeight: longestCode });
  expect(stats.entropy).toBeCloseTo(entropy, 4);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fitCode, streamCodes } from '../../../shared/codec/prefix-code';
import { FAST } from '../../../shared/textbook/code/arithmetic';
import { canonicalCodeStrings } from '../../../shared/textbook/code/canonical';
import { limitedCodeLengths } from '../../../shared/textbook/code/code-lengths';

const count = fc.oneof(
  fc.nat(2),
  fc.nat(300),
  fc.nat(14).map((power) => 2 ** power),
);

test("the kernel's lengths and codes are the textbook's", () => {
  fc.assert(
    fc.property(
      fc.array(count, { minLength: 2, maxLength: 257, size: 'max' }),
      fc.constantFrom(9, 12, 15),
      (counts, limit) => {
        const used = [...counts.keys()]
          .filter((symbol) => counts[symbol] > 0)
          .sort((a, b) => counts[a] - counts[b]);
        fc.pre(used.length >= 2);
        const wanted = counts.map(() => 0);
        limitedCodeLengths(
          used.map((symbol) => counts[symbol]),
          limit,
          FAST,
        ).forEach((length, rank) => (wanted[used[rank]] = length));
        const { lengths, bits } = fitCode(Int32Array.from(counts), limit);
        expect([[...lengths], bits]).toEqual([
          wanted,
          counts.reduce((sum, count, symbol) => sum + count * wanted[symbol], 0),
        ]);
        const spelled = Array.from(streamCodes(lengths), (entry) =>
          Array.from({ length: entry & 255 }, (_, bit) => (entry >> (8 + bit)) & 1).join(''),
        );
        expect(spelled).toEqual(canonicalCodeStrings(lengths));
      },
    ),
    { numRuns: 300 },
  );
});

test.each([
  [
    [0, 0, 0],
    [1, 1, 0],
  ],
  [
    [7, 0, 0],
    [1, 1, 0],
  ],
  [
    [0, 0, 7],
    [1, 0, 1],
  ],
])('the counts %j still get two codes', (counts, lengths) => {
  expect([...fitCode(Int32Array.from(counts), 12).lengths]).toEqual(lengths);
});

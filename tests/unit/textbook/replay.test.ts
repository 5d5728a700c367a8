import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildCode, checkCode } from '../../../shared';

/** Every tree that some way of breaking ties gives, with left and right sorted away. */
function huffmanTrees(forest: [string, number][]): string[] {
  if (forest.length === 1) return [forest[0][0]];
  const [least, next] = forest.map(([, weight]) => weight).sort((a, b) => a - b);
  return forest.flatMap((a) =>
    forest
      .filter((b) => a !== b && a[1] === least && b[1] === next)
      .flatMap((b) =>
        huffmanTrees([
          ...forest.filter((c) => c !== a && c !== b),
          [`(${[a[0], b[0]].sort()})`, least + next],
        ]),
      ),
  );
}

test('`huffman` is true for just the trees that some run gives', () => {
  const seen = new Set<string>();
  fc.assert(
    fc.property(
      fc.array(fc.nat(4), { minLength: 1, maxLength: 5 }),
      fc.infiniteStream(fc.nat()),
      (some, picks) => {
        const weights = Object.fromEntries([...some, 2].map((weight, row) => ['abcdef'[row], weight]));
        const forest = Object.keys(weights).map((symbol) => ({ shape: symbol, code: { [symbol]: '' } }));
        while (forest.length > 1) {
          const parts = [0, 1].map(() => forest.splice(picks.next().value % forest.length, 1)[0]);
          const code = parts.flatMap((part, bit) =>
            Object.entries(part.code).map(([symbol, bits]) => [symbol, bit + bits]),
          );
          forest.push({
            shape: `(${parts.map(({ shape }) => shape).sort()})`,
            code: Object.fromEntries(code),
          });
        }
        const { huffman, optimal } = checkCode(forest[0].code, { weights });
        expect(huffman).toBe(huffmanTrees(Object.entries(weights)).includes(forest[0].shape));
        expect(checkCode(buildCode({ weights }), { weights }).huffman).toBe(true);
        seen.add(`${huffman} ${optimal}`);
      },
    ),
    { numRuns: 600 },
  );
  expect([...seen].sort()).toEqual(['false false', 'false true', 'true true']);
});

test.each([
  [{ a: '0', b: '100', c: '1110' }, undefined, null, ['101', '110', '1111']],
  [{ a: '0', b: '100', c: '1110' }, 'abc', false, ['101', '110', '1111']],
  [{ a: '0', b: '10', c: '11' }, 'aabc', true, []],
  [{ a: '0', b: '10', c: '11' }, 'aab', false, []],
  [{ a: '0', b: '1' }, 'abc', false, []],
  [{ a: '1' }, 'aaa', true, ['0']],
  [{ a: '0', b: '01' }, 'ab', false, ['1']],
])('%j for %s: huffman is %s, and free is %j', (code, text, huffman, free) => {
  expect(checkCode(code, text && { text })).toMatchObject({ huffman, free });
});

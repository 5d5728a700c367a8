import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compress, decompress } from '../../../shared/codec/in-memory';
import { BitReader, BitWriter } from '../../../shared/codec/bits';
import { readAlphabet, writeAlphabet } from '../../../shared/codec/sorted/alphabet';
import { sortBlock, unsortBlock } from '../../../shared/codec/sorted/burrows-wheeler';
import { planGroups, readGroups, writeGroups } from '../../../shared/codec/sorted/grouped-coding';
import { fromSymbols, RANK_RULES, toSymbols } from '../../../shared/codec/sorted/symbols';
import { sortWorkspace } from '../../../shared/codec/sorted/workspace';
import { fibonacciCounts, fibonacciString, prose, randomBytes } from '../../support/inputs';

const blocks = fc
  .constantFrom(0, 1, 3, 255)
  .chain((max) => fc.uint8Array({ minLength: 1, maxLength: 400, max, size: 'max' }))
  .map((bytes) => Buffer.from(bytes));

const space = sortWorkspace();
const findAlphabet = (block: Uint8Array) => Uint8Array.from(new Set(block)).sort();

function symbolsOf(block: Uint8Array, alphabet: Uint8Array, rule) {
  space.column.set(block);
  return toSymbols(space.column.subarray(0, block.length), alphabet, rule, space.symbols);
}

describe('the Burrows-Wheeler transform', () => {
  function expectPlainSort(block: Buffer) {
    const starts = [...Array(block.length + 1).keys()].sort((a, b) =>
      block.subarray(a).compare(block.subarray(b)),
    );
    const { column, startRows, alphabet } = sortBlock(block, 22);
    expect([startRows, alphabet]).toEqual([[starts.indexOf(0)], findAlphabet(block)]);
    expect([...column]).toEqual(starts.filter((start) => start > 0).map((start) => block[start - 1]));
  }

  test('takes banana to annbaa', () => {
    const { column, startRows } = sortBlock(Buffer.from('banana'), 22);
    expect([startRows, String(Buffer.from(column))]).toEqual([[4], 'annbaa']);
  });

  test('agrees with a plain sort of the suffixes', () => {
    fc.assert(fc.property(blocks, expectPlainSort), { numRuns: 400 });
    const runs = fc.array(fc.tuple(fc.constantFrom(0, 1, 254, 255), fc.integer({ min: 1, max: 14 })), {
      minLength: 1,
      maxLength: 150,
      size: 'max',
    });
    fc.assert(
      fc.property(runs, fc.integer({ min: 1, max: 4 }), (pairs, times) =>
        expectPlainSort(
          Buffer.concat(
            Array(times)
              .fill(pairs.map(([byte, length]) => Buffer.alloc(length, byte)))
              .flat(),
          ),
        ),
      ),
    );
    for (const block of [fibonacciString(3000), Buffer.alloc(3000, 'abaab'), prose(3000), randomBytes(9000)])
      expectPlainSort(block);
  });

  test.each([1, 32_768, 32_769, 100_000])('is undone for %i bytes in segments', (length) => {
    const [block, restored] = [prose(length), Buffer.alloc(length)];
    const { startRows } = sortBlock(block, 15);
    unsortBlock(15, startRows, restored);
    expect(restored.equals(block)).toBe(true);
    expect(() => unsortBlock(15, startRows.with(-1, startRows.at(-1)! + 1), restored)).toThrow('sort index');
  });
});

describe('ranks and zero runs', () => {
  test.each([
    ['front', [3, 0, 2, 2, 3, 3]],
    ['cautious', [3, 2, 2, 2, 3, 3]],
  ] as const)('by the %s rule', (rule, expected) => {
    expect([...symbolsOf(Buffer.from('ccacba'), Buffer.from('abc'), rule)]).toEqual(expected);
  });

  test('runs count in bijective base 2', () => {
    const bytes = Uint8Array.of(0, 5, 5, 5, 255, 255, 255, 255, 5, 5, 5, 5, 5);
    const alphabet = Uint8Array.from(Array(256).keys());
    expect([...symbolsOf(bytes, alphabet, 'front')]).toEqual([0, 6, 1, 256, 0, 0, 2, 1, 0]);
  });

  const runs = fc
    .array(fc.tuple(fc.nat(40), fc.constantFrom(1, 2, 15, 16, 17, 18, 33, 300)), { minLength: 1 })
    .map((pairs) => Buffer.concat(pairs.map(([byte, times]) => Buffer.alloc(times, byte))));

  test.each(RANK_RULES)('by the %s rule are undone', (rule) => {
    fc.assert(
      fc.property(fc.oneof(blocks, runs), (block) => {
        const symbols = symbolsOf(block, findAlphabet(block), rule);
        const restored = space.column.subarray(0, block.length).fill(99);
        fromSymbols(symbols, findAlphabet(block), rule, restored);
        expect(Buffer.from(restored)).toEqual(block);
      }),
      { numRuns: 300 },
    );
  });
});

test('counting numbers are sorted in short blocks, which beats bzip2', () => {
  const numbers = Buffer.from(Array.from({ length: 100_000 }, (_, at) => `${at + 1}\n`).join(''));
  const packed = compress(numbers, { method: 'smallest' });
  // bzip2 -9 takes 124,009 bytes, and one sorted block 114,000.
  expect(packed.length).toBeLessThan(100_000);
  expect(numbers.equals(decompress(packed))).toBe(true);
});

test('an alphabet is read back', () => {
  fc.assert(
    fc.property(blocks, (block) => {
      const writer = new BitWriter(new Uint8Array(200));
      writeAlphabet(writer, findAlphabet(block));
      expect([...readAlphabet(new BitReader(writer.written))]).toEqual(
        [...new Set(block)].sort((a, b) => a - b),
      );
    }),
  );
});

describe('grouped coding', () => {
  function codeAndRead(symbols: Uint16Array) {
    const staged = space.symbols.subarray(0, symbols.length);
    staged.set(symbols);
    const plan = planGroups(staged, 257);
    const writer = new BitWriter(space.payload);
    writeGroups(writer, staged, plan);
    const read = staged.fill(999);
    readGroups(new BitReader(writer.written), 257, read);
    expect([writer.position, read.join()]).toEqual([plan.bits, symbols.join()]);
    return plan;
  }

  test('gives each kind of stretch its own table', () => {
    const symbols = Uint16Array.from(
      randomBytes(8000),
      (byte, at) => (byte & 3) + (Math.floor(at / 400) % 2) * 200,
    );
    // One table would need three bits a symbol.
    expect(codeAndRead(symbols).bits / symbols.length).toBeLessThan(2.1);
  });

  test('handles the longest codes, and a single symbol', () => {
    expect(
      Math.max(...codeAndRead(Uint16Array.from(fibonacciCounts(27))).tables.flatMap((table) => [...table])),
    ).toBe(15);
    codeAndRead(Uint16Array.of(256));
  });
});

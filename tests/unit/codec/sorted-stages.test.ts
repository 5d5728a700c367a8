import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BitReader, BitWriter } from '../../../shared/codec/bits';
import { findAlphabet, readAlphabet, writeAlphabet } from '../../../shared/codec/sorted/alphabet';
import { sortBlock, unsortBlock } from '../../../shared/codec/sorted/burrows-wheeler';
import { planGroups, readGroups, writeGroups } from '../../../shared/codec/sorted/grouped-coding';
import { fromRanks, RANK_RULES, toRanks } from '../../../shared/codec/sorted/ranking';
import { packZeroRuns, unpackZeroRuns } from '../../../shared/codec/sorted/zero-runs';
import { fibonacciCounts, fibonacciString, prose, randomBytes } from '../../support/inputs';

const blocks = fc
  .constantFrom(0, 1, 3, 255)
  .chain((max) => fc.uint8Array({ minLength: 1, maxLength: 400, max, size: 'max' }))
  .map((bytes) => Buffer.from(bytes));

describe('the Burrows-Wheeler transform', () => {
  function expectPlainSort(block: Buffer) {
    const starts = [...Array(block.length + 1).keys()].sort((a, b) =>
      block.subarray(a).compare(block.subarray(b)),
    );
    const column = Buffer.alloc(block.length);
    expect(sortBlock(block, 22, column)).toEqual([starts.indexOf(0)]);
    expect([...column]).toEqual(starts.filter((start) => start > 0).map((start) => block[start - 1]));
  }

  test('takes banana to annbaa', () => {
    const column = Buffer.alloc(6);
    expect([sortBlock(Buffer.from('banana'), 22, column), String(column)]).toEqual([[4], 'annbaa']);
  });

  test('agrees with a plain sort of the suffixes', () => {
    fc.assert(fc.property(blocks, expectPlainSort), { numRuns: 400 });
    for (const block of [fibonacciString(3000), Buffer.alloc(3000, 'abaab'), prose(3000)])
      expectPlainSort(block);
  });

  test.each([1, 32_768, 32_769, 100_000])('is undone for %i bytes in segments', (length) => {
    const [block, column, restored] = [prose(length), Buffer.alloc(length), Buffer.alloc(length)];
    const startRows = sortBlock(block, 15, column);
    unsortBlock(column, 15, startRows, restored);
    expect(restored.equals(block)).toBe(true);
    expect(() => unsortBlock(column, 15, startRows.with(-1, startRows.at(-1)! + 1), restored)).toThrow(
      'sort index',
    );
  });
});

describe('ranks', () => {
  test.each([
    ['front', [2, 0, 1, 1, 2, 2]],
    ['cautious', [2, 1, 1, 1, 2, 2]],
  ] as const)('by the %s rule', (rule, expected) => {
    const ranks = new Uint8Array(6);
    toRanks(Buffer.from('ccacba'), Buffer.from('abc'), rule, ranks);
    expect([...ranks]).toEqual(expected);
  });

  test.each(RANK_RULES)('by the %s rule are undone', (rule) => {
    fc.assert(
      fc.property(blocks, (block) => {
        const ranks = Buffer.alloc(block.length);
        toRanks(block, findAlphabet(block), rule, ranks);
        fromRanks(ranks, findAlphabet(block), rule);
        expect(ranks).toEqual(block);
      }),
    );
  });
});

describe('zero runs', () => {
  test('count in bijective base 2', () => {
    const packed = packZeroRuns(Uint8Array.of(0, 5, 0, 0, 255, 0, 0, 0, 1, 0, 0, 0, 0), new Uint16Array(13));
    expect([...packed]).toEqual([0, 6, 1, 256, 0, 0, 2, 1, 0]);
  });

  test('are undone', () => {
    fc.assert(
      fc.property(blocks, (ranks) => {
        const restored = Buffer.alloc(ranks.length, 1);
        unpackZeroRuns(packZeroRuns(ranks, new Uint16Array(ranks.length)), restored);
        expect(restored).toEqual(ranks);
      }),
    );
  });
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
    const plan = planGroups(symbols, 257);
    const writer = new BitWriter(new Uint8Array(2 * symbols.length + 4000));
    writeGroups(writer, symbols, plan);
    const read = new Uint16Array(symbols.length);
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

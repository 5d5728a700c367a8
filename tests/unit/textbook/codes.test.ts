import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findAmbiguity } from '../../../shared/textbook/check/ambiguity';
import { codeNotes } from '../../../shared/textbook/figures/notes';
import { EXACT, FAST } from '../../../shared/textbook/code/arithmetic';
import { limitedCodeLengths } from '../../../shared/textbook/code/code-lengths';
import { LIMITS } from '../../../shared/textbook/limits';
import { TIE_RULES } from '../../../shared/textbook/algorithms/tree-options';
import { symbolName } from '../../../shared/textbook/symbols/symbol-names';
import { isRight } from '../../../shared/textbook/check/verdict';
import {
  codesOf,
  decode,
  encode,
  fromCodes,
  fromText,
  fromWeights,
  verdictOf,
} from '../../support/exercises';

const options = fc.record({
  ties: fc.constantFrom(...TIE_RULES),
  swap: fc.boolean(),
  canonical: fc.boolean(),
  maxLength: fc.constantFrom(null, 7, 9),
});

/** Huffman's total, from a plain list that shares nothing with the source. */
function leastBits(text: string) {
  const counts = new Map<string, number>();
  for (const symbol of text) counts.set(symbol, (counts.get(symbol) ?? 0) + 1);
  const queue = [...counts.values()];
  let total = queue.length === 1 ? queue[0] : 0;
  while (queue.length > 1) {
    const [first, second] = queue.sort((a, b) => a - b).splice(0, 2);
    queue.push(first + second);
    total += first + second;
  }
  return total;
}

describe('building', () => {
  test('any text comes back under any options, in an optimal number of bits', () => {
    const texts = fc.oneof(fc.string({ unit: 'binary', minLength: 1 }), fc.stringMatching(/^[a-f]{1,60}$/));
    fc.assert(
      fc.property(texts, options, (text, chosen) => {
        const { output, stats } = encode(text, fromText(text), chosen);
        expect(decode(output, fromText(text), chosen).output).toBe(text);
        // These texts are too short for a code to reach either limit.
        expect(output.length).toBe(leastBits(text));
        expect(stats.averageLength).toBeGreaterThanOrEqual(stats.entropy! - 1e-9);
      }),
    );
  });

  test('package-merge finds the cheapest lengths that an exhaustive search finds', () => {
    const cheapest = (weights: number[], limit: number, room: number): number => {
      if (room < 0 || weights.length === 0) return room < 0 ? Infinity : 0;
      const costs = Array.from(
        { length: limit },
        (_, index) => weights[0] * (index + 1) + cheapest(weights.slice(1), limit, room - 2 ** -(index + 1)),
      );
      return Math.min(...costs);
    };
    fc.assert(
      fc.property(
        fc.array(fc.oneof(fc.nat(3), fc.nat(500)), { minLength: 2, maxLength: 7 }),
        fc.integer({ min: 3, max: 5 }),
        (weights, limit) => {
          weights.sort((a, b) => a - b);
          const lengths = limitedCodeLengths(weights, limit, FAST);
          expect(lengths.reduce((sum, length) => sum + 2 ** -length, 0)).toBe(1);
          expect(lengths.reduce((sum, length, index) => sum + length * weights[index], 0)).toBe(
            cheapest(weights, limit, 1),
          );
          expect(limitedCodeLengths(weights.map(BigInt), limit, EXACT)).toEqual(lengths);
        },
      ),
    );
  });

  test('ties go by code point, or by first sight', () => {
    expect(codesOf(encode('😀\uffeeba'))).toEqual({ a: '00', b: '01', '\uffee': '10', '😀': '11' });
    expect(codesOf(encode('dbca', undefined, { ties: 'first-seen' }))).toEqual({
      d: '00',
      b: '01',
      c: '10',
      a: '11',
    });
  });

  test('swap and canonical', () => {
    expect(codesOf(encode('BANANA', undefined, { swap: true }))).toEqual({ A: '1', B: '01', N: '00' });
    expect(codesOf(encode('bbbbbbcdca', undefined, { canonical: true }))).toEqual({
      b: '0',
      c: '10',
      a: '110',
      d: '111',
    });
    expect(() => encode('', fromCodes({ A: '0', N: '1', B: '10' }), { canonical: true })).toThrow(
      'no canonical form',
    );
  });

  test('a maximum length says what it costs, or why it cannot be met', () => {
    const weights = fromWeights({ a: 1, b: 1, c: 2, d: 4, e: 8 });
    const analysis = encode('', weights, { maxLength: 3 });
    expect([analysis.stats.treeHeight, codeNotes(analysis.exercise, analysis)]).toEqual([
      3,
      ["For your weights, the limit of 3 bits costs 2 bits more than the unlimited code's 30 bits."],
    ]);
    expect(() => encode('', weights, { maxLength: 2 })).toThrow(
      '5 symbols need a maximum length of at least 3 bits',
    );
  });

  test('codes may be longer than any machine word', () => {
    const weights = fromWeights(
      Object.fromEntries(Array.from({ length: 90 }, (_, index) => [`s${index}.`, 2n ** BigInt(index)])),
    );
    const { output } = encode('s0.', weights, { canonical: true });
    expect([output, decode(output, weights, { canonical: true }).output]).toEqual([
      `${'1'.repeat(88)}0`,
      's0.',
    ]);
  });

  test('input past a limit is refused', () => {
    expect(() => encode('a'.repeat(LIMITS.textLength + 1))).toThrow('limit for text is 5,000,000');
    const wide = Array.from({ length: LIMITS.tableRows + 1 }, (_, index) =>
      String.fromCodePoint(0x20000 + index),
    );
    expect(() => encode(wide.join(''))).toThrow('50,000 distinct symbols');
    expect(encode(wide.slice(1).join('')).stats.treeHeight).toBe(16);
  });
});

describe('messages', () => {
  const codes = fromCodes({ a: '0', b: '10', c: '110' });

  test('labels match longest first', () => {
    expect(encode('a1a10aa1', fromCodes({ a: '00', a1: '01', a10: '1' })).output).toBe('0110001');
  });

  test('bits may hold blanks anywhere', () => {
    expect(decode(' 0 1\r\n0\t11\u00a00 ', codes)).toMatchObject({ output: 'abc', fault: null });
  });

  test.each([
    [
      '0 10x0',
      'ab',
      { kind: 'stray-character', from: 4, to: 5, message: 'At position 5: “x” is not a 0 or a 1.' },
    ],
    [
      '0\n10 1110',
      'ab',
      { kind: 'no-such-code', from: 5, to: 8, message: 'At line 2, position 4: the bits 111 match no code.' },
    ],
    [
      '01 1 ',
      'a',
      {
        kind: 'unfinished-code',
        from: 1,
        to: 4,
        message: 'At position 2: the bits stop in the middle of a code, after 11.',
      },
    ],
  ])('%j stops at its fault, with what decoded so far', (bits, output, fault) => {
    expect(decode(bits, codes)).toMatchObject({ output, fault });
  });

  test('a missing symbol is placed by code points', () => {
    const { output, fault } = encode('😀😀 ', fromCodes({ '😀': '1' }));
    expect([output, fault?.from, fault?.message]).toEqual([
      '11',
      4,
      'At position 3: space is not in the table.',
    ]);
  });

  test('invisible symbols have names', () => {
    expect([...' \t\n\r\0\x7f\u00a0\u200d\u0301é'].map(symbolName).join()).toBe(
      'space,tab,\\n,\\r,U+0000,U+007F,U+00A0,joiner,◌\u0301 acute accent,é',
    );
  });
});

describe('checking', () => {
  const check = (codes: object, text: string, weights?: object) =>
    verdictOf(
      encode(text, fromCodes(codes)),
      text,
      weights ? (fromWeights(weights) as { entries: [] }).entries : [],
    );

  test('a longer table says by how much', () => {
    expect(check({ A: '00', N: '01', B: '1' }, 'BANANA').optimal.sentence).toBe(
      'Not optimal for this text: it takes 11 bits where 9 bits suffice, 2 bits too many.',
    );
    expect(
      check({ a: '00', b: '01', c: '1' }, '', { a: '0.5', b: '0.25', c: '0.25' }).optimal.sentence,
    ).toContain('0.25 bits a symbol too many');
  });

  test('an incomplete table is right only if it wastes nothing', () => {
    expect(check({ z: '0' }, 'zzz')).toMatchObject({
      prefixFree: { holds: true },
      complete: { holds: false },
      optimal: { holds: true },
    });
    expect([isRight(check({ z: '0' }, 'zzz')), isRight(check({ a: '0', b: '10' }, 'ab'))]).toEqual([
      true,
      false,
    ]);
  });

  test('a symbol without a code is wrong', () => {
    expect(check({ a: '0', b: '1' }, 'abc').optimal).toMatchObject({
      holds: false,
      sentence: 'Not right for this text: “c” has no code.',
    });
  });

  test('equal codes clash, and a suffix code is told from an ambiguous one', () => {
    expect(check({ a: '0', b: '0' }, '').prefixFree.sentence).toContain(
      'have the same code, 0. The bits 0 read both as “a” and as “b”',
    );
    expect(check({ a: '0', b: '01', c: '11' }, '').prefixFree.sentence).toContain('No bits read in two ways');
  });

  test('a witness always spells the same bits in two ways', () => {
    fc.assert(
      fc.property(fc.array(fc.stringMatching(/^[01]{1,4}$/), { minLength: 2, maxLength: 6 }), (codes) => {
        const found = findAmbiguity(codes);
        if (typeof found === 'string')
          return void expect(codes.reduce((sum, code) => sum + 2 ** -code.length, 0)).toBeLessThanOrEqual(1);
        expect(found.readings.map((rows) => rows.map((row) => codes[row]).join(''))).toEqual([
          found.bits,
          found.bits,
        ]);
        expect(found.readings[0]).not.toEqual(found.readings[1]);
      }),
    );
  });
});

test('a long string of bits reads as a short one does, up to the same fault', () => {
  const source = fromCodes({ a: '0', b: '10', c: '1100', d: '111000' });
  const tail = fc.string({ unit: fc.constantFrom(...'00001111 \nx'), maxLength: 40, size: 'max' });
  fc.assert(
    fc.property(tail, fc.integer({ min: 1000, max: 1003 }), (bits, zeros) => {
      const [short, long] = [decode(bits, source), decode('0'.repeat(zeros) + bits, source)];
      expect([long.output.slice(zeros), long.fault?.cause, long.fault?.from]).toEqual([
        short.output,
        short.fault?.cause,
        short.fault ? short.fault.from + zeros : undefined,
      ]);
    }),
    { numRuns: 300 },
  );
});

import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { FGK } from '../../../shared/textbook/algorithms/adaptive/fgk';
import { encodeAdaptively } from '../../../shared/textbook/algorithms/adaptive/run';
import { AdaptiveTree } from '../../../shared/textbook/algorithms/adaptive/tree';
import { ALGORITHMS, ALGORITHM_NAMES } from '../../../shared/textbook/algorithms/algorithms';
import { optionsInForce } from '../../../shared/textbook/applicable';
import { blockCurve } from '../../../shared/textbook/figures/block-curve';
import { codeNotes } from '../../../shared/textbook/figures/notes';
import { DEFAULT_OPTIONS } from '../../../shared/textbook/options';
import { TIE_RULES } from '../../../shared/textbook/algorithms/tree-options';
import { NO_CONVENTIONS } from '../../../shared/textbook/code/source';
import { toHex } from '../../../shared/textbook/message/packing';
import { storyOf } from '../../../shared/views/story';
import { viewText } from '../../../shared/views/text-view';
import syllabus from '../../fixtures/syllabus.json';
import { Desk } from '../../support/documents';
import {
  codesOf,
  decode,
  encode,
  fromCodes,
  fromText,
  fromWeights,
  verdictOf,
} from '../../support/exercises';
import { prose } from '../../support/inputs';

const lettered = (values: string[]) =>
  Object.fromEntries(values.map((value, row) => [String.fromCharCode(97 + row), value]));
const fromLengths = (lengths: [string, number][]) => ({
  kind: 'lengths',
  entries: lengths.map(([symbol, length]) => ({ symbol, length: String(length) })),
  conventions: NO_CONVENTIONS,
});
const notesOf = (analysis) => codeNotes(analysis.exercise, analysis).join(' ');

describe('the worked examples', () => {
  test.each(syllabus.radix)('radix $radix of $weights', ({ radix, weights, placeholders, averageDigits }) => {
    const built = encode('', fromWeights(lettered(weights)), { radix });
    expect([built.code.placeholders.length, built.stats.averageLength]).toEqual([
      placeholders,
      averageDigits,
    ]);
    const against = Object.entries(lettered(weights)).map(([symbol, weight]) => ({ symbol, weight }));
    const optimal = (codes: object) =>
      verdictOf(encode('', fromCodes(codes), { radix }), '', against).optimal.holds;
    expect([optimal(codesOf(built)), optimal(codesOf(encode('', fromWeights(lettered(weights)))))]).toEqual([
      true,
      false,
    ]);
  });

  test.each(syllabus.blocks)('blocks of $weights', ({ weights, bitsPerSymbolByBlockSize }) => {
    const source = fromWeights(lettered(weights));
    for (const [size, bits] of Object.entries(bitsPerSymbolByBlockSize)) {
      expect(encode('', source, { block: Number(size) }).stats.averageLength! / Number(size)).toBeCloseTo(
        bits,
        6,
      );
      expect(blockCurve(source, DEFAULT_OPTIONS).perSymbol[Number(size) - 1]).toBeCloseTo(bits, 6);
    }
  });

  test.each(syllabus.shannonFano)(
    'Shannon–Fano in $fanoBits bits',
    ({ weights, fanoCodes, fanoBits, huffmanBits }) => {
      const built = encode('', fromWeights(weights), { algorithm: 'shannon-fano' });
      expect(codesOf(built)).toEqual(fanoCodes);
      expect(notesOf(built)).toContain(`takes ${fanoBits} bits, where Huffman takes ${huffmanBits} bits`);
    },
  );

  test.each(syllabus.adaptive)('$algorithm of $text', ({ algorithm, escape, text, groups }) => {
    const { output, code } = encode(text, fromText(text), { algorithm, escape });
    expect([output, [...code.sentLengths]]).toEqual([groups.join(''), groups.map(({ length }) => length)]);
  });

  test.each(syllabus.endOfFile)('an end symbol after $text', ({ text, codes, bits }) => {
    const built = encode(text, fromText(text), { eof: true });
    expect([codesOf(built), built.output]).toEqual([codes, bits]);
    expect(decode(`${bits}0110`, fromCodes(codes), { eof: true })).toMatchObject({
      output: text,
      fault: null,
    });
    expect(decode(bits.slice(0, -3), fromCodes(codes), { eof: true }).fault?.message).toContain(
      'before the end symbol',
    );
  });

  test.each(syllabus.fromLengths)('codes from $lengths', ({ lengths, codes }) => {
    expect(codesOf(encode('', fromLengths(Object.entries(lengths))))).toEqual(codes);
  });

  test.each(syllabus.hpack.examples)('HPACK of $text', ({ text, hex }) => {
    const source = fromLengths(
      syllabus.hpack.lengths.map((length, number) => [String.fromCharCode(number), length]),
    );
    expect(toHex(encode(text, source).output, { bitOrder: 'msb', pad: 1 })).toBe(hex);
    expect(decode(hex, source, { hex: true })).toMatchObject({ output: text, fault: null });
    expect(decode(`${hex} ff`, source, { hex: true }).fault?.kind).toBe('unfinished-code');
  });

  test.each(syllabus.uniquelyDecodable)('$codes is uniquely decodable: $holds', ({ codes, holds }) => {
    expect(verdictOf(encode('', fromCodes(lettered(codes)))).isUniquelyDecodable).toBe(holds);
  });
});

test.each(['fgk', 'vitter'])('%s keeps its invariants after every symbol', (name) => {
  fc.assert(
    fc.property(fc.array(fc.oneof(fc.nat(2), fc.nat(14)), { maxLength: 150, size: 'max' }), (picks) => {
      const tree = new AdaptiveTree();
      const counts: number[] = [];
      for (const pick of picks) {
        const row = Math.min(pick, counts.length);
        counts[row] = (counts[row] ?? 0) + 1;
        ALGORITHMS[name].update(tree, row);
        const { weights } = tree;
        const isSound = (weight: number, place: number) =>
          (tree.isLeaf(place) ||
            (weight === weights[tree.childOf(place, 0)] + weights[tree.childOf(place, 1)] &&
              tree.childOf(place, 1) > place)) &&
          (place === 0 || weights[place - 1] >= weight) &&
          (name === 'fgk' ||
            place === 0 ||
            weights[place - 1] > weight ||
            !tree.isLeaf(place - 1) ||
            tree.isLeaf(place));
        expect([weights.every(isSound), tree.leaves.map((place) => weights[place])]).toEqual([true, counts]);
      }
    }),
  );
});

const anyOptions = fc
  .record({
    algorithm: fc.constantFrom('huffman', ...ALGORITHM_NAMES),
    radix: fc.constantFrom(2, 2, 3, 10),
    block: fc.constantFrom(1, 1, 2, 3),
    ties: fc.constantFrom(...TIE_RULES),
    maxLength: fc.constantFrom(null, 5),
    eof: fc.boolean(),
    swap: fc.boolean(),
    canonical: fc.boolean(),
  })
  .map((chosen) => optionsInForce({ source: 'text', options: { ...DEFAULT_OPTIONS, ...chosen } }));
const anyText = fc.string({
  unit: fc.constantFrom(...'aaaaabbbcde é😀\n\ufeff'),
  minLength: 1,
  maxLength: 30,
  size: 'max',
});

test('any text comes back under any options, and every step of both ways can be told', () => {
  fc.assert(
    fc.property(anyText, anyOptions, (text, options) => {
      const { output } = encode(text, fromText(text), options);
      expect(decode(output, fromText(text), options)).toMatchObject({ output: text, fault: null });
      for (const direction of ['encode', 'decode'] as const) {
        const { request } = new Desk()
          .set(options)
          .type('message', text)
          .type('bits', output)
          .turn(direction);
        const steps = storyOf(request, viewText(request, true)).flatMap((chapter) =>
          Array.from({ length: chapter.length }, (_, index) => chapter.step(index)),
        );
        const cells = steps.flatMap(({ picture }) =>
          picture.kind === 'table' ? picture.row(picture.lit[0]) : [],
        );
        expect(steps.map(({ sentence }) => sentence).join() + cells.join()).toMatch(
          /^(?![^]*(undefined|NaN|see Tree))./,
        );
      }
    }),
  );
});

test('with an end symbol, any packing comes back', () => {
  fc.assert(
    fc.property(anyText, fc.constantFrom('msb', 'lsb'), fc.constantFrom(0, 1), (text, bitOrder, pad) => {
      const options = { eof: true, hex: true, bitOrder, pad };
      const hex = toHex(encode(text, fromText(text), options).output, options, 4);
      expect(decode(hex, fromText(text), options)).toMatchObject({ output: text, fault: null });
    }),
  );
});

test('the word EOF in a text is not the end', () => {
  expect(
    decode(encode('EOF!', fromText('EOF!'), { eof: true }).output, fromText('EOF!'), { eof: true }).output,
  ).toBe('EOF!');
});

test('padding that would decode is warned of', () => {
  expect(notesOf(encode('aab', fromText('aab'), { hex: true }))).toContain(
    'would decode as an extra “bbbbb”',
  );
});

test.each([
  ['0x61, 0X62', 'ab', undefined],
  ['61 6', 'a', 'At position 4: this is half a byte'],
  ['61 0x6 62', 'a', 'At position 6: this is half a byte'],
  ['61 zz', 'a', 'At position 4: “z” is not a hex digit'],
])('the hex %j gives %j', (hex, text, message) => {
  const { output, fault } = decode(hex, fromCodes({ a: '01100001', b: '01100010' }), { hex: true });
  expect([output, fault?.message.slice(0, message?.length)]).toEqual([text, message]);
});

test('a short last block has its own code in a text, and none among weights', () => {
  expect(notesOf(encode('ababa', fromText('ababa'), { block: 2 }))).toContain(
    'The last block, “a”, is short',
  );
  expect(encode('aba', fromWeights({ a: 1, b: 2 }), { block: 2 }).fault?.message).toContain(
    'position 3: the last block has only 1 of its 2',
  );
  expect(() => encode('', fromWeights({ a: 1, b: 2, c: 3 }), { block: 16 })).toThrow(
    '3 symbols make 43,046,721 blocks',
  );
});

test('the bits of a long adaptive message are not copied over and over', () => {
  const text = 'abracadabra'.repeat(10_000);
  const join = vi.spyOn(Array.prototype, 'join');
  const { code } = encodeAdaptively(text, FGK, 'utf8');
  const copied = join.mock.results.reduce((total, { value }) => total + value.length, 0);
  join.mockRestore();
  expect(code.bits).toHaveLength(code.sentLengths.reduce((total, length) => total + length, 0));
  expect(copied).toBeLessThan(3 * code.bits.length);
});

test('a late adaptive step comes from a few checkpoints, and shows the bits that were sent', () => {
  const input = String(prose(100_000));
  const { request } = new Desk().set({ algorithm: 'vitter' }).type('message', input);
  const view = viewText(request, true);
  const [chapter] = storyOf(request, view);
  expect(view.construction.record.checkpoints.length).toBeLessThanOrEqual(128);
  const sent = chapter
    .step(chapter.length - 1)
    .tape!.map(({ bits }) => bits)
    .join('');
  expect(view.boxes!.bits!.replaceAll('\n', '').slice(-sent.length)).toBe(sent);
});

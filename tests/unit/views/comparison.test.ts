// What Text says of bits that were changed.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeDifference } from '../../../renderer/text/result/difference-words';
import { Desk } from '../../support/documents';
import { prose } from '../../support/inputs';

const plain = (desk: Desk) => desk.boxes.bits.replace(/\s/g, '');
const flipped = (bits: string, ...places: number[]) =>
  [...bits].map((bit, at) => (places.includes(at) ? 1 - Number(bit) : bit)).join('');
const said = (desk: Desk, edit: (bits: string) => string) => {
  const words = describeDifference(desk.type('bits', edit(plain(desk))).view);
  return words && `${words.headline}. ${words.explanation}`;
};

test.each([
  [
    (bits) => flipped(bits, 7),
    '2 symbols differ from your text. Bit 8 is changed. The decoder reads “sh” where you wrote “go ”, and is back in step after bit 14.',
  ],
  [
    (bits) => flipped(bits, 1, 25),
    '2 symbols differ from your text. Bit 2 is changed. The decoder reads “o” where you wrote “g”, and is back in step after bit 2. It goes wrong again at bit 26.',
  ],
  [
    (bits) => flipped(bits, 36),
    '1 symbol differs from your text. Bit 37 is changed. The decoder reads “ ” where you wrote “s”, and ends there.',
  ],
  [
    (bits) => bits.slice(0, 4) + bits.slice(7),
    '1 symbol of your text is missing. 3 bits are missing after bit 4. The decoder does not give “ ”, and is back in step after bit 4.',
  ],
  [
    (bits) => bits.slice(0, -1),
    '1 symbol of your text is missing. A bit is missing after bit 36. The decoder does not give “s”.',
  ],
  [
    (bits) => `${bits}00`,
    '1 symbol differs from your text. Bits 38 to 39 are extra. The decoder reads an extra “g”.',
  ],
  [(bits) => `${bits}1`, 'The bits go on after your text. Bit 38 is extra.'],
])('an edit of the sample is told exactly (%#)', (edit, words) => {
  expect(said(new Desk(), edit)).toBe(words);
});

test('a code of one length never gets back in step after a lost bit', () => {
  expect(said(Desk.example('abcdefgh'), (bits) => bits.slice(0, 5) + bits.slice(6))).toMatch(
    /A bit is missing after bit 5.*does not get back in step\.$/,
  );
});

test('bits that have nothing to do with the message are not compared with it', () => {
  expect(new Desk().type('bits', '1101 01 1110 1100').view.comparison).toBeNull();
  expect(new Desk().type('bits', '00').view.comparison).toBeNull();
  expect(
    new Desk().type('message', 'mississippi river').type('bits', '0110 1110').view.comparison,
  ).toBeNull();
  expect(new Desk().turn('decode').view.comparison).toBeNull();
});

test("a student's own bits are checked: whole, begun, or by another code", () => {
  const own = () => new Desk().type('message', 'hello world');
  expect(own().type('bits', plain(own())).view.comparison).toMatchObject({ first: null, ranges: [] });
  const { h, e, l } = own().codes;
  expect(said(own(), () => h + e + l + l)).toMatch(
    /^7 symbols of your text are missing.*does not give “o world”/,
  );
  expect(said(own(), () => plain(own().set({ swap: true })))).toMatch(
    /^Every 0 and 1 is the other way round/,
  );
  expect(said(own(), () => plain(own().set({ canonical: true })))).toContain('may come from another code');
  expect(said(new Desk(), (bits) => `${bits}000`)).toContain('may be padding');
});

test('two slips are both found, though the decoder is not in step between them', () => {
  const desk = new Desk().type('message', 'she sells sea shells');
  expect(said(desk, () => '101111001111000010110110100011011010111100010110')).toMatch(
    /Bit 11 is changed. A bit is missing after bit 3\d/,
  );
  expect(desk.view.comparison!.changedOffsets).toEqual([10]);
});

test('a changed bit is found among blanks, in hex, backwards and in an adaptive code', () => {
  const spaced = new Desk().type('bits', '00 01 101 10 01 101 00 01 1110 1101 1100 1111 100');
  expect(spaced.view.comparison).toMatchObject({ changedOffsets: [10], ranges: [[3, 5]] });
  expect(said(new Desk().set({ hex: true, pad: 1 }), () => '1b 34 7b 73 e7')).toContain('Bit 8 is changed');
  expect(said(Desk.example('TESTME'), (bits) => flipped(bits, 0))).toMatch(/Bit 1 is changed.*wrote “.*E”/);
  expect(said(Desk.example('abracadabra'), (bits) => flipped(bits, 5))).toContain(
    'reads “e” where you wrote “a”',
  );
});

test('after one wrong bit anywhere, the decoder is in step from the bit that is named, and no sooner', () => {
  const text = String(prose(400));
  const desk = new Desk().type('message', text);
  const [bits, codes] = [plain(desk), desk.codes];
  const encoded = (message: string) => [...message].map((symbol) => codes[symbol]);
  const ends = (message: string) =>
    encoded(message).map((_, at, all) => all.slice(0, at + 1).join('').length);
  const messageEnds = new Set(ends(text));
  fc.assert(
    fc.property(fc.nat(bits.length - 1), (place) => {
      const { comparison, boxes } = desk.type('bits', flipped(bits, place)).view;
      const first = ends(boxes!.message!).find(
        (end) => end > place && end < bits.length && messageEnds.has(end),
      );
      expect(comparison).toMatchObject({ changedOffsets: [place], first: { inStepAfter: first ?? null } });
    }),
    { numRuns: 60 },
  );
});

test("the table stays that of the text's code, whatever bits are typed", () => {
  expect(new Desk().type('bits', '1101 01').view.rows).toEqual(new Desk().view.rows);
});

// The sentences of Steps.
import { expect, test } from 'vitest';
import { storyOf } from '../../../shared/views/story';
import { Desk } from '../../support/documents';

function sentences({ document, view }: Desk, title: string) {
  const { length, step } = storyOf(document, view).find((chapter) => chapter.title === title)!;
  return Array.from({ length }, (_, at) => step(at).sentence);
}

test("Shannon–Fano's cuts are steps", () => {
  const { document, view } = Desk.example('Shannon–Fano');
  expect(storyOf(document, view)[0].step(2).sentence).toContain('with a cut after “B”: 22 against 17');
});

test('Steps goes on through the limit, the canonical codes and the message', () => {
  const desk = Desk.example('CLRS weights').set({ maxLength: 3 });
  expect(sentences(desk, 'Limit the lengths').slice(0, 2)).toEqual([
    expect.stringContaining('2 codes are longer than the limit of 3 bits'),
    expect.stringContaining('“d”, and to make room it lengthens “a”. That costs 15 bits more.'),
  ]);
  expect(sentences(desk, 'Hand out canonical codes')[3]).toContain(
    'Add 1 to 01, and append 1 zero to reach length 3: “b” gets 100.',
  );
  expect(sentences(desk, 'Encode the message')[0]).toContain('Write the code of “d”: 01.');
});

test.each([
  ['a 1, b 1, c 1', true],
  ['a 1, b 1, c 2', false],
  ['a 1, b 123456789012, c 123456789012', true],
  ['a 1, b 123456789012, c 123456789013', false],
])('the first merge of %s is said to be a tie: %s', (weights, isTie) => {
  const { document, view } = new Desk().paste('weights', weights).type('message', '');
  expect(storyOf(document, view)[0].step(2).sentence.includes('the tie rule decided')).toBe(isTie);
});

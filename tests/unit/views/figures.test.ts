// The figures that Text shows for ordinary exercises.
import { expect, test } from 'vitest';
import { summarise } from '../../../renderer/text/result/summary-words';
import { Desk } from '../../support/documents';

test('the figures are those of the code where weights are given, and name every baseline', () => {
  expect(summarise(Desk.faced().view)).toMatchObject({
    headline: '20.7% smaller',
    sizes: {
      chosen: { phrase: '3-bit codes' },
      coded: { text: '2.38 bits' },
      entropy: { text: '2.35 bits' },
      ratio: '1.26 : 1',
    },
    lines: [
      '2.38 bits a symbol on average, for your weights.',
      'The message: 15 bits (fixed-length 15, UTF-8 40).',
    ],
  });
  expect(summarise(new Desk().view)).toMatchObject({
    headline: '64.4% smaller',
    sizes: { chosen: { phrase: 'UTF-8' }, entropy: { text: '36.6 bits' }, ratio: '2.81 : 1' },
  });
});

test('the saving is over the chosen baseline, where that applies', () => {
  const dna = new Desk().type('message', 'AAAAAAAACCCCGGTT').view;
  expect(summarise(dna, 'fixed')).toMatchObject({
    headline: '12.5% smaller',
    sizes: { chosen: { phrase: '2-bit codes', amount: 32 }, ratio: '1.14 : 1' },
  });
  expect(summarise(dna, 'ascii').headline).toBe('75.0% smaller');
  expect(summarise(new Desk().type('message', 'café').view, 'ascii').sizes!.chosen.phrase).toBe('UTF-8');
});

test('the figures are worked term by term', () => {
  const [length, entropy] = new Desk().type('message', 'BANANA').view.working!;
  expect(length.lines.slice(1)).toEqual(['= (3×1 + 2×2 + 1×2) / 6', '= 9 / 6', '= 1.5 bits a symbol']);
  expect(entropy.lines.slice(1)).toEqual([
    '= −((3/6) log₂ (3/6) + (2/6) log₂ (2/6) + (1/6) log₂ (1/6))',
    '= 0.5 + 0.5283 + 0.4308',
    '= 1.4591 bits a symbol',
  ]);
  expect(Desk.faced().view.working![0].lines[1]).toBe(
    '= 0.32×2 + 0.25×2 + 0.18×2 + 0.12×3 + 0.08×4 + 0.05×4',
  );
});

test('the figures keep percentages, and note a total that is off', () => {
  expect([Desk.faced().cells[0], Desk.faced().view.tree.weightLabels[0], Desk.faced().view.notes]).toEqual([
    'A 32%',
    '100%',
    [],
  ]);
  expect(new Desk().paste('weights', 'a 60%, b 50%').view.notes.join()).toContain('total 110%, not 100%');
  expect(new Desk().paste('weights', 'a 0.6, b 0.5').view.notes.join()).toContain('total 1.1, not 1');
  expect(new Desk().paste('weights', 'a 60, b 50').view.notes).toEqual([]);
});

test('labels are compared with a fixed-length code', () => {
  expect(summarise(Desk.example('Sayood probabilities').view).lines).toContain(
    'The message: 14 bits (fixed-length 18).',
  );
});

test('Shannon–Fano is set beside Huffman', () => {
  expect(Desk.example('Shannon–Fano').view.notes.join()).toContain(
    'takes 89 bits, where Huffman takes 87 bits',
  );
});

// The figures that Text shows for ordinary exercises.
import { expect, test } from 'vitest';
import { summarise } from '../../../renderer/text/figures/summary-words';
import { Desk } from '../../support/documents';

test('the figures lead with the code where weights are given, and name every baseline', () => {
  expect(summarise(Desk.faced().view)).toMatchObject({
    headline: '2.38 bits a symbol',
    saving: { amount: '20.7% smaller', baseline: 'than fixed-length' },
    lines: ['Fixed-length 3 bits, entropy 2.35.', 'The message: 15 bits (fixed-length 15, UTF-8 40).'],
  });
  expect(summarise(new Desk().view).saving).toMatchObject({
    amount: '64.4% smaller',
    baseline: 'than UTF-8',
  });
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

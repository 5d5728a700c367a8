import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mapCells } from '../../../shared/textbook/code/map-layout';
import { layOutTree } from '../../../shared/textbook/code/tree-layout';
import { encode } from '../../support/exercises';

const bottomCells = (code, width = 800) =>
  mapCells(layOutTree(code, null), 0, width).filter(({ kind }) => kind !== 'fork');

test('the cells of a complete code fill the width, and each code lies in exactly one', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(11), { minLength: 2, maxLength: 40 }), (powers) => {
      const { code } = encode(
        powers.map((power, at) => String.fromCharCode(65 + at).repeat(2 ** power)).join(''),
      );
      const cells = bottomCells(code);
      const rights = cells.map(({ left, width }) => left + width);
      expect([...cells.map(({ left }) => left), 800]).toEqual([0, ...rights]);
      for (const { path, width } of cells) expect(width).toBe(800 / 2 ** path.length);
      for (const bits of code.codes)
        expect(cells.filter(({ path }) => bits.startsWith(path))).toHaveLength(1);
    }),
    { numRuns: 30 },
  );
});

test('an unused branch is a gap, on the side where the tree has it', () => {
  const places = (code) => bottomCells(code, 36).map(({ path, left, width }) => `${path} ${left} ${width}`);
  expect(places({ codes: ['0', '11'] })).toEqual(['0 0 18', '11 27 9']);
  expect(places({ codes: ['0', '11'], zeroSide: 'right' })).toEqual(['11 0 9', '0 18 18']);
  expect(places({ codes: ['0', '21'], radix: 3 })).toEqual(['0 0 12', '21 28 4']);
});

import { expect, test } from 'vitest';
import { exerciseOf } from '../../../shared/document/document';
import { writeExercise } from '../../../shared/export/exercise';
import { Desk } from '../../support/documents';
import { useScratch } from '../../support/huf';

const here = useScratch();
const saved = (desk: Desk) => writeExercise(exerciseOf(desk.document));
const check = (exercise: string, ...args: string[]) => here.huf(['check', '--codes', '-', ...args], exercise);
const answer = () => new Desk().type('message', 'BANANA').paste('codes', 'B 0\nA 10\nN 11');

test("an exercise gets the window's verdict", () => {
  expect(check(saved(answer()))).toMatchObject({
    status: 1,
    out: expect.stringMatching(
      /2 bits too many.\nMerge 1 joins “A” and “N”.*“A” weighs 3, but “B” at 1 is lighter.\n$/,
    ),
  });
  const weighed = answer().act({ kind: 'fill', row: 0, field: 'weight', values: ['5', '1', '1'] });
  expect(JSON.parse(check(saved(weighed), '--json').out)).toMatchObject({
    right: true,
    huffman: true,
    free: [],
  });
  expect(JSON.parse(check(saved(answer().turn('decode')), '--json').out)).toMatchObject({
    optimal: null,
    huffman: null,
  });
  expect(check(saved(answer()), 'BBBAN').status).toBe(0);
});

test.each(['check', 'table'])('%s refuses an exercise of a newer version', (command) => {
  const newer = saved(answer()).replace(/"version": \d+/, '"version": 99');
  expect(here.huf([command, '--codes', '-'], newer)).toMatchObject({
    status: 1,
    out: '',
    err: expect.stringContaining('newer version'),
  });
});

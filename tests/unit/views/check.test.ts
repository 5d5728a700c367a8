// What Text says of a user's own codes.
import { expect, test } from 'vitest';
import { pathOf } from '../../../shared/textbook/code/code-tree';
import { Desk } from '../../support/documents';

const abracadabra = () =>
  new Desk()
    .type('message', 'ABRACADABRA')
    .choose('codes')
    .paste('codes', 'A 1\nB 01\nR 001\nC 0001\nD 0000');

test('the check goes by the message now in the box, and in Decode not by length', () => {
  expect(abracadabra().check).toMatch(/^Right \(good\).*for the message: 23 bits/);
  expect(abracadabra().type('message', 'AABBRRCCDD').check).toMatch(/^Not right \(bad\).*28 bits where 24/);
  expect(abracadabra().type('message', 'AABBRRCCDD').turn('decode').check).toMatch(/^A valid code/);
});

test('the check goes by the Weight column before the message, and rings the first wrong merge', () => {
  const desk = Desk.faced().choose('codes').paste('codes', 'A 0\nB 10\nC 110\nD 1110\nE 11110\nF 11111');
  for (const direction of ['encode', 'decode'] as const)
    expect(desk.turn(direction).check).toMatch(
      /^Not right.*Merge 4 joins “B” and \{C D E F\}.*\{C D E F\} weighs 43%, but “A” at 32% is lighter/,
    );
  expect(desk.view.marked).toEqual([pathOf(desk.view.tree, '1')[1]]);
});

test('the check never goes by the sample, and waits for an unfinished table', () => {
  const desk = new Desk().choose('codes').paste('codes', 'A 00\nB 01\nC 1');
  expect(desk.check).toMatch(/^A valid code.*type the message or fill in the Weight column/);
  expect(desk.act({ kind: 'fill', row: 0, field: 'weight', values: ['9', '1', '1'] }).check).toMatch(
    /^Not right/,
  );
  expect(desk.act({ kind: 'fill', row: 2, field: 'code', values: [''] }).check).toMatch(
    /^Unfinished \(plain\).*“C” has no code yet/,
  );
});

test('the check calls a table right that is as short as any, though no run gives it', () => {
  const desk = new Desk().paste('weights', 'a 2, b 2, c 3, d 3').paste('codes', 'a 00\nc 01\nb 10\nd 11');
  expect(desk.check).toMatch(/^Right \(good\).*no run of Huffman's algorithm gives this tree/);
});

test("the check does not turn red for the app's own longer codes", () => {
  expect(Desk.example('Shannon–Fano').choose('codes').check).toMatch(
    /^The app’s codes[^(]*\(plain\).*Not optimal/,
  );
});

test('the check judges an answer by what it achieves', () => {
  const desk = Desk.example('An ambiguous table');
  expect(desk.check).toMatch(/^Not right.*“N” \(1\).*“B” \(10\).*1001010 read both as “BANANA” and as/);
  expect(desk.paste('codes', 'A=00, N=01, B=1').check).toMatch(/^Not right.*2 bits too many/);
  expect(desk.check).toMatch(/Prefix-free.*Complete/);
  expect(desk.paste('codes', 'A=1, N=00, B=01').check).toMatch(/^Right/);
  desk.choose('weights').act({ kind: 'fill', row: 2, field: 'weight', values: ['50'] });
  expect(desk.choose('codes').check).toContain('Not optimal for the weights in the table');
});

test('the check names a limit on the lengths, and what it costs', () => {
  const desk = new Desk().type('message', 'aaaaaaaabbbbccde').set({ maxLength: 3 }).choose('codes');
  expect(desk.check).toMatch(/Optimal.*within the limit of 3 bits: 32 bits, against 30 bits without it/);
});

test('the check gives a near miss as many digits as it takes to see it', () => {
  const desk = new Desk().paste('weights', 'a 0.3334\nb 0.3333\nc 0.1667\nd 0.1666').choose('codes');
  expect(desk.paste('codes', 'a 00\nb 01\nc 10\nd 11').check).toContain(
    'it takes 2 bits a symbol where 1.9999 bits a symbol suffice',
  );
});

test('choosing your codes judges them by what was on screen, whatever an earlier exercise left', () => {
  const earlier = () =>
    new Desk().paste('weights', 'a 40, b 30, c 20, d 10').paste('codes', 'a 0\nb 10\nc 110\nd 111');
  const desk = earlier().choose('text').type('message', 'cccccccbbbad').choose('codes');
  expect(desk.paste('codes', 'c 0\nb 10\na 110\nd 111').check).toMatch(/^Right.*for the message: 19 bits/);
  expect(desk.choose('weights').cells[0]).toBe('a 40');
  expect(desk.choose('codes').check).toMatch(/^Not right.*for the weights in the table/);
  expect(earlier().choose('text').choose('codes').check).toMatch(/^Right.*for the weights in the table/);
});

test('a right table is not called right above a message that it cannot write or read', () => {
  const desk = new Desk().paste('weights', 'a 2, b 1, c 1').paste('codes', 'a 0\nb 10\nc 11');
  expect(desk.type('message', 'abc').check).toMatch(/^Right \(good\)/);
  expect(desk.type('message', 'abx').check).toMatch(/^Right for the weights \(plain\).*cannot write/);
  expect(desk.type('bits', '0 1').check).toMatch(/^Right for the weights \(plain\).*cannot read/);
});

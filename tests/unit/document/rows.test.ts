// How the rows of a user's table change.
import { expect, test } from 'vitest';
import { Desk } from '../../support/documents';

test('codes pasted over cleared ones leave no empty row behind', () => {
  const desk = new Desk().paste('codes', 'a 0\nb 10\nc 11').paste('weights', 'a 3\nb 1').choose('codes');
  desk.act({ kind: 'clear-table', field: 'code' }).paste('codes', 'a 0\nb 1');
  expect(desk.cells).toEqual(['a 3 0', 'b 1 1']);
});

test("the symbols that a table lacks are added to the user's rows, and take the place of the app's", () => {
  const desk = new Desk().choose('codes').type('message', 'a ba');
  expect(desk.check).toMatch(/^The app’s codes, until you type yours \(plain\)/);
  expect(desk.act({ kind: 'add-missing-symbols' }).cells).toEqual(['a', 'space', 'b']);
  desk.paste('codes', 'a 0\nx 10').act({ kind: 'add-missing-symbols' });
  expect(desk.cells).toEqual(['a 0', 'x 10', 'space', 'b']);
});

test("a sample's count of 1 that is left among percentages is a fault, not 100%", () => {
  const desk = new Desk().choose('weights');
  desk.act({ kind: 'fill', row: 0, field: 'weight', values: ['30%', '25%', '20%', '10%', '10%', '5%'] });
  expect(() => desk.view).toThrow('Row 7: 1 stands among percentages.');
});

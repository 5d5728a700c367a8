import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { GOPHERS, test } from '../fixtures';

test('weights are typed, pasted and imported', async ({ app, scratch }) => {
  const { page } = app;
  await app.chooseCode('weights');
  await expect(page.getByLabel('Symbol 3')).toHaveValue('space');
  await app.button('Clear').click();
  await expect(page.getByLabel('Symbol 1')).toBeFocused();
  await expect(app.region('Summary')).toContainText('No figures yet');
  await page.keyboard.type('x');
  await page.keyboard.press('Tab');
  await page.keyboard.type('1/3');
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('Symbol 2')).toBeFocused();
  for (const key of ['x', 'Tab', '2']) await page.keyboard.press(key);
  await expect(app.region('Your weights').getByRole('alert')).toHaveText(
    'Row 2: “x” is a duplicate of row 1.',
  );

  await app.paste('a\t0,1\nb\t-0,7');
  await expect(page.getByRole('dialog').getByRole('alert')).toHaveText(
    'Line 2: the weight -0,7 is negative.',
  );
  await page.keyboard.press('ControlOrMeta+z');
  await app.menu('undo');
  await app.button('Cancel').click();
  await expect(page.getByLabel('Weight 2')).toHaveValue('2');
  await expect(page.getByLabel('Weight 1')).toHaveValue('1/3');
  await page.getByLabel('Symbol 2').focus();
  await app.paste('Letter\tP\na\t0,1\nb\t0,7\nc\t0,8\nd\t0,8\n');
  await expect(app.notice()).toContainText('That replaced your weights.');
  await app.type('Text', 'abcd');
  await expect(app.box('Bits')).toHaveText('00011011');
  await app.menu('undo');
  await app.menu('undo');
  await expect(page.getByLabel('Weight 1')).toHaveValue('1/3');

  await app.willOpen(
    scratch.write(
      'weights.csv',
      Buffer.from('\ufeffMy table\r\nSYMBOL;COUNT\r\na1;5\r\na10;1\r\n', 'utf16le'),
    ),
  );
  await app.button('Import').click();
  await expect(page.getByRole('list', { name: 'Notes' })).toHaveText('Skipped line 1 as a title.');
  await app.button('Use 2 rows').click();
  await expect(app.notice()).toContainText('Imported 2 rows. Read as UTF-16.');
  await app.type('Text', 'a10a1');
  await expect(app.box('Bits')).toHaveText('01');
});

test('the grid follows Tab, takes columns and more rows, and undoes', async ({ app }) => {
  const { page } = app;
  const cell = (name: string) => page.getByLabel(name, { exact: true });
  await app.type('Text', 'BANANA');
  await app.button('Options').click();
  await page.getByLabel('Canonical codes').check();
  await app.chooseCode('codes');
  await app.button('Clear').click();
  await cell('Symbol 1').focus();
  for (const text of ['A', '', '0']) {
    await page.keyboard.type(text);
    await page.keyboard.press('Tab');
  }
  await expect(cell('Symbol 2')).toBeFocused();
  await app.paste('B=01\nN=11');
  // The canonical form of these codes would be right, but they are judged as typed.
  await expect(app.region('Check')).toContainText(/Not right[^]*Not prefix-free/);

  await cell('Code 1').focus();
  await app.paste('1\n01\n00\n');
  await expect(app.box('Bits')).toHaveText('011001001');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(cell('Code 3')).toHaveValue('11');
  await app.button('Remove row 1').click();
  await app.menu('undo');
  await expect(cell('Symbol 1')).toHaveValue('A');
  await expect(app.box('Text')).toHaveText('BANANA');
});

test('a question pasted among the codes gives their weights, but codes with a slip do not', async ({
  app,
}) => {
  await app.chooseCode('codes');
  await app.cell('Symbol 1').focus();
  await app.paste('a:1 b:1 c:2 d:3 e:5');
  await expect(app.notice()).toContainText('Pasted 5 rows as your weights.');
  await expect(app.cell('Weight 5')).toHaveValue('5');
  await expect(app.cell('Code 1')).toHaveValue('');
  await app.paste('a 0\nb 10\nc 120');
  await expect(app.page.getByRole('dialog').getByRole('alert')).toContainText('“120” is not a code');
});

test('bits that match no code are marked', async ({ app }) => {
  await app.chooseCode('codes');
  await app.button('Remove row 1').click();
  await app.radio('Decode').click();
  await expect(app.radio('Decode')).toBeChecked();
  await app.type('Bits', '01 00');
  await expect(app.region('Bits box').getByRole('alert')).toHaveText(
    'At position 4: the bits 00 match no code.',
  );
  await expect(app.box('Text')).toHaveText('o');
});

test('every export is written, and CSV and JSON come back', async ({ app, scratch }) => {
  const exported = async (menu: string, item: RegExp, name: string) => {
    await app.willSave(scratch.path(name));
    await app.pick(menu, item);
    await expect(app.notice()).toHaveText(`Saved ${name}`);
    return readFileSync(scratch.path(name));
  };
  expect(String(await exported('Export table', /^CSV/, 't.csv'))).toContain("space,2,'101");
  expect(String(await exported('Export table', /^Markdown/, 't.md'))).toContain('| space | 2 | `101` |');
  expect(String(await exported('Export table', /^C Arrays/, 't.c'))).toContain('huffman_lengths');
  expect(String(await exported('Export table', /^LaTeX/, 't.tex'))).toContain('\\begin{forest}');
  expect(JSON.parse(String(await exported('Export table', /^JSON For/, 't.json'))).table).toHaveLength(8);
  expect(JSON.parse(String(await exported('Export table', /with the bits/, 'm.json'))).bits).toBe(GOPHERS);
  expect(String(await exported('Export tree', /^DOT/, 't.dot'))).toContain('label="space\\n2\\n101"');

  await app.type('Text', '<|"\\&\0');
  const svg = String(await exported('Export tree', /^SVG/, 't.svg'));
  const [width, height] = /width="(\d+)" height="(\d+)"/.exec(svg)!.slice(1).map(Number);
  // The PNG is drawn from the SVG, so it also shows that the SVG is well formed.
  const png = await exported('Export tree', /^PNG/, 't.png');
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16)]).toEqual([
    'PNG',
    Math.round((1920 * width) / Math.max(width, height)),
  ]);

  await app.chooseCode('codes');
  await app.willOpen(scratch.path('t.csv'));
  await app.button('Import').click();
  await app.type('Text', 'go go gophers');
  await expect(app.box('Bits')).toHaveText(GOPHERS);
  await app.type('Text', '');
  await app.willOpen(scratch.path('m.json'));
  await app.button('Import').click();
  await expect(app.radio('Decode')).toBeChecked();
  await expect(app.box('Text')).toHaveText('go go gophers');
});

import { expect } from '@playwright/test';
import type { App } from '../../support/window/app';
import { GOPHERS, test } from '../fixtures';

const steps = (app: App) => app.region('Tree and steps');
const goTo = (app: App, label: string) => app.cell('Go to').selectOption({ label });

test('three digits show their placeholder, figures in digits, and only the options that apply', async ({
  app,
}) => {
  await app.pick('Examples', 'Three digits');
  await expect(app.region('Summary')).toContainText('1.70 digits a symbol');
  await expect(steps(app).getByText('∅')).toBeVisible();
  await expect(app.page.getByText('1 placeholder ∅ of weight 0')).toBeVisible();
  await app.button('Options').click();
  for (const name of ['Mirror the tree', 'Maximum length', 'Bytes in hex'])
    await expect(app.page.getByLabel(name)).toHaveCount(0);
  await app.chooseCode('codes');
  await expect(app.region('Check')).toContainText(/Optimal[^]*1.7 digits a symbol/);
});

test('blocks come with a chart, and a short last one is explained', async ({ app }) => {
  await app.pick('Examples', 'Blocks of three');
  await expect(app.region('Summary')).toContainText('0.53 bits a symbol');
  await app.tab('Blocks').click();
  await expect(
    app.page.getByRole('img', { name: /1: 1.000, 2: 0.645, 3: 0.533, 4: 0.493.*entropy is 0.469/ }),
  ).toBeVisible();
  await app.type('Text', 'bbbb');
  await expect(app.region('Text box').getByRole('alert')).toContainText(
    'the last block has only 1 of its 3 symbols',
  );
});

test('an adaptive code shows its numbers and swaps, and decodes with no table', async ({ app }) => {
  await app.pick('Examples', 'aardvark');
  await app.tab('Steps').click();
  await app.button('Enlarge').click();
  await app.page.getByRole('slider').fill('5');
  await expect(steps(app)).toContainText(
    /“v” is new, so send the path to NYT, 000, and then its spelling[^]*1011[^]*swap #47 with #48 and swap #49 with #50/,
  );
  await expect(steps(app).getByText('#51', { exact: true })).toBeVisible();
  await app.button('Shrink').click();
  await app.radio('Decode').click();
  await app.type('Bits', '00001 0 00100 01');
  await expect(app.box('Text')).toHaveText('bee');
});

test("an adaptive code's export opens, ready to decode", async ({ app, scratch }) => {
  await app.pick('Examples', 'aardvark');
  await app.willSave(scratch.path('a.json'));
  await app.pick('Export table', /^JSON with the bits/);
  await expect(app.notice()).toHaveText('Saved a.json');
  await app.menu('new');
  await app.open(scratch.path('a.json'));
  await expect(app.radio('Decode')).toBeChecked();
  await expect(app.box('Text')).toHaveText('aardvark');
});

test('Steps goes to a chapter, and on from there', async ({ app }) => {
  await app.pick('Examples', 'CLRS weights');
  await app.button('Options').click();
  await app.page.getByLabel('Maximum length').fill('3');
  await app.tab('Steps').click();
  await goTo(app, '4. Hand out canonical codes');
  for (let step = 0; step < 3; step++) await app.button('Forward').click();
  await expect(steps(app)).toContainText('Add 1 to 01, and append 1 zero to reach length 3: “b” gets 100.');
  expect(await app.accessibilityFaults()).toEqual([]);
});

test('Decode fills a look-up table and reads by windows', async ({ app }) => {
  await app.radio('Decode').click();
  await app.tab('Steps').click();
  await goTo(app, '2. Fill a look-up table');
  await app.button('Forward').click();
  await expect(steps(app)).toContainText('“g” is 00, so it fills the 4 entries that start with 00.');
  await goTo(app, '3. Decode by the table');
  await expect(steps(app)).toContainText('The window is 0001. Its entry is “g”, so drop 2 bits.');
});

test('the bits box shows and takes hex', async ({ app }) => {
  await app.pick('Examples', 'Bytes in hex');
  await expect(app.box('Bits')).toHaveText('1a 34 7b 73 e7');
  await app.radio('Decode').click();
  await app.button('Options').click();
  await app.page.getByLabel('Bytes in hex').uncheck();
  await expect(app.box('Bits')).toHaveText(GOPHERS);
  await app.page.getByLabel('Bytes in hex').check();
  await app.cell('Bit order').selectOption({ label: 'Low first' });
  await app.type('Bits', '0x58, 0x2C, 0xDE, 0xCE, 0xE7');
  await expect(app.box('Text')).toHaveText('go go gophers');
});

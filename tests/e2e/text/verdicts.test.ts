import { expect } from '@playwright/test';
import { EXAMPLES } from '../../../shared/textbook/examples';
import { test } from '../fixtures';

test("the book's answer is judged by the Weight column, and without it by the message", async ({ app }) => {
  const check = app.region('Check');
  await app.pick('Examples', 'CLRS weights');
  await app.chooseCode('codes');
  await expect(check.getByRole('heading')).toHaveText('The app’s codes, until you type yours');
  await app.pick('Clear', 'The codes');
  await expect(app.cell('Code 1')).toHaveValue('');
  await app.cell('Symbol 1').focus();
  await app.paste('a 0\nb 101\nc 100\nd 111\ne 1101\nf 1100');
  await expect(check.getByRole('heading')).toHaveText('Right');
  await app.type('Text', 'ffffffff');
  await expect(app.region('Summary')).toContainText('The message: 32 bits');
  await expect(check).toContainText(/^\s*Right[^]*Optimal for the weights in the table: 224 bits/);

  await app.pick('Clear', 'The weights');
  await expect(app.cell('Weight 1')).toBeFocused();
  await expect(check).toContainText(/Not right[^]*for the message/);
  await app.type('Text', 'a');
  await expect(check).toContainText(/^\s*Right[^]*for the message/);
});

test('a table that was handed out is not judged for length in Decode', async ({ app }) => {
  await app.chooseCode('codes');
  await app.cell('Symbol 1').focus();
  await app.paste('A 0\nB 10\nC 110\nD 111');
  await expect(app.cell('Symbol 1')).toHaveValue('A');
  await app.radio('Decode').click();
  await app.type('Bits', '111 111 110 0');
  await expect(app.box('Text')).toHaveText('DDCA');
  await expect(app.region('Check')).toContainText(/^\s*A valid code[^]*fill in the Weight column/);
  await app.cell('Weight 1').focus();
  await app.paste('1\n2\n3\n4');
  await expect(app.region('Check')).toContainText(/Not right[^]*Merge 1 joins “C” and “D”/);
  await expect(app.region('Tree and steps').locator('.ring')).toHaveCount(1);
});

test('a clash is marked in the grid and in the tree', async ({ app }) => {
  await app.pick('Examples', 'An ambiguous table');
  for (const [row, symbol, clashes] of [
    [1, 'A', false],
    [2, 'N', true],
    [3, 'B', true],
  ] as const) {
    await expect(app.cell(`Code ${row}`)).toHaveAttribute('aria-invalid', String(clashes));
    await expect(app.leaf(symbol)).toHaveAccessibleName(clashes ? /clashes with another code$/ : /\d$/);
  }
  await expect(app.region('Summary')).not.toContainText('smaller');

  await app.type('Text', 'aaaaaaaabbbbccde');
  await app.cell('Symbol 1').focus();
  await app.paste('a 0\nb 10\nc 110\nd 110\ne 111');
  await expect(app.leaf('c')).toContainText('c d');
  await expect(app.region('Tree and steps').getByText('16', { exact: true })).toBeVisible();
});

test("the code's figures and the message's are labelled apart", async ({ app }) => {
  const summary = app.region('Summary');
  await app.pick('Examples', 'CLRS weights');
  await expect(summary).toContainText(
    /^\s*25.3% smaller than 3-bit codes[^]*2.24 bits a symbol on average, for your weights/,
  );
  await expect(summary).toContainText('The message: 26 bits (fixed-length 24, UTF-8 64).');
  await app.tab('Statistics').click();
  await expect(app.region('The code, for your weights')).toContainText(/Average length\s*2.24 bits/);
  await expect(app.region('The message')).toContainText(/Bits a symbol\s*3.25/);

  await app.button('Options').click();
  await app.page.getByLabel('Maximum length').fill('3');
  await expect(app.page.getByText('For your weights, the limit of 3 bits costs 15 bits more')).toBeVisible();
  await expect(summary).toContainText(/2.39 bits a symbol[^]*239 bits[^]*The message: 21 bits/);
});

test('weights without a message give what the exercise asks for', async ({ app }) => {
  await app.pick('Examples', 'CLRS weights');
  await app.type('Text', '');
  await expect(app.region('Summary')).toContainText(/2.24 bits a symbol[^]*224 bits \(fixed-length 300\)/);
  await expect(app.table().getByRole('columnheader', { name: 'Length' })).toBeVisible();
  await expect(app.editorRow(6)).toContainText(/1100\s*4/);
});

test('no example, source or direction contradicts itself or scrolls the column at 900x600 @sweep', async ({
  app,
}) => {
  test.setTimeout(600_000);
  await app.resize(900, 600);
  const sources = await app.page
    .getByRole('combobox', { name: 'Code' })
    .locator('option')
    .evaluateAll((options) => options.map((option) => (option as HTMLOptionElement).value));
  const faults = () =>
    app.page.evaluate(() => {
      const region = (label: string) => document.querySelector<HTMLElement>(`[aria-label="${label}"]`);
      // Only given codes have a check. Any other region that is missing must fail the test.
      const text = (label: string) =>
        label === 'Check' ? (region(label)?.innerText ?? '') : region(label)!.innerText;
      const column = document.querySelector('.inputs .column')!;
      const hasFault = column.querySelector('[role="alert"]') !== null;
      const bits = text('Bits').replace(/\s/g, '').length;
      const stated = /(?:→|The message:) ([\d,]+) (bit|digit)/.exec(text('Summary'))?.[1];
      const isHex = text('Bits box').startsWith('Hex');
      const wanted = isHex ? 2 * Math.ceil(Number(stated) / 8) : Number(stated);
      return [
        column.scrollHeight > column.clientHeight && 'the column scrolls',
        /NaN|undefined|Infinity|\b0 → 0/.test(document.body.innerText) && 'a figure is no figure',
        hasFault && /→|The message:/.test(text('Summary')) && "a message's size beside its fault",
        stated && wanted !== bits && `${stated} bits stated, ${bits} shown`,
        /Not right/.test(text('Check')) &&
          !/Not prefix-free/.test(text('Check')) &&
          "the app's own table is called wrong",
      ].filter(Boolean);
    });
  for (const { title } of EXAMPLES) {
    for (const source of sources) {
      await app.pick('Examples', title);
      await app.chooseCode(source);
      for (const direction of ['Encode', 'Decode']) {
        await app.radio(direction).click();
        await expect(app.radio(direction)).toBeChecked();
        await expect.poll(faults, { message: `${title}, ${source}, ${direction}` }).toEqual([]);
      }
    }
  }
});

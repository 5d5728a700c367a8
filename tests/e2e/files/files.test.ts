import { spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { basename } from 'node:path';
import { expect } from '@playwright/test';
import { ROOT } from '../../../build/paths.js';
import { compress } from '../../../dist/library/index.js';
import { ELECTRON_FLAGS } from '../../support/window/app';
import { alice, prose, skewedBytes } from '../../support/inputs';
import { NUMBERS } from '../../support/numbers';
import { test } from '../fixtures';

test('Alice goes in, becomes a .huf with a code table, and comes back', async ({ app, scratch }) => {
  await app.drop(scratch.write('alice29.txt', alice()));
  await expect(app.job('alice29.txt')).toContainText(/alice29.txt.huf\s*152 KB → \d\d\.\d KB\s*4\d% smaller/);
  expect(readFileSync(scratch.path('alice29.txt.huf')).length).toBeLessThanOrEqual(88_100);
  const spaces = alice()
    .filter((byte) => byte === 32)
    .length.toLocaleString('en');
  await expect(app.tableRow('space')).toContainText(spaces);
  const codeOfE = (await app.leaf('e').getAttribute('aria-label'))!;

  await app.drop(scratch.path('alice29.txt.huf'));
  await expect(app.job('alice29.txt.huf')).toContainText(/alice29 \(2\).txt[^]*Restored/);
  await app.tab('Contents').click();
  await expect(app.region('Inspector')).toContainText(String(alice()).trim().slice(0, 20));
  await app.expectAccessible();
  // Whatever Text was set to, it shows the same code.
  await app.tab('Text').click();
  await app.pick('Examples', 'Sayood probabilities');
  await app.tab('Files').click();
  await app.act('Open in Text');
  await expect(app.region('Summary')).toContainText('1,216,712 →');
  await expect(app.leaf('e')).toHaveAccessibleName(codeOfE);
  const [source, restored] = ['alice29.txt', 'alice29 (2).txt'].map((name) =>
    readFileSync(scratch.path(name)),
  );
  expect([restored.length, restored.equals(alice()), source.equals(alice())]).toEqual([152_089, true, true]);
});

test('a saved message says why it grew, and comes back as a message', async ({ app, scratch }) => {
  await app.type('Text', 'mississippi river');
  await app.willSave(scratch.path('river'));
  await app.button('Save .huf').click();
  await expect(app.notice()).toContainText(
    "Saved river.txt.huf: 35 bytes, more than the text's 17 bytes. The codes take 46 bits",
  );
  await app.menu('new');
  await app.drop(scratch.path('river.txt.huf'));
  await expect(app.region('Inspector')).toContainText(/Saved as river.txt[^]*mississippi river/);
  await expect(app.tableRow('i').getByRole('cell')).toHaveText(['i', '5', '29.4%', '11', '2', '10']);
  await app.button('Open in Text').click();
  await expect(app.box('Text')).toHaveText('mississippi river');
});

test('a photograph waits and asks, and is seen again in its .huf', async ({ app, scratch }) => {
  await app.drop(scratch.write('photo.jpg', readFileSync('tests/fixtures/foreign/baseline.jpg')));
  await expect(app.job('photo.jpg')).toContainText('It is a JPEG picture, so it is compressed already.');
  await expect(app.page.getByRole('option', { name: /, code / }).first()).toBeVisible();
  expect(scratch.names()).toEqual(['photo.jpg']);
  await app.act('Compress anyway');
  await expect(app.region('Inspector')).toContainText('Saved as photo.jpg.huf');
  await app.drop(scratch.path('photo.jpg.huf'));
  await expect(app.region('Inspector')).toContainText('Restored');
  await app.tab('Contents').click();
  await expect(app.page.getByRole('img', { name: 'The picture' }).locator('canvas')).toHaveAttribute(
    'width',
    '1200',
  );
});

test('one failure does not stop the others, and leaves no file', async ({ app, scratch }) => {
  const file = compress(prose(9000));
  const expected = [
    ['cut.huf', file.subarray(0, 500), 'cut short'],
    ['theirs.huf', 'HUFF....', "another program's .huf"],
    ['LOUD.TXT.HUF', file, /LOUD.TXT [^]*Restored/],
    ['bare', file, /bare.out[^]*Restored/],
    ['app.asar', prose(9000), /app.asar.huf[^]*% smaller/],
    ['-é 😀', 'tiny', 'No smaller'],
    ['empty', '', 'No smaller'],
  ] as const;
  await app.tab('Files').click();
  await app.willOpen(...expected.map(([name, contents]) => scratch.write(name, contents)));
  await app.button('Open').click();
  for (const [name, , words] of expected) await expect(app.job(name)).toContainText(words);
  expect(scratch.names()).toHaveLength(expected.length + 5);
  await app.select('-é 😀');
  await expect(app.region('Inspector')).toContainText('too small to pay for a header');
  await app.select('empty');
  await expect(app.region('Inspector')).toContainText('The file is empty.');
  await app.button('Clear finished').click();
  await expect(app.page.getByText('Drop files or a folder here')).toBeVisible();
});

for (const method of ['Fastest', 'Smallest']) {
  test(`a long job (${method}) shows progress, lets others pass, and cancels`, async ({ app, scratch }) => {
    await app.tab('Files').click();
    await app.radio(method).click();
    await app.drop(scratch.writeEndless('endless'));
    await expect(app.job('endless')).toContainText(/Compressing, \d+%, [\d.]+ [KMG]B\/s, .* left/);
    expect(await app.taskbar()).toBeGreaterThan(0);
    await app.drop(scratch.write('small', prose(9000)));
    await expect(app.job('small')).toContainText('small.huf');

    await app.tab('Text').click();
    await app.type('Text', 'BANANA');
    await expect(app.box('Bits')).toHaveText('100110110');
    await app.tab('Files').click();
    await app.button('Cancel').dblclick({ delay: 150 });
    await expect(app.job('endless')).toContainText('Cancelled');
    expect([scratch.names(), await app.taskbar()]).toEqual([['endless', 'small', 'small.huf'], -1]);
  });
}

test('Cancel all stops running and waiting jobs', async ({ app, scratch }) => {
  await app.drop(...['a', 'b', 'c'].map((name) => scratch.writeEndless(name)));
  await expect(app.job('c')).toContainText('Waiting');
  await app.button('Cancel all').click();
  for (const name of ['a', 'b', 'c']) await expect(app.job(name)).toContainText('Cancelled');
  expect(scratch.names()).toEqual(['a', 'b', 'c']);
});

test('a result can be shown, saved elsewhere and opened in Text', async ({ app, scratch }) => {
  await app.drop(scratch.write('note.txt', 'BANANA'));
  await app.button('Show in folder').click();
  await expect.poll(app.shownInFolder).toBe(scratch.path('note.txt.huf'));

  await app.willSave(scratch.path('note.txt'));
  await app.act('Save as');
  await expect(app.notice()).toContainText('Choose another name');
  await app.willSave(scratch.write('copy.huf', 'old'));
  await app.act('Save as');
  await expect(app.job('note.txt')).toContainText('copy.huf');
  expect(readFileSync(scratch.path('copy.huf'))).toEqual(readFileSync(scratch.path('note.txt.huf')));

  await app.button('Open in Text').click();
  await expect(app.box('Bits')).toHaveText('100110110');
});

test('a read-only folder leads to Save as', async ({ app, scratch }) => {
  test.skip(process.platform === 'win32', 'A mode does not lock a folder on Windows.');
  mkdirSync(scratch.path('locked'));
  chmodSync(scratch.path('locked'), 0o555);
  await app.tab('Files').click();
  // Permissions do not stop root, but the kernel's own folder does.
  await app.willOpen(process.getuid?.() === 0 ? '/sys' : scratch.path('locked'));
  await app.button('Beside the source').click();
  await expect(app.button(/^In /)).toBeVisible();
  await app.drop(scratch.write('a.txt', prose(9000)));
  await expect(app.job('a.txt')).toContainText('is read-only');
  await app.willSave(scratch.path('elsewhere.huf'));
  await app.act('Save as');
  await expect(app.job('a.txt')).toContainText('elsewhere.huf');
});

test('the inspector shows each block, and the stages and tables of a sorted one', async ({
  app,
  scratch,
}) => {
  const inspector = app.region('Inspector');
  await app.drop(
    scratch.write('mixed', Buffer.concat([prose(40_960), Buffer.alloc(8192), skewedBytes(40_000)])),
  );
  await expect(inspector).toContainText(
    'below it because it writes a long run of one byte only once and has 2 blocks',
  );
  await app.tab('Inside the .huf').click();
  await expect(inspector).toContainText(
    /These codes differ[^]*Headers[^]*Tables[^]*Codes[^]*Checksums\s*12 bytes/,
  );
  const blocks = app.page.getByRole('listbox', { name: 'Blocks and scans' });
  await blocks.press('ArrowDown');
  await expect(inspector).toContainText('the byte “0x00” over and over');
  await blocks.press('ArrowDown');
  await expect(app.tableRow('0x01')).toBeVisible();
  await app.willSave(scratch.path('block.csv'));
  await app.pick('Export table', 'CSV');
  await expect(app.notice()).toHaveText('Saved block.csv');
  expect(readFileSync(scratch.path('block.csv'), 'utf8')).toMatch(/\n'0x01,\d+,'[01]+\n/);

  await app.radio('Smallest').click();
  await app.drop(scratch.write('book', alice()));
  await expect(inspector).toContainText('Saved as book.huf');
  await app.tab('Inside the .huf').click();
  await expect(inspector).toContainText(
    /Sorting puts[^]*Sorted[^]*152,089 symbols[^]*Moved to front[^]*Zero runs packed[^]*Huffman-coded/,
  );
  await app.tab('Table').click();
  const first = await app.table().textContent();
  await app
    .table()
    .locator('..')
    .evaluate((scroller) => scroller.scrollTo(0, 600));
  const tables = app.page.getByRole('combobox', { name: 'Table' });
  await tables.selectOption({ index: (await tables.inputValue()).endsWith(' 1') ? 1 : 0 });
  await expect(app.table().locator('[aria-rowindex="2"]')).toBeInViewport();
  await expect(app.table()).not.toHaveText(first!);
  await app.expectAccessible();
});

test('a second launch hands its files to the running app', async ({ app, scratch }) => {
  const executable = await app.electron.evaluate(() => process.execPath);
  for (const names of [['a.txt'], ['отчёт за май.txt'], [...'123456789'].map((digit) => `${digit}.txt`)]) {
    const files = names.map((name) => scratch.write(`${name}.huf`, compress(prose(5000))));
    const second = spawnSync(
      executable,
      [ROOT, `--user-data-dir=${app.profile}`, ...ELECTRON_FLAGS, ...files.map((file) => basename(file))],
      { cwd: scratch.folder },
    );
    expect(second.status).toBe(0);
    await expect.poll(() => scratch.names()).toEqual(expect.arrayContaining(names));
  }
  await expect(app.region('Jobs')).toContainText('11 of 11 items done');
  await expect(app.job('1.txt.huf')).toContainText('Restored');
});

test('choices, the theme, recent files and the size are remembered', async ({ app, scratch }) => {
  mkdirSync(scratch.path('out'));
  await app.open(scratch.write('recent.txt', 'BANANA'));
  await expect(app.box('Text')).toHaveText('BANANA');
  await app.tab('Files').click();
  await app.radio('Smallest').click();
  await app.willOpen(scratch.path('out'));
  await app.button('Beside the source').click();
  await expect(app.button('In out')).toBeVisible();
  await app.resize(1000, 700);
  await app.page.emulateMedia({ colorScheme: null });
  await app.menu('theme-dark');
  await expect(app.page.locator('html')).toHaveCSS('background-color', 'rgb(18, 19, 25)');
  await app.close();

  await app.start(scratch.write('book.txt', alice()));
  await expect(app.job('book.txt')).toContainText('book.txt.huf');
  expect(
    readFileSync(scratch.path('out/book.txt.huf')).equals(compress(alice(), { method: 'smallest' })),
  ).toBe(true);
  expect(
    await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getSize()),
  ).toEqual([1000, 700]);
  await app.electron.evaluate(
    ({ Menu }) => void Menu.getApplicationMenu()!.getMenuItemById('recent')!.submenu!.items[1].click(),
  );
  await expect(app.box('Text')).toHaveText('BANANA');
  expect(await app.electron.evaluate(({ nativeTheme }) => nativeTheme.shouldUseDarkColors)).toBe(true);
  await app.menu('theme-system');
});

test('a source that is moved away ends its job clearly', async ({ app, scratch }) => {
  await app.drop(scratch.writeEndless('endless'));
  await expect(app.job('endless')).toContainText('left');
  renameSync(scratch.path('endless'), scratch.path('moved'));
  await expect(app.job('endless')).toContainText('moved or deleted while it was being read');
});

test('quitting during a job asks first', async ({ app, scratch }) => {
  await app.drop(scratch.writeEndless('endless'));
  await expect(app.job('endless')).toContainText('left');
  const question = await app.electron.evaluate(
    ({ app, dialog }) =>
      new Promise((resolve) => {
        dialog.showMessageBox = async (_window, { message }) => (resolve(message), { response: 0 });
        app.quit();
      }),
  );
  expect([question, scratch.temporaries().length]).toEqual(['A file is still being worked on.', 1]);
  await expect(app.button('Cancel')).toBeVisible();
  await app.close();
  expect(scratch.names()).toEqual(['endless']);
});

test('SIGTERM during a job leaves no partial file', async ({ app, scratch }) => {
  test.skip(process.platform === 'win32', 'A signal from another process cannot be caught on Windows.');
  await app.drop(scratch.writeEndless('endless'));
  await expect(app.job('endless')).toContainText('left');
  await app.kill('SIGTERM');
  expect(scratch.names()).toEqual(['endless']);
});

test('numbers are shown as planes, each with its cost and its code', async ({ app, scratch }) => {
  await app.drop(scratch.write('weights', NUMBERS.bfloat16(600_000)));
  await app.button('Make it smaller').click();
  await expect(app.region('Inspector')).toContainText('by Smallest');
  await app.tab('Contents').click();
  await expect(app.page.getByRole('img', { name: 'Byte histogram' })).toBeVisible();
  await app.tab('Inside the .huf').click();
  await expect(app.region('Inspector')).toContainText(
    /numbers of 16 bits[^]*exponent[^]*2\.\d\d bits a byte[^]*Mantissa/,
  );
  await app.tab('Table').click();
  await app.cell('Table').selectOption({ label: 'Byte with the exponent' });
  await expect(app.tableRow('120')).toBeVisible();
});

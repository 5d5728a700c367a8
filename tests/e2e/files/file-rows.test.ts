import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { expect, type Locator } from '@playwright/test';
import { compress } from '../../../dist/library/index.js';
import type { App } from '../../support/window/app';
import { alice, prose, randomBytes } from '../../support/inputs';
import { test } from '../fixtures';

const action = (row: Locator, name: string): Locator => row.getByRole('button', { name, exact: true });
const rows = (app: App): Locator => app.region('Jobs').getByRole('listitem');

async function press(app: App, ...keys: string[]): Promise<void> {
  for (const key of keys) await app.page.keyboard.press(key);
}

test('Make it smaller replaces its own result, but not one that has been changed', async ({
  app,
  scratch,
}) => {
  await app.drop(...['book.txt', 'other.txt'].map((name) => scratch.write(name, alice())));
  await expect(app.button('Make it smaller')).toHaveCount(2);
  scratch.write('other.txt.huf', 'precious');
  for (const name of ['book.txt', 'other.txt']) await action(app.job(name), 'Make it smaller').click();
  await expect(rows(app)).toHaveText([
    /Smallest[^]*Saved book.txt.huf/,
    /Saved other \(2\).txt.huf.*other.txt.huf was kept/,
  ]);
  expect(readFileSync(scratch.path('book.txt.huf')).equals(compress(alice(), { method: 'smallest' }))).toBe(
    true,
  );
  expect(readFileSync(scratch.path('other.txt.huf'), 'utf8')).toBe('precious');
  await expect(app.button('Make it smaller')).toHaveCount(0);
  await expect(app.radio('Huffman: fastest')).toBeChecked();
});

test('Retry runs a failed job again, into the folder that is chosen now', async ({ app, scratch }) => {
  mkdirSync(scratch.path('out'));
  await app.tab('Files').click();
  await app.willOpen(scratch.path('out'));
  await app.button('Beside the source').click();
  await expect(app.button('In out')).toBeVisible();
  rmSync(scratch.path('out'), { recursive: true });
  await app.drop(scratch.write('a.txt', prose(9000)));
  await expect(app.region('Jobs')).toContainText('1 failed');
  await app.button('Save beside the source again').click();
  await app.button('Retry').click();
  await expect(rows(app)).toHaveText([/Saved a.txt.huf/]);
  await expect(app.button('Retry')).toHaveCount(0);
  expect(scratch.names()).toEqual(['a.txt', 'a.txt.huf']);
});

test('Retry after Cancel keeps the method and the focus', async ({ app, scratch }) => {
  await app.drop(scratch.writeEndless('big'));
  await expect(app.job('big')).toContainText(/Huffman[^]*Compressing/);
  await app.radio('Smallest').click();
  await app.button('big').focus();
  await press(app, 'ArrowRight', 'Enter');
  await expect(app.job('big')).toContainText('Cancelled');
  await expect(app.button('big')).toBeFocused();
  scratch.write('big', prose(9000));
  await press(app, 'ArrowRight', 'Enter');
  await expect(app.job('big')).toContainText(/Huffman[^]*Saved big.huf/);
  await expect(app.button('big')).toBeFocused();
});

test('Retry of a Save as overwrites nothing that has appeared since', async ({ app, scratch }) => {
  await app.drop(scratch.write('a.txt', prose(9000)));
  await app.willSave(scratch.path('later/copy.huf'));
  await app.button('Save as').click();
  await expect(app.button('Retry')).toBeVisible();
  mkdirSync(scratch.path('later'));
  scratch.write('later/copy.huf', 'precious');
  await app.button('Retry').click();
  await expect(app.job('a.txt')).toContainText('Saved copy (2).huf');
  expect(readFileSync(scratch.path('later/copy.huf'), 'utf8')).toBe('precious');
});

test('the list is one Tab stop, and arrows reach every row and action', async ({ app, scratch }) => {
  const names = Array.from({ length: 40 }, (_, index) => `${index}.txt`);
  await app.drop(...names.map((name) => scratch.write(name, prose(2000))));
  await expect(app.region('Jobs')).toContainText('40 of 40 items done');
  await app.button('Clear finished').focus();
  await press(app, 'Tab');
  await expect(app.button('0.txt')).toBeFocused();
  await press(app, 'ArrowDown', 'ArrowDown', 'ArrowUp');
  await expect(app.button('1.txt')).toBeFocused();
  await expect(app.region('Inspector')).toContainText(/1.txt[^]*Block 1 of 1/);
  for (const name of ['Show in folder', 'Make it smaller', 'Remove from the list']) {
    await press(app, 'ArrowRight');
    await expect(action(app.job('1.txt'), name)).toBeFocused();
  }
  await press(app, 'ArrowLeft', 'Shift+Tab');
  await expect(app.button('Clear finished')).toBeFocused();
  await press(app, 'Tab', 'ArrowRight', 'Tab');
  await expect(app.button('Put these 40 into one file')).toBeFocused();
  await press(app, 'Shift+Tab', 'End');
  await expect(app.button('39.txt')).toBeFocused();
  await expect(app.job('39.txt')).toBeInViewport({ ratio: 0.9 });

  await app.job('39.txt').hover();
  await app.page.mouse.wheel(0, -9000);
  await expect(app.job('0.txt')).toBeInViewport();
  await press(app, 'ArrowUp');
  await expect(app.button('38.txt')).toBeFocused();
  await expect(app.job('38.txt')).toBeInViewport({ ratio: 0.9 });
});

test('the focus survives a removal', async ({ app, scratch }) => {
  await app.drop(...['a', 'b', 'c', 'd'].map((name) => scratch.write(name, prose(2000))));
  await expect(app.region('Jobs')).toContainText('4 of 4 items done');
  await expect(app.region('Jobs')).toContainText('4 files compressed, 8.00 KB →');
  await app.button('c').click();
  for (const [gone, next] of ['cd', 'db']) {
    await action(app.job(gone), 'Remove from the list').press('Enter');
    await expect(app.button(next)).toBeFocused();
    await expect(app.region('Inspector').getByRole('heading', { level: 2 })).toHaveText(next);
  }
  await app.button('Clear finished').press('Enter');
  await expect(app.button('Choose files')).toBeFocused();
});

test('Open in Text is offered only for what Text can open', async ({ app, scratch }) => {
  const files: [name: string, contents: string | Uint8Array, isOffered: boolean][] = [
    ['no-extension', prose(9000), true],
    ['wide.txt', Buffer.from(`\ufeff${'😀'.repeat(40_000)}`, 'utf16le'), true],
    ['japanese.txt', 'あ'.repeat(2_000_000), true],
    ['words.huf', compress(prose(9000)), true],
    ['noise.txt', randomBytes(90_000), false],
    ['photo.huf', compress(randomBytes(9000)), false],
    ['too-long.txt', 'x'.repeat(5_000_001), false],
  ];
  for (const [name, contents, isOffered] of files) {
    await app.drop(scratch.write(name, contents));
    await expect(app.job(name)).toContainText(/Saved|Restored/);
    await expect(app.button('Open in Text'), name).toHaveCount(Number(isOffered));
  }
});

test('a notice goes with its row, or with the page', async ({ app, scratch }) => {
  await app.drop(scratch.write('a.txt', prose(900)), scratch.write('b.txt', prose(900)));
  await expect(app.region('Jobs')).toContainText('2 of 2 items done');
  await app.willSave(scratch.path('a.txt'));
  await app.button('Save as').click();
  await expect(app.notice()).toContainText('Choose another name');
  await app.tab('Text').click();
  await expect(app.notice()).toBeEmpty();

  await app.tab('Files').click();
  rmSync(scratch.path('b.txt'));
  await app.button('b.txt').click();
  await app.button('Open in Text').click();
  await expect(app.notice()).toHaveText('b.txt has been moved or deleted.');
  await app.button('a.txt').click();
  await expect(app.notice()).toHaveText('b.txt has been moved or deleted.');
  await action(app.job('b.txt'), 'Remove from the list').click();
  await expect(app.notice()).toBeEmpty();
});

test('Clear finished keeps a folder that waits for an answer', async ({ app, scratch }) => {
  for (const name of ['notes', 'bare']) mkdirSync(scratch.path(name));
  scratch.write('notes/inner.txt', prose(3000));
  await app.drop(
    scratch.write('a.txt', prose(900)),
    scratch.write('bad.huf', 'HUF1'),
    scratch.path('notes'),
    scratch.path('bare'),
  );
  await expect(app.region('Jobs')).toContainText('1 of 4 items done, 1 failed, 2 waiting for you');
  await expect(app.job('bare')).toContainText('This folder is empty.');
  await app.button('Clear finished').click();
  await expect(rows(app)).toHaveText([/notes[^]*A folder of 1 file/, /bare/]);
  await expect(app.button('notes')).toBeFocused();
  await press(app, 'ArrowRight', 'ArrowRight', 'Enter');
  await expect(rows(app)).toHaveText([/bare/, /Saved inner.txt.huf/]);
  await expect(app.button('notes/inner.txt')).toBeFocused();
});

test('at 900x600 nothing is cut off, and no scrollbar sits inside another', async ({ app, scratch }) => {
  /** Each box that has more in it than it shows, by the card that it is in. */
  const overflowing = (): Promise<string[]> =>
    app.page.locator('html, main, main :is(div, section)').evaluateAll((all) =>
      all
        .filter((box) => box.clientHeight > 1 && box.scrollHeight > box.clientHeight + 1)
        .filter((box) => box.tagName === 'HTML' || getComputedStyle(box).overflowY !== 'visible')
        .map((box) => box.parentElement?.closest('section')?.ariaLabel ?? box.outerHTML.slice(0, 80)),
    );
  await app.resize(900, 600);
  await app.drop(...Array.from({ length: 9 }, (_, index) => scratch.write(`${index}.txt`, alice())));
  await expect(app.region('Inspector')).toBeVisible();
  await expect(app.tableRow('space')).toBeInViewport();
  expect(await overflowing()).toEqual(['Jobs', 'Inspector']);

  await app.radio('Smallest').click();
  // Long enough to be sampled, which adds a line to the inspector.
  await app.drop(scratch.writeRepeated('long.txt', prose(1_000_000), 21_000_000));
  await expect(app.region('Inspector')).toContainText('evenly spaced', { timeout: 60_000 });
  await expect(app.page.getByText('Before the last stage')).toBeInViewport({ ratio: 0.99 });
  expect(await overflowing()).toEqual(['Jobs']);
  await app.tab('Table').click();
  await expect(app.table().getByRole('row').nth(4)).toBeInViewport();
  expect(await overflowing()).toEqual(['Jobs', 'Inspector']);
  await app.tab('Tree').click();
  await expect(app.page.getByRole('listbox')).toBeInViewport({ ratio: 0.99 });
  expect(await overflowing()).toEqual(['Jobs']);
});

import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { test } from '../fixtures';

test("percentages become the book's tree, and go into a report", async ({ app, scratch }) => {
  const { page } = app;
  await app.chooseCode('weights');
  await app.button('Clear').click();
  await app.paste('A 32%, B 25%, C 18%, D 12%, E 8%, F 5%');
  await expect(app.region('Summary')).toContainText('20.7% smaller than 3-bit codes');

  const tree = page.getByRole('listbox');
  await tree.getByText('57%').click();
  await expect(tree).toHaveCSS('outline-style', 'none');
  await app.button('Flip branches').click();
  await expect(app.leaf('A')).toHaveAccessibleName('A, code 10');
  await app.button('Options').click();
  await app.cell('Side of 0').selectOption('right');
  await expect(app.leaf('A')).toHaveAccessibleName('A, code 01');
  await tree.focus();
  for (const key of ['Home', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
  await expect(app.leaf('B')).toHaveAccessibleName('B, code 11');
  await app.menu('undo');
  await expect(app.leaf('B')).toHaveAccessibleName('B, code 10');

  await app.button('Options').click();
  await app.button('Show the working').click();
  await app.button('Copy the working').click();
  await expect.poll(app.clipboard).toContain('1 − 2.38 / 3 = 20.7%');
  await app.pick('Export tree', 'Copy as a table');
  await expect.poll(app.clipboard).toContain('| 5 | {E F D A} (57%) | {B C} (43%) | 100% |');
  await app.pick('Export tree', 'Copy the tree');
  await expect(app.notice()).toHaveText('Copied the picture');
  await expect.poll(app.clipboard).toBe('');
  await app.willSave(scratch.path('Week 3.1'));
  await app.pick('Export tree', 'Picture in PNG');
  await expect(app.notice()).toHaveText('Saved Week 3.1.png');
  expect(readFileSync(scratch.path('Week 3.1.png')).toString('latin1', 1, 4)).toBe('PNG');
});

test('an input method keeps its arrows, and Ctrl+= zooms', async ({ app }) => {
  await app.chooseCode('weights');
  await app.cell('Symbol 1').focus();
  await app.cell('Symbol 1').dispatchEvent('keydown', { key: 'ArrowDown', isComposing: true });
  await expect(app.cell('Symbol 1')).toBeFocused();
  test.skip(process.platform === 'darwin', 'macOS never sees a shortcut that is sent to the page');
  await app.electron.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.sendInputEvent({
      type: 'keyDown',
      keyCode: '=',
      modifiers: ['control'],
    }),
  );
  await expect.poll(() => app.page.evaluate(() => devicePixelRatio)).toBeGreaterThan(1);
  await app.electron.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.setZoomFactor(1),
  );
});

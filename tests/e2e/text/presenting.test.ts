import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { measurePng, svgTexts, unevenText } from '../../support/window/pictures';
import { test } from '../fixtures';

for (const direction of ['Encode', 'Decode']) {
  test(`a presenter's keys work once, wherever the focus is: ${direction}`, async ({ app }) => {
    const { page } = app;
    const slider = page.getByRole('slider', { name: 'Step' });
    await app.radio(direction).click();
    await app.tab('Steps').click();
    await expect(app.region('Tree and steps')).toContainText(
      direction === 'Encode' ? 'Count how' : 'at the root',
    );
    await app.button('Enlarge').click();
    // So slow that playing takes no step before it is paused.
    await page.getByLabel('Speed').selectOption('0.5');

    const controls = [app.button('Shrink'), app.button('Forward'), app.tab('Steps'), app.tab('Text')];
    for (const control of [...controls, slider, page.getByLabel('Speed'), null]) {
      await slider.fill('2');
      await (control ? control.focus() : slider.blur());
      const moves = { ArrowRight: 3, PageDown: 4, ArrowDown: 5, ArrowLeft: 4, PageUp: 3, ArrowUp: 2 };
      for (const [key, step] of Object.entries(moves)) {
        await page.keyboard.press(key);
        await expect(slider).toHaveValue(String(step));
      }
      await page.keyboard.press('Space');
      await expect(app.button('Pause')).toBeVisible();
      await page.keyboard.press('Space');
      await expect(app.button('Play')).toBeVisible();
      await expect(slider).toHaveValue('2');
      await expect(page.getByLabel('Speed')).toHaveValue('0.5');
      await expect(app.button('Shrink')).toBeVisible();
    }
    await page.keyboard.press('Escape');
    await expect(app.box('Text')).toBeVisible();
    await page.keyboard.press('ArrowRight');
    await expect(slider).toHaveValue('2');
  });
}

test('a menu, a dialog and the Files page keep their own keys', async ({ app }) => {
  const { page } = app;
  await app.tab('Steps').click();
  await app.button('Enlarge').click();
  await app.button('Export steps').click();
  await expect(page.getByRole('menuitem', { name: /^Copy the step/ })).toBeFocused();
  await page.keyboard.press('ArrowDown');
  await expect(page.getByRole('menuitem', { name: /^SVG/ })).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('menu')).toBeHidden();

  await page.evaluate(() => document.body.appendChild(document.createElement('dialog')).showModal());
  for (const key of ['ArrowRight', 'Escape']) await page.keyboard.press(key);
  await expect(page.getByRole('dialog')).toBeHidden();

  await app.tab('Files').click();
  for (const key of ['PageDown', 'Escape']) await page.keyboard.press(key);
  await app.tab('Text').click();
  await expect(app.button('Shrink')).toBeVisible();
  await expect(app.region('Tree and steps')).toContainText('1 of 38');
});

test('Export saves the step on screen, on white in a dark window', async ({ app, scratch }) => {
  const { page } = app;
  let count = 0;
  const exported = async (what: string, format: string) => {
    const name = `${++count}.${format.toLowerCase()}`;
    await app.willSave(scratch.path(name));
    await app.pick(`Export ${what}`, new RegExp(`^${format}`));
    await expect(app.notice()).toHaveText(`Saved ${name}`);
    return readFileSync(scratch.path(name));
  };
  const expectSlide = async (what: string) => {
    const { longSide, white, dark } = await measurePng(page, await exported(what, 'PNG'));
    expect(longSide).toBeGreaterThanOrEqual(1920);
    expect(white).toBeGreaterThan(0.5);
    expect(dark).toBeGreaterThan(0.0005);
    expect(dark).toBeLessThan(0.05);
  };
  const expectStep = async (sentence: string, labels: string[]) => {
    const svg = await exported('steps', 'SVG');
    expect(svgTexts(svg).join(' ')).toContain(sentence);
    expect(svgTexts(svg)).toEqual(expect.arrayContaining(labels));
    expect(String(svg)).not.toMatch(/foreignObject|Play/);
    await expectSlide('steps');
  };
  await page.emulateMedia({ colorScheme: 'dark' });
  await app.resize(900, 600);
  await app.type('Text', '<&&aaaa');
  await expect(app.leaf('<')).toBeVisible();
  await expectSlide('tree');

  await app.tab('Steps').click();
  await expectStep('The text has 7 symbols, 3 of them distinct.', ['Frequency count', '&lt;', '&amp;', '4']);
  await page.getByRole('slider').fill('3');
  await expectStep(
    'Merge them into a tree of weight 3: “&lt;” (1) gets 0 and “&amp;” (2) gets 1. It joins the queue in place 1.',
    ['&lt;', '&amp;', 'a', '3', '0'],
  );
  await app.radio('Decode').click();
  await expect(page.getByText('Start at the root.')).toBeVisible();
  await page.getByRole('slider').fill('2');
  await expectStep('This is a leaf: 00 is “&lt;”.', ['7', 'a', '01']);
  await expect(page.getByText('This is a leaf')).toHaveCSS('color', 'rgb(233, 234, 242)');

  await app.radio('Encode').click();
  await app.open(scratch.write('long.txt', unevenText()));
  await expect(page.getByText('75 of them distinct')).toBeVisible();
  // The last bar is scrolled out of sight in the window.
  await expectStep('75 of them distinct.', ['28900', 'z']);

  await app.type('Text', '');
  await expect(app.button('Export steps')).toBeDisabled();
});

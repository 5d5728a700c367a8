import { expect } from '@playwright/test';
import { svgTexts, unevenText } from '../../support/window/pictures';
import { test } from '../fixtures';

test('a large code is a map, for the mouse and the keyboard, and is exported', async ({ app, scratch }) => {
  const picture = app.region('Tree and steps');
  await app.open(scratch.write('uneven.txt', unevenText()));
  await expect(app.tab('Map')).toHaveAttribute('aria-selected', 'true');
  await app.leaf('space').hover();
  await expect(app.tableRow('space')).toHaveClass(/highlighted/);
  const widthOf = async (symbol: string) => (await app.leaf(symbol).boundingBox())!.width;
  const narrow = await widthOf('A');
  await app.leaf('A').click();
  await expect.poll(() => widthOf('A')).toBeGreaterThan(4 * narrow);
  await app.expectAccessible();
  await app.button('Whole code').click();
  await expect.poll(() => widthOf('A')).toBe(narrow);

  // Every symbol is reached in turn and can be read, however deep it lies.
  await app.page.mouse.move(0, 0);
  await expect(app.page.getByRole('listbox')).toBeFocused();
  const reached = new Set();
  for (let step = 0; step < 75; step++) {
    await app.page.keyboard.press('ArrowRight');
    reached.add(await picture.locator('[role=option][aria-selected=true] .name').textContent());
  }
  expect(reached.size).toBe(75);

  const { name, bytes } = await app.saved(() => app.pick('Export map', /^SVG/));
  expect([name, svgTexts(bytes)]).toEqual(['code-map.svg', expect.arrayContaining(['space', 'A'])]);
  expect((await app.saved(() => app.pick('Export map', /^PNG/))).name).toBe('code-map.png');
  await app.pick('Examples', 'BANANA');
  await expect(app.tab('Tree')).toHaveAttribute('aria-selected', 'true');
});

test('a small tree glides to its new shape, unless the user prefers no motion', async ({ app }) => {
  const placesOfLeaf = async (text: string) => {
    await app.type('Text', 'abbccc');
    await expect(app.leaf('a')).toHaveAccessibleName('a, code 10');
    await app.page.waitForTimeout(400);
    await app.page.evaluate(() => {
      const places = (globalThis.places = new Set());
      const note = () =>
        places.add(document.querySelector('[aria-label^="a, code"]')!.getAttribute('transform'));
      new MutationObserver(note).observe(document.querySelector('[role=listbox]')!, {
        subtree: true,
        attributes: true,
      });
    });
    await app.page.keyboard.insertText(text);
    await expect(app.leaf('a')).toHaveAccessibleName('a, code 1');
    await app.page.waitForTimeout(400);
    return app.page.evaluate(() => globalThis.places.size);
  };
  expect(await placesOfLeaf('aaaaaaaa')).toBeGreaterThan(1);
  await app.page.emulateMedia({ reducedMotion: 'reduce' });
  expect(await placesOfLeaf('aaaaaaaa')).toBe(1);
});

import { expect } from '@playwright/test';
import { alice } from '../support/inputs';
import { COLOUR_RULES } from '../support/window/screen';
import { test } from './fixtures';

for (const [colorScheme, zoom, tag] of [
  ['light', 1, ''],
  ['dark', 1, '@sweep'],
  ['light', 2, '@sweep'],
] as const) {
  test(`every screen passes axe and fits: ${colorScheme}, 900x600 at ${zoom * 100}% ${tag}`, async ({
    app,
    scratch,
  }) => {
    const { page } = app;
    const expectSound = async (screen: string, sign: string | RegExp) => {
      await expect(page.getByText(sign).first()).toBeVisible();
      expect(
        await app.accessibilityFaults(colorScheme === 'dark' ? COLOUR_RULES : undefined),
        screen,
      ).toEqual([]);
      const tooWide = await page
        .locator('html, header, [role=tabpanel], .card, .column, .bar')
        .evaluateAll((all) =>
          all
            .filter((element) => element.scrollWidth > element.clientWidth + 1)
            .map((element) => element.outerHTML.slice(0, 90)),
        );
      expect(tooWide, screen).toEqual([]);
    };
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await app.resize(900, 600, zoom);

    await app.button('Options').click();
    await app.tableRow('g').focus();
    await expectSound('first screen', 'Mirror the tree');
    await app.tab('Steps').click();
    await app.tab('Statistics').click();
    await expectSound('counts', 'Count how often');
    await page.getByRole('slider').fill('9');
    await app.button('Examples').click();
    await expectSound('queue and menu', 'Merge them');
    await page.keyboard.press('Escape');
    await app.radio('Decode').click();
    await expect(app.radio('Decode')).toBeChecked();
    await app.type('Bits', '00 01 x');
    await expectSound('decoding', 'is not a 0 or a 1');
    await app.tab('Tree').click();
    await app.tab('Table').click();
    await app.pick('Examples', 'An ambiguous table');
    await expectSound('check', 'Not prefix-free:');

    await app.tab('Files').click();
    await expectSound('no files', 'Drop files or a folder');
    await app.radio('Smallest').click();
    await app.drop(scratch.write('book', alice()), scratch.write('bad.huf', 'HUF1'), scratch.folder);
    await expectSound('files', 'One Huffman code for the whole file');
    await app.tab('Inside the .huf').click();
    await expectSound('inside', 'Checksums');
  });
}

test('the keyboard alone reaches the menus, tabs and switch', async ({ app }) => {
  const press = async (...keys: string[]) => {
    for (const key of keys) await app.page.keyboard.press(key);
  };
  const back = (times: number) => Array(times).fill('Shift+Tab');
  await expect(app.box('Text')).toBeFocused();
  await press(...back(7), 'Enter');
  await expect(app.page.getByRole('menuitem').first()).toBeFocused();
  await press('ArrowDown', 'Enter');
  await expect(app.box('Text')).toHaveText('Hello World');
  await expect(app.button('Examples')).toBeFocused();
  await press('Tab', 'Tab', 'Tab', 'ArrowRight');
  await expect(app.radio('Decode')).toBeChecked();
  await expect(app.box('Bits')).toBeFocused();
  await app.menu('show-files');
  await expect(app.tab('Files')).toHaveAttribute('aria-selected', 'true');
});

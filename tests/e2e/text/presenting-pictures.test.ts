import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { collisions, drawnOrder, unevenText } from '../../support/window/pictures';
import { test } from '../fixtures';

for (const [symbols, text] of [
  [27, 'the quick brown fox jumps over the lazy dog'],
  [75, unevenText()],
] as const) {
  test(`a queue of ${symbols} wraps, fills its space and keeps its bits clear @sweep`, async ({
    app,
    scratch,
  }) => {
    const { page } = app;
    const queue = page.getByRole('group', { name: 'Priority queue' });
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await app.open(scratch.write('text.txt', text));
    await expect(app.table()).toHaveAttribute('aria-rowcount', String(symbols + 1));
    await app.tab('Steps').click();
    for (const change of [
      () => app.resize(900, 600),
      () => app.resize(1200, 800),
      () => app.button('Enlarge').click(),
    ]) {
      await change();
      await page.getByRole('slider').fill('1');
      await expect(queue.getByRole('img')).toHaveCount(symbols);
      await expect(async () => {
        const frame = (await queue.boundingBox())!;
        const boxes = await queue
          .getByRole('img')
          .evaluateAll((all) => all.map((node) => node.getBoundingClientRect()));
        const [top, bottom] = [
          Math.min(...boxes.map((box) => box.top)),
          Math.max(...boxes.map((box) => box.bottom)),
        ];
        expect(boxes.filter(({ left, right }) => left < frame.x || right > frame.x + frame.width)).toEqual(
          [],
        );
        expect(top).toBeGreaterThanOrEqual(frame.y);
        expect(bottom).toBeLessThanOrEqual(frame.y + frame.height);
        expect(bottom - top).toBeGreaterThan(0.7 * frame.height);
      }).toPass({ timeout: 5000 });

      for (const step of [3, symbols, 2 * symbols - 15, 2 * symbols - 1]) {
        await page.getByRole('slider').fill(String(step));
        // The browser works the ratio out in single precision, so a whole shape can come to just under 1.
        await expect(queue.getByRole('img', { name: /in this step/ })).toBeInViewport({ ratio: 1 - 1e-5 });
        await expect(queue.locator('.bit')).toHaveCount(await queue.locator('path').count());
        expect(await collisions(queue)).toEqual([]);
      }
    }
  });
}

test('a deep tree with large weights has nothing overprinted or blank, at any zoom @sweep', async ({
  app,
  scratch,
}) => {
  const tree = app.page.getByRole('listbox', { name: /^Code tree/ });
  await app.open(scratch.write('text.txt', unevenText()));
  await expect(app.table()).toHaveAttribute('aria-rowcount', '76');
  await expect(app.tab('Map')).toHaveAttribute('aria-selected', 'true');
  await app.tab('Tree').click();
  for (const size of ['Enlarge', 'Shrink']) {
    await app.button(size).click();
    await app.button('Fit the tree').click();
    for (let zoom = 0; zoom < 5; zoom++) {
      await expect.poll(() => collisions(tree)).toEqual([]);
      const blanks = await tree
        .locator('.body')
        .evaluateAll(
          (all) =>
            all.filter(
              (body) => body.getBoundingClientRect().width > 8 && !body.parentElement!.textContent.trim(),
            ).length,
        );
      expect(blanks).toBe(0);
      if (size === 'Enlarge' && zoom < 2) expect(await tree.locator('.bit').count()).toBeGreaterThan(20);
      await app.button('Zoom in').click();
    }
  }
});

test('right-to-left symbols keep their places in sentences, errors and the tape', async ({ app }) => {
  const { page } = app;
  const letters = /[\u0600-\u06ff\d]/g;
  await app.type('Text', 'مرحبا بالعالم');
  await expect(app.leaf('ع')).toBeVisible();
  await app.tab('Steps').click();
  await app.button('Enlarge').click();
  for (const step of ['2', '11', '15']) {
    await page.getByRole('slider').fill(step);
    const sentence = page.getByText(/^(Take|Merge) the/);
    expect(await drawnOrder(sentence, letters)).toBe((await sentence.innerText()).match(letters)!.join(''));
  }
  await app.button('Shrink').click();
  await app.radio('Decode').click();
  await expect(page.getByText('Start at the root.')).toBeVisible();
  await page.getByRole('slider').fill('12');
  expect(await drawnOrder(page.getByRole('group', { name: /^Bits and/ }), /\p{L}/gu)).toMatch(/^مرح/);
  await app.type('Bits', 'م');
  await expect(app.region('Bits box').getByRole('alert')).toContainText('“\u2068م\u2069” is not a 0 or a 1.');
});

test('joiners, selectors and marks are named in words, and exported as code points', async ({
  app,
  scratch,
}) => {
  await app.type('Text', 'e\u0301\u200d\ufe0f\u200b');
  for (const name of ['◌\u0301 acute accent', 'joiner', 'emoji selector']) {
    await expect(app.tableRow(name)).toBeVisible();
    await expect(app.leaf(name)).toBeVisible();
  }
  await expect(app.leaf('joiner')).toContainText('joiner');
  await expect(app.box('Text').getByText('zero-width space')).toBeVisible();
  await app.tab('Steps').click();
  await app.page.getByRole('slider').fill('4');
  await expect(app.region('Tree and steps')).toContainText('zero-width space (1) and joiner (1).');

  await app.willSave(scratch.path('table.csv'));
  await app.pick('Export table', /^CSV/);
  await expect(app.notice()).toHaveText('Saved table.csv');
  expect(readFileSync(scratch.path('table.csv'), 'utf8').match(/^U\+\w+/gm)).toEqual([
    'U+0301',
    'U+200D',
    'U+FE0F',
    'U+200B',
  ]);
});

test('the tree marks the codes that clash, by more than colour', async ({ app }) => {
  await app.page.emulateMedia({ colorScheme: 'light' });
  await app.pick('Examples', 'An ambiguous table');
  for (const [symbol, code] of Object.entries({ N: '1', B: '10' })) {
    await expect(app.leaf(symbol)).toHaveAccessibleName(`${symbol}, code ${code}, clashes with another code`);
    await expect(app.leaf(symbol).getByText('!')).toBeVisible();
    await expect(app.leaf(symbol).locator('.body')).toHaveCSS('stroke', 'rgb(180, 35, 24)');
  }
  await expect(app.leaf('A')).toHaveAccessibleName('A, code 0');
  await expect(app.leaf('A')).not.toContainText('!');
});

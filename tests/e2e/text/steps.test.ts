import { expect } from '@playwright/test';
import { test } from '../fixtures';

test('the build steps forward and back, scrubs and plays', async ({ app }) => {
  const { page } = app;
  const steps = app.region('Tree and steps');
  const slider = page.getByRole('slider', { name: 'Step' });
  await app.tab('Steps').click();
  await expect(steps).toContainText('The text has 13 symbols, 8 of them distinct.');
  await expect(page.getByRole('list', { name: 'Frequency count' }).getByRole('listitem')).toHaveCount(8);

  await app.button('Forward').click();
  await app.button('Forward').click();
  await expect(steps).toContainText('Take the two lightest: “e” (1) and “h” (1). The next weighs the same');
  await expect(page.getByRole('img', { name: /in this step/ })).toHaveCount(2);
  await slider.fill('10');
  await expect(steps).toContainText('Take the two lightest: “g” (3) and “o” (3).');
  await app.button('Back').click();
  await expect(steps).toContainText(
    'Merge them into a tree of weight 4: {e h} (2) gets 0 and {p r} (2) gets 1. It joins the queue in place 4.',
  );

  await app.button('Play').click();
  await expect(slider).toHaveValue('10');
  await app.button('Pause').click();
  await page.getByLabel('Speed').selectOption('8');
  await app.button('Play').click();
  await expect(steps).toContainText('That makes 37 bits in all.');
  await expect(app.button('Play')).toBeVisible();
  await slider.fill('16');
  await expect(steps).toContainText('One tree is left.');
  await expect(page.getByRole('group', { name: 'Priority queue' }).getByRole('img')).toHaveCount(15);
  const edges = page.getByRole('group', { name: 'Priority queue' }).locator('path');
  expect(await edges.evaluateAll((all) => all.filter((edge) => edge.getBBox().height > 0).length)).toBe(14);

  await app.button('Enlarge').click();
  await expect(app.box('Text')).toBeHidden();
  await app.button('Shrink').click();
  await expect(app.box('Text')).toBeVisible();
});

test('a jump into a long queue shows the tree that the step is about', async ({ app }) => {
  await app.resize(900, 600);
  await app.type('Text', 'abcdefghijklmnopqrstuvwxyz');
  await expect(app.table()).toHaveAttribute('aria-rowcount', '27');
  await app.tab('Steps').click();
  await app.page.getByRole('slider').fill('3');
  await expect(app.page.getByRole('img', { name: /in this step/ })).toBeInViewport();
});

test('decoding steps from the root to each leaf', async ({ app }) => {
  const steps = app.region('Tree and steps');
  await app.radio('Decode').click();
  await app.tab('Steps').click();
  await expect(steps).toContainText('Start at the root.');
  await app.page.getByRole('slider').fill('6');
  await expect(steps).toContainText('Read 0 and go left. This is not a leaf');
  await app.page.keyboard.press('ArrowRight');
  await expect(steps).toContainText('This is a leaf: 101 is space.');
  await expect(app.leaf('space')).toHaveAttribute('aria-selected', 'true');
});

test('nothing moves when motion is reduced', async ({ app }) => {
  await app.tab('Steps').click();
  await app.button('Forward').click();
  const node = app.page.getByRole('img', { name: 'e, weight 1', exact: true });
  await expect(node).not.toHaveCSS('transition-duration', '0s');
  await app.page.emulateMedia({ reducedMotion: 'reduce' });
  await expect(node).toHaveCSS('transition-duration', '0s');
});

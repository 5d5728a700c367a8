// The two boxes, as a new user meets them: with the caret where the app has put it.
import { expect } from '@playwright/test';
import { GOPHERS, test } from '../fixtures';

test('go go gophers goes from 104 to 37 bits and decodes again', async ({ app }) => {
  const summary = app.region('Summary');
  await expect(summary).toContainText(
    /64.4% smaller[^]*2.81 : 1[^]*104 → 37 bits[^]*is not counted[^]*31 bytes/,
  );
  await expect(app.box('Bits')).toHaveText(GOPHERS);
  expect(
    await app
      .box('Bits')
      .locator('.run')
      .evaluateAll((runs) => runs.map((run) => run.dataset.caption).join('')),
  ).toBe('go␣go␣gophers');
  await expect(app.tableRow('space').getByRole('cell')).toHaveText(['space', '2', '15.4%', '101', '3', '6']);
  await app.button(/^Fixed length/).click();
  await expect(summary).toContainText(/^\s*5.1% smaller[^]*39 → 37 bits/);

  await app.radio('Decode').click();
  await expect(app.box('Text')).toHaveText('go go gophers');
  await app.paste('1101 01\n1110 1100');
  await expect(app.box('Text')).toHaveText('hope');
  await expect(summary).not.toContainText('differ');
  await app.menu('switch-direction');
  await expect(app.box('Text')).toBeFocused();
  await expect(app.box('Text')).toHaveText('go go gophers');
  await app.button('Switch direction').click();
  await expect(app.box('Text')).toHaveText('hope');
});

test('typing goes to the input, either box takes it, and Undo brings back what it replaced', async ({
  app,
}) => {
  const { keyboard } = app.page;
  await keyboard.type('hi');
  await expect(app.box('Text')).toHaveText('hi');
  await app.menu('undo');
  await expect(app.box('Text')).toHaveText('go go gophers');
  await keyboard.type('!');
  await expect(app.box('Text')).toHaveText('go go gophers!');
  await app.button('Open').focus();
  await app.menu('new');
  await expect(app.box('Text')).toBeFocused();
  await keyboard.type('BANANA');
  await expect(app.box('Bits')).toHaveText('100110110');

  await app.box('Bits').click();
  await keyboard.press('End');
  await app.paste('110');
  await expect(app.radio('Decode')).toBeChecked();
  await expect(app.box('Text')).toHaveText('BANANANA');
  await app.box('Text').click();
  await keyboard.press('End');
  await keyboard.type('S');
  await expect(app.radio('Encode')).toBeChecked();
  await expect(app.notice()).toContainText('That replaced the message and bits that you typed before.');
  await app.radio('Decode').click();
  await expect(app.region('Summary')).toContainText('72 →');
  await expect(app.box('Text')).toHaveText('BANANANAS');
  await app.menu('undo');
  await expect(app.box('Bits')).toHaveText('100110110110');
  await expect(app.box('Bits')).toBeFocused();
  await app.menu('undo');
  await expect(app.box('Text')).toHaveText('BANANA');
  await expect(app.box('Text')).toBeFocused();
});

test('a changed bit shows what it did, moves nothing, and takes the highlight along', async ({ app }) => {
  const { keyboard } = app.page;
  const layout = () =>
    Promise.all(
      [
        app.region('Text box'),
        app.region('Bits box'),
        ...['Count', 'Code', 'Total bits'].map(app.button),
      ].map((part) => part.boundingBox()),
    );
  await app.radio('Decode').click();
  await expect(app.region('Text box')).toContainText('Decoded');
  const before = await layout();
  for (const key of ['ControlOrMeta+a', 'ArrowLeft', ...Array(7).fill('ArrowRight'), 'Shift+ArrowRight'])
    await keyboard.press(key);
  await keyboard.type('1');
  await expect(app.region('Summary')).toContainText(/2 symbols differ[^]*back in step after bit 14/);
  await expect(app.box('Text').locator('.differs')).toHaveText(['s', 'h']);
  await expect(app.box('Bits').locator('.differs .changed')).toHaveText('1');
  await expect(app.leaf('s')).toHaveAttribute('aria-selected', 'true');
  expect(await layout()).toEqual(before);
  await app.expectAccessible();
  await app.button('Put the bits back').click();
  await expect(app.box('Bits')).toHaveText(GOPHERS);
  await expect(app.box('Bits')).toBeFocused();
});

test("a notice ends with its page, and a file's name with its text", async ({ app, scratch }) => {
  const save = async () => (await app.saved(() => app.button('Save .huf').click())).name;
  await app.type('Text', 'mine');
  await app.open(scratch.write('notes.txt', 'some notes'));
  await expect(app.notice()).toContainText('That replaced your message.');
  await app.tab('Practice').click();
  await expect(app.notice()).toBeEmpty();
  await app.tab('Text').click();
  expect(await save()).toBe('notes.txt.huf');
  await app.menu('new');
  await app.type('Text', 'other words');
  expect(await save()).toBe('message.txt.huf');
});

import { readFileSync } from 'node:fs';
import { constants, gzipSync } from 'node:zlib';
import { expect } from '@playwright/test';
import type { App } from '../../support/window/app';
import { prose } from '../../support/inputs';
import { test } from '../fixtures';

const PRINCETON = Buffer.from('2cf6f2e7202cb685c2e40000001a3468f6e7c0', 'hex');
const DUKE = Buffer.from('face82012679bc88132cd04e139273c0060c1cbadef0', 'hex');

async function lookInside(app: App, path: string) {
  await app.willOpen(path);
  await app.menu('look-inside');
  // Text has controls of the same names, and shows until the file has been picked.
  await expect(app.tab('Files')).toHaveAttribute('aria-selected', 'true');
}

test("a gzip's blocks, tables and cost are shown, and a row lights its uses", async ({ app, scratch }) => {
  await app.dropOn('Look inside', scratch.write('book.gz', gzipSync(prose(400_000))));
  await expect(app.region('The whole file')).toContainText(
    /Headers[^]*Tables[^]*Codes[^]*Extra bits[^]*matches/,
  );
  await expect(app.page.getByText(/^gzip replaces .* with Huffman codes\.$/)).toBeVisible();
  await expect(app.region('Cost')).toContainText('Dynamic codes are made for this block');
  await app.cell('Table').selectOption({ index: 1 });
  await expect(app.table()).toContainText(/copy \d+ bytes/);
  const text = app.page.getByRole('group', { name: 'Text by its cost' });
  await expect(text).toContainText(String(prose(400_000)).slice(0, 8));
  await app.tableRow('e').hover();
  expect(new Set(await text.locator('.lit').allTextContents())).toEqual(new Set(['e']));
  await text.locator('.copy').first().hover();
  await expect(app.region('Cost')).toContainText(/A copy of \d+ bytes from \d+ back/);

  await app.page.getByRole('listbox', { name: 'Blocks and scans' }).press('ArrowDown');
  await expect(app.region('Cost').getByRole('heading')).toHaveText('Block 2');
  await app.button('Next page').click();
  await expect(app.region('Cost')).toContainText('Page 2 of');
  await app.expectAccessible();
  expect(scratch.names()).toEqual(['book.gz']);
});

test('a fixed block shows only the codes that it uses, and bytes that are no text in hex', async ({
  app,
  scratch,
}) => {
  await lookInside(app, scratch.write('few.gz', gzipSync(Buffer.from([0, 1, 2, 0xfe]))));
  await expect(app.page.getByRole('group', { name: 'Text by its cost' })).toHaveText('00 01 02 fe');
  await expect(app.table()).toHaveAttribute('aria-rowcount', '6');
  await app.page.getByLabel('Show 283 unused codes').check();
  await expect(app.table()).toHaveAttribute('aria-rowcount', '289');
});

test('a table is exported, and opens in Text with its counts as the weights', async ({ app, scratch }) => {
  await lookInside(app, scratch.write('a.huf', PRINCETON));
  await app.willSave(scratch.path('t.csv'));
  await app.pick('Export table', /^CSV/);
  await expect(app.notice()).toHaveText('Saved t.csv');
  expect(readFileSync(scratch.path('t.csv'), 'utf8')).toContain("g,3,'00");
  await app.pick('Export table', 'Try this code in Text');
  await app.type('Text', 'go');
  await expect(app.box('Bits')).toHaveText('0001');
  await expect(app.region('Check')).toContainText(/^\s*Optimal[^]*for the weights in the table/);
});

test("a course file restores with a warning, and its row leads to its bits and the original's difference", async ({
  app,
  scratch,
}) => {
  await app.drop(scratch.write('work.hf', DUKE));
  await expect(app.job('work.hf')).toContainText('not verified');
  await expect(app.region('Inspector')).toContainText(/Saved as work[^]*no checksum/);
  expect(readFileSync(scratch.path('work'), 'utf8')).toBe('go go gophers');
  await app.act('Look inside');
  await expect(app.page.getByRole('list', { name: 'Bits by field' })).toContainText(
    /Header[^]*Tree[^]*Codes[^]*End mark[^]*Padding/,
  );
  await app.willOpen(scratch.write('original', 'go go gofers'));
  await app.button('Compare with the original').click();
  await expect(app.region('The whole file')).toContainText(/differ/);
  await app.expectAccessible();
  await app.button('Files').click();
  await expect(app.job('work.hf')).toBeVisible();
});

test('a JPEG has a heat map beside its picture', async ({ app, scratch }) => {
  const jpeg = await app.electron.evaluate(({ nativeImage }) => {
    // Flat on the left, and noisy on the right.
    const pixels = Buffer.alloc(4 * 128 * 64).map((_, at) =>
      at % 4 === 3 || (at >> 2) % 128 < 64 ? 255 : (at * at * 31) >> 5,
    );
    return nativeImage
      .createFromBitmap(pixels as Buffer, { width: 128, height: 64 })
      .toJPEG(90)
      .toString('base64');
  });
  await lookInside(app, scratch.write('half.jpg', Buffer.from(jpeg, 'base64')));
  const redAt = (name: string, share: number) =>
    app.page
      .getByRole('img', { name })
      .locator('canvas')
      .evaluate(
        (canvas: HTMLCanvasElement, x) =>
          canvas.getContext('2d')!.getImageData(canvas.width * x, 300, 1, 1).data[0],
        share,
      );
  await expect.poll(() => redAt('The picture', 0.2)).toBeGreaterThan(240);
  expect((await redAt('Bits in each block', 0.8)) - (await redAt('Bits in each block', 0.2))).toBeGreaterThan(
    100,
  );
  await expect(app.table()).toContainText(/-bit value/);
  await app.expectAccessible();
});

test('damage shows what was read before it, and another kind of file gets a reason', async ({
  app,
  scratch,
}) => {
  await lookInside(app, scratch.write('cut.gz', gzipSync(prose(400_000)).subarray(0, 60_000)));
  await expect(app.region('The whole file').getByRole('alert')).toContainText(/cut short|ends/);
  await expect(app.table()).toBeVisible();
  await lookInside(app, scratch.write('notes.txt', 'plain words'));
  await expect(app.notice()).toContainText('notes.txt: It is a text, and is not coded');
});

test('a long reading shows its first table, and can be cancelled', async ({ app, scratch }) => {
  const member = gzipSync(prose(2e6), { strategy: constants.Z_HUFFMAN_ONLY });
  await lookInside(app, scratch.writeRepeated('long.gz', member, 400 * member.length));
  await expect(app.table()).toBeVisible();
  await app.button('Cancel').click();
  await expect(app.page.getByText(/Stopped at\s+\d+%/)).toBeVisible();
});

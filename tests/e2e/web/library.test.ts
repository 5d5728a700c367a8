// The built library in a plain Chromium page.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, type Page } from '@playwright/test';
import { test } from '../fixtures';
import type * as Library from '../../shared';
import { NAMED_INPUTS } from '../../support/inputs';
import { Scratch } from '../../support/scratch';
import { Browser } from '../../support/window/web-page';
import { BUNDLE, manualExamples } from '../../unit/library/examples';

const PAGE = `<!doctype html><meta http-equiv="Content-Security-Policy" content="script-src 'self' blob: 'wasm-unsafe-eval'"><title>Library</title>`;

let scratch: Scratch;
let browser: Browser;
let page: Page;
let url: string;

test.beforeAll(async () => {
  scratch = new Scratch();
  scratch.write('index.html', PAGE);
  browser = await Browser.launch();
  page = await browser.newPage();
  await page.goto(pathToFileURL(scratch.path('index.html')).href);
  // A page from a disk may not import a file.
  url = await page.evaluate(
    (code) => URL.createObjectURL(new Blob([code], { type: 'text/javascript' })),
    readFileSync(BUNDLE, 'utf8'),
  );
});

test.afterAll(async () => {
  await browser?.close();
  scratch.remove();
});

test('the page has no Node', async () => {
  expect(
    await page.evaluate(() => ['process', 'Buffer', 'require'].filter((name) => name in globalThis)),
  ).toEqual([]);
});

test("the manual's examples print what they say", async () => {
  for (const { program, prints } of manualExamples(url)) {
    const printed = await page.evaluate(async (program) => {
      const lines: string[] = [];
      console.log = (...values) => lines.push(values.join(' '));
      await import(URL.createObjectURL(new Blob([program], { type: 'text/javascript' })));
      return lines;
    }, program);
    expect(printed).toEqual(prints);
  }
});

for (const method of ['huffman', 'smallest'] as const) {
  test(`streams give the bytes that Node gives, by ${method}`, async () => {
    const input = NAMED_INPUTS['changing kinds']();
    const result = await page.evaluate(
      async ({ url, method, base64 }) => {
        const { CompressStream, DecompressStream, HufError }: typeof Library = await import(url);
        const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
        const through = async (bytes: Uint8Array<ArrayBuffer>, pair: Library.CompressStream) => {
          const pieces: Uint8Array<ArrayBuffer>[] = [];
          const sink = new WritableStream({ write: (piece) => void pieces.push(piece) });
          await new Blob([bytes]).stream().pipeThrough(pair).pipeTo(sink);
          return new Uint8Array(await new Blob(pieces).arrayBuffer());
        };
        const file = await through(bytes, new CompressStream({ method }));
        const restored = await through(file, new DecompressStream());
        const error = await through(file.subarray(0, -1), new DecompressStream()).catch((error) => error);
        return {
          file: file.join(),
          isRestored: restored.join() === bytes.join(),
          code: error instanceof HufError && error.code,
        };
      },
      { url, method, base64: input.toString('base64') },
    );
    const { compress }: typeof Library = await import(pathToFileURL(BUNDLE).href);
    expect(result).toEqual({ file: compress(input, { method }).join(), isRestored: true, code: 'truncated' });
  });
}

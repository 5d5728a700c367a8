// The built library in a plain Chromium page: a sandboxed window with no preload and no Node.
import { copyFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { _electron, expect, test, type ElectronApplication, type Page } from '@playwright/test';
import type * as Library from '../../shared';
import { ELECTRON_FLAGS } from '../support/app';
import { NAMED_INPUTS } from '../support/inputs';
import { Scratch } from '../support/scratch';
import { BUNDLE, manualExamples } from '../unit/library/examples';

const MAIN = `
const { app, BrowserWindow } = require('electron');
app.whenReady().then(() => {
  const webPreferences = { sandbox: true, contextIsolation: true, nodeIntegration: false };
  new BrowserWindow({ webPreferences }).loadFile(require('node:path').join(__dirname, 'index.html'));
});`;
const PAGE = `<!doctype html><meta http-equiv="Content-Security-Policy" content="script-src 'self' blob: 'wasm-unsafe-eval'"><title>Library</title>`;

let scratch: Scratch;
let electron: ElectronApplication;
let page: Page;
let url: string;

test.beforeAll(async () => {
  scratch = new Scratch();
  scratch.write('index.html', PAGE);
  scratch.write('main.cjs', MAIN);
  scratch.write('package.json', JSON.stringify({ productName: 'Page', version: '1.0.0', main: 'main.cjs' }));
  copyFileSync(BUNDLE, scratch.path('library.js'));
  url = pathToFileURL(scratch.path('library.js')).href;
  electron = await _electron.launch({
    args: [scratch.folder, `--user-data-dir=${scratch.path('profile')}`, ...ELECTRON_FLAGS],
  });
  page = await electron.firstWindow();
  await expect(page).toHaveTitle('Library');
});

test.afterAll(async () => {
  await electron?.close();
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

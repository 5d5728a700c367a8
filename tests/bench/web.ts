// npm run bench:web: how soon the page can be used, and how fast it codes 100 MB beside the library in Node.
import { createReadStream, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { DIST, WEB_PAGE } from '../../build/paths.js';
import { CORPUS } from '../support/inputs';
import { Scratch } from '../support/scratch';
import { Browser, PAGE_URL } from '../support/window/web-page';
import { sampleText } from './data';

const library = await import(pathToFileURL(join(DIST, 'library/index.js')).href);
const BYTES = 100e6;
const TURNS = 5;
const scratch = new Scratch();
const median = (values: number[]) => values.sort((a, b) => a - b)[values.length >> 1];

/** Notes in the page when words first appear, and when the last drop was. */
const watch = () => {
  globalThis.seen = {};
  addEventListener('drop', () => (globalThis.seen = { start: performance.now() }), true);
  new MutationObserver(() => {
    for (const words of ['104 → 37 bits', '% smaller', 'Restored'])
      if (
        document
          .querySelector(words.includes('→') ? 'main' : '[aria-label=Jobs]')
          ?.textContent.includes(words)
      )
        globalThis.seen[words] ??= performance.now();
  }).observe(document, { subtree: true, childList: true, characterData: true });
};

/** Both sides read a file in pieces of 8 MiB, and keep the result in memory. */
async function inNode(path: string, pair: TransformStream) {
  const start = performance.now();
  const pieces: unknown[] = [];
  const source = Readable.toWeb(createReadStream(path, { highWaterMark: 8 << 20 })) as ReadableStream;
  for await (const piece of source.pipeThrough(pair)) pieces.push(piece);
  return performance.now() - start;
}

const text = scratch.writeRepeated('text', sampleText(CORPUS), BYTES);
const JOBS = [
  { name: 'Compressing', path: text, words: '% smaller', Stream: library.CompressStream },
  {
    name: 'Restoring',
    path: scratch.write('text.huf', library.compress(readFileSync(text))),
    words: 'Restored',
    Stream: library.DecompressStream,
  },
].map((job) => ({ ...job, page: [] as number[], node: [] as number[] }));
const starts: number[] = [];

for (let turn = 0; turn < TURNS; turn++) {
  const browser = await Browser.launch();
  // A user's browser is already running.
  await (await browser.newPage()).waitForTimeout(2000);
  const app = await browser.open(PAGE_URL, { before: watch });
  const until = async (words: string) =>
    (
      await app.page.waitForFunction(
        (words) => globalThis.seen[words] - (globalThis.seen.start ?? 0),
        words,
        { polling: 200 },
      )
    ).jsonValue();
  starts.push(await until('104 → 37 bits'));
  for (const { path, words, Stream, page, node } of JOBS) {
    await app.page.waitForTimeout(1000);
    await app.drop(path);
    page.push(await until(words));
    await app.button('Clear finished').click();
    await app.page.waitForTimeout(1000);
    node.push(await inNode(path, new Stream()));
  }
  await browser.close();
}
scratch.remove();

console.log(
  `The page has ${gzipSync(readFileSync(WEB_PAGE)).length} bytes gzipped, and is usable after ${Math.round(median(starts))} ms.`,
);
console.table(
  JOBS.map(({ name, page, node }) => ({
    job: name,
    'page, MB/s': Math.round(BYTES / 1000 / median(page)),
    'Node, MB/s': Math.round(BYTES / 1000 / median(node)),
    ratio: (median(node) / median(page)).toFixed(2),
  })),
);

// npm run bench:window: how the real window responds to a short message, a long text and a large job. Given the folder
// of another built checkout, it measures that one too, in turn with this one.
import { resolve } from 'node:path';
import { ROOT } from '../../build/paths.js';
import { formatCount } from '../../shared/units';
import { App } from '../support/window/app';
import { alice, CORPUS } from '../support/inputs';
import { Scratch } from '../support/scratch';
import { sampleText } from './data';
import { keyToPaint, longestStalls, TABLE, TREE, waitForWords } from './probes';

const ROUNDS = 3;
const scratch = new Scratch();
const checkouts = [
  ROOT,
  ...process.argv.slice(2).map((folder) => resolve(process.env.INIT_CWD ?? '', folder)),
];
/** By row and figure, each checkout's results from all the rounds. */
const results: Record<string, Record<string, number[][]>> = {};

async function drive(app: App, checkout: number) {
  const { page } = app;
  async function measure(name: string, work: () => Promise<{ median: number; worst: number } | void>) {
    let keys;
    const stalls = await longestStalls(app, async () => {
      keys = await work();
      await page.waitForTimeout(1000);
    });
    const figures = {
      'renderer stall': stalls.renderer,
      'main stall': stalls.main,
      ...(keys && { 'key to paint': keys.median, slowest: keys.worst }),
    };
    for (const [figure, value] of Object.entries<number>(figures))
      ((results[name] ??= {})[figure] ??= checkouts.map(() => []))[checkout].push(value);
  }

  async function scroll(box: 'Text' | 'Bits') {
    const { x, y } = (await app.region(`${box} box`).boundingBox())!;
    await page.mouse.move(x + 200, y + 100);
    return async () => {
      for (let turn = 0; turn < 40; turn++)
        await Promise.all([page.mouse.wheel(0, 120), page.waitForTimeout(25)]);
    };
  }

  await app.type('Text', 'a');
  await page.waitForTimeout(1000);
  await measure('a short message: typing, to the tree', () =>
    keyToPaint(app, TREE, [...' mississippi river'], 400),
  );
  for (const copies of [1, 10]) {
    const text = Buffer.concat(Array(copies).fill(alice()));
    await app.willOpen(scratch.write('book.txt', text));
    await measure(`${copies} × book: opening`, async () => {
      await app.menu('open');
      await waitForWords(app, '[aria-label=Summary]', formatCount(text.length * 8));
    });
    await measure(`${copies} × book: scrolling the text`, await scroll('Text'));
    await measure(`${copies} × book: scrolling the bits`, await scroll('Bits'));
    await app.box('Text').focus();
    await measure(`${copies} × book: typing`, () => keyToPaint(app, TABLE, [...'e'.repeat(20)], 80));
    await measure(`${copies} × book: typing with pauses`, () =>
      keyToPaint(app, TABLE, [...'e'.repeat(8)], 800),
    );
    await measure(`${copies} × book: switching to Decode`, async () => {
      await app.menu('switch-direction');
      await waitForWords(app, '[aria-label="Text box"] .bar', 'Decoded');
    });
    await measure(`${copies} × book: typing bits`, () => page.keyboard.type('0'.repeat(10), { delay: 120 }));
  }

  await app.pick('Examples', 'BANANA');
  const jobs = new Scratch();
  try {
    const huge = jobs.writeRepeated('huge', sampleText(CORPUS), 1e9);
    for (const [path, words] of [
      [huge, 'Saved'],
      [`${huge}.huf`, 'Restored'],
    ]) {
      await measure(`1 GB job: ${words}`, async () => {
        await app.drop(path);
        await waitForWords(app, '[role=tabpanel][aria-label=Files]', words);
        // The inspector fills in about a second later, and its stall counts too.
        await page.waitForTimeout(1000);
      });
    }
  } finally {
    jobs.remove();
  }
}

try {
  for (let round = 0; round < ROUNDS; round++) {
    for (const [checkout, folder] of checkouts.entries()) {
      const app = await App.launch(scratch.path(`profile-${round}-${checkout}`), folder);
      await drive(app, checkout).finally(() => app.close());
    }
  }
  const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];
  const mapValues = (object, change) =>
    Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
  console.log(`In milliseconds, as medians of ${ROUNDS} rounds, for ${checkouts.join(' / ')}:`);
  console.table(mapValues(results, (row) => mapValues(row, (all) => all.map(median).join(' / '))));
} finally {
  scratch.remove();
}

// npm run bench:window: how the real window responds to a long text and a large job.
import { formatCount } from '../../shared/units';
import { App } from '../support/window/app';
import { alice, CORPUS } from '../support/inputs';
import { Scratch } from '../support/scratch';
import { sampleText } from './data';
import { keyToTable, longestStalls, waitForWords } from './probes';

const scratch = new Scratch();
const app = await App.launch(scratch.path('profile'));
const { page } = app;
const rows = {};

async function measure(name: string, work: () => Promise<{ median: number; worst: number } | void>) {
  let keys;
  const stalls = await longestStalls(app, async () => {
    keys = await work();
    await page.waitForTimeout(1000);
  });
  rows[name] = {
    'renderer stall': stalls.renderer,
    'main stall': stalls.main,
    ...(keys && { 'key to table': keys.median, slowest: keys.worst }),
  };
}

async function scroll(box: 'Text' | 'Bits') {
  const { x, y } = (await app.region(`${box} box`).boundingBox())!;
  await page.mouse.move(x + 200, y + 100);
  return async () => {
    for (let turn = 0; turn < 40; turn++)
      await Promise.all([page.mouse.wheel(0, 120), page.waitForTimeout(25)]);
  };
}

try {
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
    await measure(`${copies} × book: typing`, () => keyToTable(app, [...'e'.repeat(20)], 80));
    await measure(`${copies} × book: typing with pauses`, () => keyToTable(app, [...'e'.repeat(8)], 800));
    await measure(`${copies} × book: switching to Decode`, async () => {
      await app.menu('switch-direction');
      await waitForWords(app, '[aria-label="Text box"] .bar', 'Decoded');
    });
    await measure(`${copies} × book: typing bits`, () => keyToTable(app, [...'0'.repeat(10)], 80));
  }

  await app.pick('Examples', 'BANANA');
  const huge = scratch.writeRepeated('huge', sampleText(CORPUS), 1e9);
  for (const [path, words] of [
    [huge, 'Saved'],
    [`${huge}.huf`, 'Restored'],
  ]) {
    await measure(`1 GB job: ${words}`, async () => {
      await app.drop(path);
      await waitForWords(app, '[aria-label=Jobs]', words);
    });
  }
  console.log('In milliseconds:');
  console.table(rows);
} finally {
  await app.close();
  scratch.remove();
}

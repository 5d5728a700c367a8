// Draws the manual's pictures from the real window.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { App } from './support/window/app';
import { alice, randomBytes, skewedBytes } from './support/inputs';
import { Scratch } from './support/scratch';

const scratch = new Scratch();
const app = await App.launch(scratch.path('profile'));
const save = async (name: string) => writeFileSync(`docs/images/${name}.png`, await app.screenshot());
mkdirSync('docs/images', { recursive: true });
try {
  await app.resize(1200, 806);
  await app.page.emulateMedia({ colorScheme: 'light' });
  await app.tableRow('p').hover();
  await save('text');

  await app.page.emulateMedia({ colorScheme: 'dark' });
  await app.type('Bits', '0001101100110100011110110111001111100');
  await app.page.mouse.move(0, 0);
  await save('decode');

  await app.menu('undo');
  await app.tab('Steps').click();
  await app.page.getByRole('slider').fill('10');
  await save('steps');

  await app.page.emulateMedia({ colorScheme: 'light' });
  await app.tab('Tree').click();
  await app.pick('Examples', 'An ambiguous table');
  await save('check');

  await app.tab('Practice').click();
  await app.page.getByLabel('Exercise code').fill('B2-0001');
  await app.page.keyboard.press('Enter');
  await app.button('Show me').click();
  const trees = app.page.getByRole('group', { name: 'Queue' }).getByRole('button');
  for (const place of [0, 4]) await trees.nth(place).click();
  await save('practice');

  const files = {
    'book.txt': alice(),
    'samples.bin': skewedBytes(3_000_000),
    'noise.bin': randomBytes(400_000),
    'homework.huf': '\xfa\xce\x82\x01',
  };
  await app.drop(
    ...Object.entries(files).map(([name, contents]) =>
      scratch.write(name, Buffer.from(contents as string, 'latin1')),
    ),
  );
  await app.page.getByText('2 of 4').waitFor();
  await app.tableRow('space').waitFor();
  await app.page.mouse.move(0, 0);
  await save('files');

  await app.dropOn('Look inside', scratch.write('huffman.md.gz', gzipSync(readFileSync('docs/huffman.md'))));
  await app.region('Cost').waitFor();
  await save('look');
} finally {
  await app.close();
  scratch.remove();
}

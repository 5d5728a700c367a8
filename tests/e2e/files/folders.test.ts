import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect } from '@playwright/test';
import { prose } from '../../support/inputs';
import { describeTree, plantTree } from '../../support/trees';
import { test } from '../fixtures';

test('a folder goes into one file, is made smaller, is listed and comes back', async ({ app, scratch }) => {
  const before = describeTree(plantTree(scratch.path('project')));
  await app.drop(scratch.path('project'));
  await expect(app.job('project')).toContainText(/A folder of \d+ files in \d+ folders, 5.30 MB/);
  await app.expectAccessible();
  await app.act('Into one file');
  await expect(app.region('Inspector')).toContainText(/Saved as project.tar.huf[^]*by Fastest/);
  await app.button('Make it smaller').click();
  await expect(app.region('Inspector')).toContainText(/Saved as project.tar.huf[^]*by Smallest/);
  await app.willSave(scratch.path('project.zip'));
  await app.act('Save as');
  await expect(app.notice()).toContainText('project.tar.huf already exists');
  await app.willSave(scratch.path('copy.zip'));
  await app.act('Save as');
  await expect(app.region('Inspector')).toContainText(/Saved as copy.tar.huf[^]*Zip programs do not/);

  await app.drop(scratch.path('copy.tar.huf'));
  await expect(app.page.getByRole('list', { name: 'What it holds' })).toContainText(/project[^]*large.bin/);
  await app.expectAccessible();
  await app.act('Restore the folder');
  await expect(app.job('copy.tar.huf')).toContainText(/project \(2\)[^]*Restored/);
  expect(describeTree(scratch.path('project (2)'))).toEqual(before);
  expect(scratch.names()).toEqual(['copy.tar.huf', 'project', 'project (2)', 'project.tar.huf']);
});

test('a project goes into one file without its node_modules, and one file comes out', async ({
  app,
  scratch,
}) => {
  for (const name of [
    'node_modules/left-pad/index.js',
    'src/node_modules.txt',
    'src/deep/main.ts',
    'README.md',
  ]) {
    mkdirSync(dirname(scratch.path(`project/${name}`)), { recursive: true });
    scratch.write(`project/${name}`, name);
  }
  await app.drop(scratch.path('project'));
  await app.page.getByRole('checkbox', { name: /node_modules.*1 file, 30 bytes/ }).uncheck();
  await expect(app.job('project')).toContainText('3 files in 3 folders');
  await app.act('Into one file');
  await app.tab('Contents').click();
  const tree = app.page.getByRole('list', { name: 'What it holds' });
  await expect(tree).toContainText(/src[^]*README.md/);
  await expect(tree).not.toContainText('node_modules');
  await app.button('Save project/src').click();
  await expect(app.job('src')).toContainText('Restored');
  expect(describeTree(scratch.path('src'))).toEqual(describeTree(scratch.path('project/src')));
  scratch.write('main.ts', 'precious');
  await app.box('Search the archive').fill('MAIN');
  await app.button('Save project/src/deep/main.ts').click();
  await expect(app.job('main.ts')).toContainText('main (2).ts');
  expect(['main.ts', 'main (2).ts'].map((name) => readFileSync(scratch.path(name), 'utf8'))).toEqual([
    'precious',
    'src/deep/main.ts',
  ]);
  expect(scratch.temporaries()).toEqual([]);
});

test('Each file goes through all levels, and keeps the tree under the output folder', async ({
  app,
  scratch,
}) => {
  for (const name of ['out', 'site/a', 'site/b']) mkdirSync(scratch.path(name), { recursive: true });
  for (const name of ['a', 'b']) scratch.write(`site/${name}/index.html`, name);
  await app.tab('Files').click();
  await app.willOpen(scratch.path('out'));
  await app.button('Beside the source').click();
  await expect(app.button('In out')).toBeVisible();
  await app.drop(scratch.path('site'));
  await app.button('Each file').click();
  await expect(app.region('Jobs')).toContainText('2 of 2 items done');
  await app.drop(scratch.path('out/site'));
  await app.button('Restore each').click();
  await expect(app.region('Jobs')).toContainText('4 of 4 items done');
  for (const name of ['a', 'b']) {
    expect(readdirSync(scratch.path(`out/site/${name}`)).sort()).toEqual(['index.html', 'index.html.huf']);
    expect(readFileSync(scratch.path(`out/site/${name}/index.html`), 'utf8')).toBe(name);
  }
});

test('several files go into one, and a cancel leaves nothing', async ({ app, scratch }) => {
  mkdirSync(scratch.path('notes'));
  await app.drop(...['a', 'b'].map((name) => scratch.write(`notes/${name}`, prose(3000))));
  await app.button('Put these 2 into one file').click();
  await expect(app.region('Inspector')).toContainText(/Saved as notes.tar.huf[^]*It holds 2 files/);

  await app.dropOn('Into one file', scratch.writeEndless('endless'));
  await expect(app.job('endless')).toContainText(/Compressing, \d+%/);
  await app.button('Cancel').click();
  await expect(app.job('endless')).toContainText('Cancelled');
  expect(scratch.names()).toEqual(['endless', 'notes']);
});

test('a gzip waits for an answer, and an exercise opens', async ({ app, scratch }) => {
  await app.drop(scratch.write('book.gz', gzipSync(prose(9000))));
  await expect(app.job('book.gz')).toContainText(/It is a gzip file[^]*Look inside/);
  expect(scratch.names()).toEqual(['book.gz']);
  await app.button('Compress anyway').click();
  await expect(app.region('Inspector')).toContainText('Saved as book.gz.huf');
  await app.button('Make it smaller').click();
  await expect(app.region('Inspector')).toContainText(
    'does not make it any smaller. The earlier result stays.',
  );

  await app.drop(
    scratch.write(
      'homework.json',
      readFileSync(new URL('../../fixtures/exports/exercise-2-words.json', import.meta.url)),
    ),
  );
  await expect(app.box('Text')).toHaveText('la di la da la la di do');
});

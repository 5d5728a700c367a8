import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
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
  await expect(app.page.getByRole('list', { name: 'What it holds' })).toContainText('project/b/index.html');
  await app.expectAccessible();
  await app.act('Restore the folder');
  await expect(app.job('copy.tar.huf')).toContainText(/project \(2\)[^]*Restored/);
  expect(describeTree(scratch.path('project (2)'))).toEqual(before);
  expect(scratch.names()).toEqual(['copy.tar.huf', 'project', 'project (2)', 'project.tar.huf']);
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

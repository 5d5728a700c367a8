import { mkdirSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { folderContents } from '../../../electron/jobs/archive/folder-contents';
import { folderState } from '../../../shared/app/files/tree-states';
import { useScratch } from '../../support/huf';

const here = useScratch();

test('a folder is counted whole, and done file by file without what its system hides', () => {
  const { folder, path } = here.scratch;
  for (const name of [
    '.DS_Store',
    'desktop.ini',
    'Thumbs.db',
    '~$essay.docx',
    'essay.docx',
    'my desktop.ini',
  ])
    here.scratch.write(name, 'text');
  mkdirSync(path('$RECYCLE.BIN'));
  const within = basename(folder);
  const entry = { folder: folderContents(folder) };
  expect(entry.folder.changed).toBeCloseTo(Date.now() / 1000, -2);
  expect(folderState(entry as never)).toMatchObject({
    files: 6,
    folders: 2,
    bytes: 24,
    omitted: 0,
    plain: 2,
    hufs: 0,
  });
  expect(entry.folder.items.flatMap(({ compress }) => compress)).toEqual(
    ['essay.docx', 'my desktop.ini'].map((name) => ({ source: path(name), within })),
  );
  expect(folderState({ ...entry, leftOut: ['essay.docx', '$RECYCLE.BIN'] } as never)).toMatchObject({
    files: 5,
    folders: 1,
    bytes: 20,
    plain: 1,
  });
});

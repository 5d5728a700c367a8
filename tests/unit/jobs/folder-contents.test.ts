import { mkdirSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { folderContents } from '../../../electron/jobs/archive/folder-contents';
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
  expect(folderContents(folder)).toEqual({
    size: { files: 6, folders: 2, bytes: 24 },
    omitted: 0,
    changed: expect.closeTo(Date.now() / 1000, -2),
    compress: ['essay.docx', 'my desktop.ini'].map((name) => ({ source: path(name), within })),
    decompress: [],
  });
});

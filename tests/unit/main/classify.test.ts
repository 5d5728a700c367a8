import { mkdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { classify } from '../../../electron/main/classify';
import { useScratch } from '../../support/huf';

const here = useScratch();

test('a folder is listed without the files that its system hides', async () => {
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
  expect(await classify(folder)).toEqual({
    kind: 'folder',
    contents: {
      compress: [path('essay.docx'), path('my desktop.ini')],
      decompress: [],
      folders: [],
      skipped: 5,
    },
  });
});

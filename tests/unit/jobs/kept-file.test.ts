import { readFileSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { fs } from '../../../electron/jobs/fs';
import { readKept, writeKept } from '../../../electron/jobs/kept-file';
import { useScratch } from '../../support/huf';

const here = useScratch();
const contents = () =>
  here.scratch.names().map((name) => `${name}: ${readFileSync(here.scratch.path(name))}`);
const failure = (code: string) => Object.assign(new Error(code), { code });
afterEach(() => void vi.restoreAllMocks());

test('a second damaged file does not replace the first', async () => {
  for (const text of ['one', 'two'])
    await readKept(here.scratch.write('text.json', text), JSON.parse, 'Text');
  expect(contents()).toEqual(['text-unreadable (2).json: two', 'text-unreadable.json: one']);
});

test('a file that is held for a moment is read, and renamed onto, all the same', async () => {
  vi.spyOn(fs.promises, 'readFile').mockRejectedValueOnce(failure('EBUSY'));
  vi.spyOn(fs.promises, 'rename').mockRejectedValueOnce(failure('EBUSY'));
  const path = here.scratch.write('text.json', '1');
  expect(await readKept(path, JSON.parse, 'Text')).toEqual({ kept: 1, warning: null });
  await writeKept(path, '2');
  expect(contents()).toEqual(['text.json: 2']);
});

test('a file that cannot be read stays, and new work does not overwrite it', async () => {
  vi.spyOn(fs.promises, 'readFile').mockRejectedValue(failure('EIO'));
  const path = here.scratch.write('text.json', '1');
  expect((await readKept(path, JSON.parse, 'Text')).warning).toContain('could not be read');
  expect(contents()).toEqual(['text.json: 1']);
  await writeKept(path, '2');
  expect(contents()).toEqual(['text-unreadable.json: 1', 'text.json: 2']);
});

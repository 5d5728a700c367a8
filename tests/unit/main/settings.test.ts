import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SettingsStore } from '../../../electron/main/settings';
import { useScratch } from '../../support/huf';

const here = useScratch();

const FIRST_RELEASE = {
  method: 'smallest',
  outputFolder: '/results',
  dialogFolder: '/books',
  recent: [{ path: '/books/a.txt', view: 'text' }],
  window: { width: 1000, height: 700, maximized: true },
};

test('the settings of the first release open whole', () => {
  expect(
    new SettingsStore(here.scratch.write('settings.json', JSON.stringify(FIRST_RELEASE))).current,
  ).toEqual(FIRST_RELEASE);
});

test('a bad field falls back alone, and an unknown one is kept', async () => {
  const file = here.scratch.write(
    'settings.json',
    JSON.stringify({ ...FIRST_RELEASE, method: 'zip', later: 1 }),
  );
  const store = new SettingsStore(file);
  store.addRecent([
    { path: '/b', view: 'files' },
    { path: '/books/a.txt', view: 'files' },
  ]);
  await store.saved;
  const recent = [
    { path: '/b', view: 'files' },
    { path: '/books/a.txt', view: 'files' },
  ];
  expect(JSON.parse(readFileSync(file, 'utf8'))).toEqual({
    ...FIRST_RELEASE,
    method: 'huffman',
    later: 1,
    recent,
  });
});

test('a broken file gives the defaults', () => {
  expect(new SettingsStore(here.scratch.write('settings.json', '{"method')).current).toMatchObject({
    method: 'huffman',
    recent: [],
  });
});

// Other programs use the disk too, and it can fail.
import { mkdirSync, readFileSync, renameSync, rmSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { FlushQueue } from '../../../electron/jobs/archive/flush-queue';
import { pack } from '../../../electron/jobs/archive/pack';
import { nameFolder } from '../../../electron/jobs/archive/safe-folder';
import { makeOutputFolder } from '../../../electron/jobs/folders';
import { fs } from '../../../electron/jobs/fs';
import { runJob } from '../../../electron/jobs/run-job';
import { useScratch } from '../../support/huf';
import { onWindows, testUnless } from '../../support/platform';

const here = useScratch();
const path = (name: string) => here.scratch.path(name);
const failure = (code: string) => Object.assign(new Error(code), { code });
const flushingFolders = testUnless(onWindows('it flushes no folders'));
afterEach(() => (vi.restoreAllMocks(), vi.useRealTimers()));

/** `meanwhile` runs in the middle of the file p/a, before p/b/c is opened. */
function packWhile(meanwhile: () => void) {
  mkdirSync(path('p/b'), { recursive: true });
  utimesSync(here.scratch.write('p/a', 'a'.repeat(600_000)), 1e9, 1e9);
  here.scratch.write('p/b/c', 'mine');
  let tar = '';
  const write = (bytes: Buffer) => void (tar || meanwhile(), (tar += bytes));
  const { omissions } = pack(
    { paths: [path('p')] },
    { write, end() {}, expectUncancelled() {} } as never,
    null,
  );
  return { omissions, tar };
}

test('a file that is rewritten in place is reported, even if its size and date stay', () => {
  const { omissions } = packWhile(() => {
    writeFileSync(path('p/a'), 'b'.repeat(600_000), { flag: 'r+' });
    utimesSync(path('p/a'), 1e9, 1e9);
  });
  expect(omissions).toEqual([
    { path: 'p/a', reason: expect.stringContaining('It changed while it was being read'), isLoss: true },
  ]);
});

testUnless(onWindows('links need a privilege')).each([
  ['p/b/c', 'other/c'],
  ['p/b', 'other'],
])('%s swapped for a link is reported, and not followed', (name, target) => {
  mkdirSync(path('other'));
  here.scratch.write('other/c', 'secret');
  const { omissions, tar } = packWhile(
    () => (rmSync(path(name), { recursive: true }), symlinkSync(path(target), path(name))),
  );
  expect([omissions, tar.includes('secret')]).toEqual([
    [{ path: 'p/b/c', reason: expect.stringContaining('replaced by a link'), isLoss: true }],
    false,
  ]);
});

test('a file that an editor saves anew before its turn is packed', () => {
  const { omissions, tar } = packWhile(() => renameSync(here.scratch.write('new', 'edited'), path('p/b/c')));
  expect([omissions, tar.includes('edited')]).toEqual([[], true]);
});

const compressAndRemove = () =>
  runJob(
    {
      operation: { kind: 'compress', method: 'huffman' },
      source: here.scratch.write('a', 'text'),
      target: { kind: 'file', path: path('a.huf'), ifTaken: 'fail' },
      removesSource: true,
    },
    { pool: null },
  );

function onFolderFlush(flush: (folder: string) => Promise<void>) {
  const { open } = fs.promises;
  vi.spyOn(fs.promises, 'open').mockImplementation(async (name, ...rest) => {
    const handle = await open(name, ...rest);
    return (await handle.stat()).isDirectory()
      ? Object.assign(handle, { sync: () => flush(String(name)) })
      : handle;
  });
}

flushingFolders.each([
  ['EIO', ['a', 'a.huf']],
  ['EINVAL', ['a.huf']],
])('after %s from flushing the folder, --rm leaves %j', async (code, names) => {
  onFolderFlush(() => Promise.reject(failure(code)));
  const [{ status }] = await Promise.allSettled([compressAndRemove()]);
  expect([status, here.scratch.names()]).toEqual([code === 'EIO' ? 'rejected' : 'fulfilled', names]);
});

flushingFolders('the name of each new output folder is flushed', async () => {
  const flushed: string[] = [];
  onFolderFlush(async (folder) => void flushed.push(folder));
  await makeOutputFolder(path('x/y'));
  expect(flushed).toEqual([path('x'), here.scratch.folder]);
});

test('--rm waits for a source that is held', async () => {
  const { unlink } = fs.promises;
  let refusals = 2;
  vi.spyOn(fs.promises, 'unlink').mockImplementation((name) =>
    name === path('a') && refusals-- > 0 ? Promise.reject(failure('EBUSY')) : unlink(name),
  );
  await compressAndRemove();
  expect(here.scratch.names()).toEqual(['a.huf']);
});

test('a restored folder that is held for most of a minute still gets its name', async () => {
  mkdirSync(path('held'));
  here.scratch.write('held/a', 'kept');
  let waited = 0;
  vi.spyOn(globalThis, 'setTimeout').mockImplementation(
    ((then, pause) => ((waited += pause), setImmediate(then))) as never,
  );
  const { rename } = fs.promises;
  vi.spyOn(fs.promises, 'rename').mockImplementation((from, to) =>
    waited < 55_000 ? Promise.reject(failure('EBUSY')) : rename(from, to),
  );
  await nameFolder(path('held'), path('p'), 'fail', null);
  expect(readFileSync(path('p/a'), 'utf8')).toBe('kept');
});

test('on macOS, restored files are flushed all at once', async () => {
  const [fsync, sync] = [
    vi.spyOn(fs, 'fsync'),
    vi.spyOn(process.getBuiltinModule('node:child_process'), 'execFileSync').mockReturnValue(''),
  ];
  const queue = new FlushQueue('darwin');
  for (const name of ['a', 'b']) await queue.addFile(fs.openSync(path(name), 'w'));
  await queue.finish();
  expect([fsync.mock.calls, sync.mock.calls]).toEqual([[], [['/bin/sync']]]);
});

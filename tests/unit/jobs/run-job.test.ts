import { appendFileSync, chmodSync, readFileSync, renameSync, rmSync, statSync, utimesSync } from 'node:fs';
import { basename, join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { DIST } from '../../../build/paths.js';
import { fs } from '../../../electron/jobs/fs';
import { numberedPath, outputPath } from '../../../electron/jobs/names';
import { runJob } from '../../../electron/jobs/run-job';
import { WorkerPool } from '../../../electron/jobs/worker-pool';
import { compress } from '../../../shared';
import { useScratch } from '../../support/huf';
import { prose } from '../../support/inputs';
import { onWindows, testUnless } from '../../support/platform';

const here = useScratch();
const pool = new WorkerPool(join(DIST, 'cli/lane-worker.cjs'));
const text = prose(2_000_000);

const job = (source: string, ifTaken = 'replace', method = 'huffman') =>
  ({
    operation: { kind: 'compress', method },
    source,
    target: { kind: 'file', path: here.scratch.path('out.huf'), ifTaken },
  }) as never;

async function expectNothingLost(work: Promise<unknown>, code: string, workers = pool) {
  await expect(work).rejects.toMatchObject({ code });
  // Windows lists a removed file until it is closed, which is when the lanes have stopped.
  if (process.platform === 'win32') await vi.waitUntil(() => here.scratch.temporaries().length === 0, 30_000);
  expect([here.scratch.temporaries(), readFileSync(here.scratch.path('out.huf'), 'utf8')]).toEqual([
    [],
    'old',
  ]);
  await runJob(job(here.scratch.write('next', text)), { pool: workers, threads: 2 });
  expect(readFileSync(here.scratch.path('out.huf')).equals(compress(text))).toBe(true);
}

function endless() {
  here.scratch.write('out.huf', 'old');
  return here.scratch.writeEndless('source');
}

afterEach(() => vi.restoreAllMocks());

test.each(['huffman', 'smallest'])('cancelling %s loses nothing', async (method) => {
  const controller = new AbortController();
  const controls = { pool, signal: controller.signal, onProgress: () => controller.abort() };
  await expectNothingLost(runJob(job(endless(), 'replace', method), controls), 'cancelled');
});

test('a source that changes loses nothing', async () => {
  const source = endless();
  await expectNothingLost(
    runJob(job(source), { pool, onProgress: () => appendFileSync(source, 'more') }),
    'source-changed',
  );
});

test('a source that is moved away loses nothing', async () => {
  const source = endless();
  const onProgress = vi.fn().mockImplementationOnce(() => renameSync(source, here.scratch.path('moved')));
  await expectNothingLost(runJob(job(source), { pool, onProgress }), 'source-vanished');
});

testUnless(onWindows('a deleted file keeps its name on Windows while it is open'))(
  'a source that is deleted loses nothing',
  async () => {
    const source = endless();
    await expectNothingLost(
      runJob(job(source), { pool, onProgress: () => rmSync(source, { force: true }) }),
      'source-vanished',
    );
  },
);

test('a worker that dies in the middle loses nothing', async () => {
  const workers = [];
  const watch = (worker) => workers.push(worker);
  process.on('worker', watch);
  const fresh = new WorkerPool(join(DIST, 'cli/lane-worker.cjs'));
  const onProgress = ({ bytesRead }) => bytesRead > 0 && workers[0].terminate();
  await expectNothingLost(runJob(job(endless()), { pool: fresh, threads: 2, onProgress }), 'crashed', fresh);
  process.off('worker', watch);
});

testUnless(onWindows('Windows has no POSIX modes'))(
  'the temporary file is private, and the result has the mode of its source',
  async () => {
    const source = endless();
    chmodSync(source, 0o644);
    const controller = new AbortController();
    const modes = [];
    const onProgress = () => {
      modes.push(...here.scratch.temporaries().map((name) => statSync(here.scratch.path(name)).mode & 0o777));
      controller.abort();
    };
    await expect(runJob(job(source), { pool, signal: controller.signal, onProgress })).rejects.toThrow();
    expect(modes).toEqual([0o600]);

    const small = here.scratch.write('small', text);
    chmodSync(small, 0o451);
    await runJob(job(small), { pool });
    expect(statSync(here.scratch.path('out.huf')).mode & 0o777).toBe(0o451);
  },
);

test('the result has the time of its source', async () => {
  const source = here.scratch.write('source', text);
  utimesSync(source, new Date(1e12 + 123), new Date(1e12 + 123));
  await runJob(job(source), { pool });
  expect(statSync(here.scratch.path('out.huf')).mtime.getTime()).toBe(1e12 + 123);
});

test.each([true, false])('a file that appears meanwhile is kept (hard links: %s)', async (hasLinks) => {
  const { link } = fs.promises;
  vi.spyOn(fs.promises, 'link').mockImplementation(async (from, to) => {
    here.scratch.write('out.huf', 'theirs');
    if (!hasLinks) throw Object.assign(new Error(), { code: 'EPERM' });
    return link(from, to);
  });
  const source = here.scratch.write('source', text);
  await expect(runJob(job(source, 'fail'), { pool })).rejects.toMatchObject({ code: 'exists' });
  expect(basename((await runJob(job(source, 'number'), { pool })).outputPath!)).toBe('out (2).huf');
  expect([here.scratch.names(), readFileSync(here.scratch.path('out.huf'), 'utf8')]).toEqual([
    ['out (2).huf', 'out.huf', 'source'],
    'theirs',
  ]);
  expect(readFileSync(here.scratch.path('out (2).huf')).equals(compress(text))).toBe(true);
});

test('names', () => {
  const restored = ['a.txt.huf', 'A.TXT.HUF', 'a.txt', '.huf', '..huf'].map((name) =>
    outputPath(name, 'decompress'),
  );
  expect(restored).toEqual(['a.txt', 'A.TXT', 'a.txt.out', '.huf.out', '..huf.out']);
  const numbered = ['a.txt', 'a.txt.huf', 'a.tar.gz', 'a', '.profile', 'v1.2 notes'].map((name) =>
    numberedPath(name, 2),
  );
  expect(numbered).toEqual([
    'a (2).txt',
    'a (2).txt.huf',
    'a (2).tar.gz',
    'a (2)',
    '.profile (2)',
    'v1.2 notes (2)',
  ]);

  const long = ['x', 'y'].map((end) => outputPath(`${'😀'.repeat(62)}${end}.txt`, 'compress'));
  expect(long[0]).not.toBe(long[1]);
  for (const name of [...long, numberedPath(long[0], 12)]) {
    expect(name).toMatch(/^😀+~\w{8}.*\.txt\.huf$/u);
    expect(Buffer.byteLength(name)).toBeLessThanOrEqual(255);
  }
});

test.each([
  ['compress', 1_500_000, 1],
  ['compress', 5_000_000, 3],
  ['decompress', 1_500_000, 1],
  ['decompress', 30_000_000, 4],
])('to %s %i bytes, %i of four lanes start', async (kind, length, lanes) => {
  const original = Buffer.alloc(length, kind === 'compress' || length < 2e6 ? text : 'ab');
  const source = here.scratch.write('source', kind === 'compress' ? original : compress(original));
  const run = vi.spyOn(pool, 'run');
  const operation = { kind, method: 'huffman' } as never;
  await runJob({ operation, source, target: { kind: 'nowhere' } }, { pool, threads: 4 });
  expect(run).toHaveBeenCalledTimes(lanes);
});

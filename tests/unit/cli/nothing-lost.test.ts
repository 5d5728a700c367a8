// No run of the command destroys a file.
import { linkSync, lstatSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compress, decompress } from '../../../shared';
import { useScratch } from '../../support/huf';
import { offLinux, onWindows, testUnless } from '../../support/platform';

const here = useScratch();
const { huf, shell } = here;
const path = (name: string) => here.scratch.path(name);

function plant(name: string, contents: string | Uint8Array) {
  mkdirSync(dirname(path(name)), { recursive: true });
  here.scratch.write(name, contents);
}

function unwrapped(bytes: Uint8Array): string {
  try {
    return unwrapped(decompress(bytes));
  } catch {
    return Buffer.from(bytes).toString();
  }
}

/** All that can be got back from a folder, through any layers of .huf and tar. */
const recoverable = (folder = ''): string =>
  readdirSync(path(folder))
    .map((name) => {
      const [inner, stats] = [`${folder}/${name}`, lstatSync(path(`${folder}/${name}`))];
      return stats.isDirectory()
        ? recoverable(inner)
        : stats.isFile()
          ? unwrapped(readFileSync(path(inner)))
          : '';
    })
    .join();

test.each(['-r --rm 2023/logs 2024/logs', '--rm 2023/logs/x 2024/logs/x', '--tar 2023/logs 2024/logs'])(
  'huf -f --output-dir out %s does not replace its own result',
  (line) => {
    plant('2023/logs/x', 'first');
    plant('2024/logs/x', 'second');
    expect(huf(['-f', '--output-dir', 'out', ...line.split(' ')])).toMatchObject({
      status: 1,
      err: expect.stringMatching(/would replace .*, which is the result for 2023/),
    });
    expect([recoverable('out'), recoverable('2024')]).toEqual([expect.stringContaining('first'), 'second']);
  },
);

test.each([
  'compress -f p/a p/a.huf',
  'compress -f --tar p -o p/a',
  'compress -f --tar p p/a.huf -o p/a.huf',
])('huf %s does not replace a source', (line) => {
  plant('p/a', 'plain');
  plant('p/a.huf', compress(Buffer.from('other')));
  expect(huf(line.split(' '))).toMatchObject({
    status: 1,
    err: expect.stringContaining('one of the sources'),
  });
  expect(recoverable()).toMatch(/plain.*other/);
});

test('-f still replaces an old result, and takes a file that is named twice', () => {
  plant('p/a', 'new');
  plant('p/a.huf', compress(Buffer.from('old')));
  plant('p/all.huf', compress(Buffer.from('old')));
  expect([huf(['-f', 'p/a', './p/a']).status, huf(['-f', '--tar', 'p', '-o', 'p/all.huf']).status]).toEqual([
    0, 0,
  ]);
  expect(recoverable()).not.toContain('old');
});

testUnless(onWindows('links need a privilege'))(
  "whatever the flags and the names, every source's bytes can be got back",
  () => {
    const FILES = ['a/x', 'a/x.huf', 'a/x.huf.huf', 'b/x', 'b/x.huf', 'b/a/x', 'b/a/x.huf', 'a.tar.huf'];
    const run = fc.record({
      kinds: fc.array(fc.constantFrom('file', 'file', 'file', 'absent', 'link', 'hard link'), {
        minLength: FILES.length,
        maxLength: FILES.length,
      }),
      isRestoring: fc.boolean(),
      flags: fc.constantFrom('-f -r --rm', '-f -r --rm', '-f -r', '-r --rm', '-f --rm', '-f --tar'),
      place: fc.constantFrom(
        '',
        '--output-dir out',
        '--output-dir .',
        '--output-dir a',
        '--output-dir b',
        '--output-dir alias',
        '-o a/x',
        '-o b/x.huf',
      ),
      operands: fc.array(fc.constantFrom('a', 'b', 'b/a', 'alias/x', ...FILES), {
        minLength: 1,
        maxLength: 5,
      }),
    });
    fc.assert(
      fc.property(run, ({ kinds, isRestoring, flags, place, operands }) => {
        for (const old of here.scratch.names()) rmSync(path(old), { recursive: true });
        mkdirSync(path('b/a'), { recursive: true });
        mkdirSync(path('a'));
        symlinkSync('a', path('alias'));
        const planted: string[] = [];
        FILES.forEach((name, at) => {
          const earlier = planted[at % planted.length];
          if (kinds[at] === 'absent') return;
          if (earlier && kinds[at] !== 'file')
            return (kinds[at] === 'link' ? symlinkSync : linkSync)(path(earlier), path(name));
          plant(name, name.endsWith('.huf') ? compress(Buffer.from(`<${name}>`)) : `<${name}>`);
          planted.push(name);
        });
        const isTar = flags.includes('--tar');
        // What the run finds in a folder but does not take may be an old result.
        const isTaken = (name: string) =>
          (isTar || flags.includes('-r ') || flags.endsWith('-r')) && name.endsWith('.huf') === isRestoring;
        const sources = FILES.filter((name, at) => kinds[at] !== 'absent').filter((name) =>
          operands.some(
            (operand) =>
              operand.replace('alias', 'a') === name ||
              (name.startsWith(`${operand}/`) && planted.includes(name) && isTaken(name)),
          ),
        );
        const wanted = sources.map((name) => unwrapped(readFileSync(path(name))));
        huf([isRestoring ? 'decompress' : 'compress', ...`${flags} ${place}`.trim().split(' '), ...operands]);
        expect(wanted.filter((text) => !recoverable().includes(text))).toEqual([]);
      }),
      { numRuns: fc.readConfigureGlobal().numRuns! / 2 },
    );
  },
  60_000,
);

testUnless(offLinux('it needs ulimit'))('with few descriptors, many small files are all done', () => {
  for (let file = 0; file < 100; file++) plant(`p/${file}`, `file ${file}`);
  expect(shell('ulimit -n 64; huf -qr --rm p')).toMatchObject({ status: 0, stderr: '' });
  expect(readdirSync(path('p')).filter((name) => name.endsWith('.huf'))).toHaveLength(100);
});

testUnless(onWindows('its paths are too short'))(
  '--rm keeps a source whose name its result cannot hold',
  () => {
    const name = 'n'.repeat(255);
    plant(name, 'text');
    expect(huf(['--rm', name]).err).toContain('Kept, since --rm would lose its name');
    expect(here.scratch.names()).toContain(name);
  },
);

test.each([
  ['compress a --output-dir a', /a is a file, so no result can go into it\.\n$/],
  ['compress --tar a --output-dir a/b', /a is a file, so no result can go into it\.\n$/],
  ['worksheet --count 50 --copies 200', /at most\.\n$/],
])('huf %s names the cause and nothing else', (line, cause) => {
  plant('a', 'text');
  expect(huf(line.split(' ')).err).toMatch(cause);
});

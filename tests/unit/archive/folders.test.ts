import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test, vi } from 'vitest';
import { RestoredNames } from '../../../electron/jobs/archive/restored-names';
import { compress } from '../../../shared';
import { MOST_ENTRIES } from '../../../shared/archive/summary';
import { useScratch } from '../../support/huf';
import { lacks, offLinux, onWindows, testUnless } from '../../support/platform';
import { tarOf } from '../../support/tars';
import { describeTree, plantTree } from '../../support/trees';

const here = useScratch();
const { huf, shell } = here;
const path = (name: string) => here.scratch.path(name);
const noLinks = onWindows('links need a privilege');

const restore = (tar: Uint8Array) =>
  huf(['decompress', '--tar', here.scratch.write('in.tar.huf', compress(tar))]);

describe('a folder in one file', () => {
  test.each(['huffman', 'smallest'])('comes back entry for entry, by %s', (method) => {
    const before = describeTree(plantTree(path('project')));
    expect(huf(['compress', '--tar', '--method', method, 'project']).err).toMatch(
      /^Saved project.tar.huf: \d+ files in \d+ folders/,
    );
    expect(huf(['decompress', '--tar', 'project.tar.huf', '--output-dir', 'out']).status).toBe(0);
    expect(describeTree(path('out/project'))).toEqual(before);
    expect(readdirSync(path('out'))).toEqual(['project']);
  });

  test('goes through -c and -o, and is never restored over anything', () => {
    const before = describeTree(plantTree(path('project')));
    const { bytes } = huf(['compress', '--tar', '-c', 'project']);
    expect(huf(['decompress', '--tar', '-o', 'copy'], bytes).status).toBe(0);
    expect(describeTree(path('copy'))).toEqual(before);
    expect(huf(['decompress', '--tar', '-c'], bytes).bytes.equals(huf(['decompress'], bytes).bytes)).toBe(
      true,
    );
    expect(huf(['decompress', '--tar', '-f'], bytes)).toMatchObject({
      status: 1,
      err: expect.stringContaining('project already exists'),
    });
    expect([describeTree(path('project')), here.scratch.names()]).toEqual([before, ['copy', 'project']]);
  });

  for (const tar of ['tar', 'tar --format=posix', 'bsdtar'])
    testUnless(offLinux('it needs a Unix tar') || lacks(tar.split(' ')[0]))(
      `is read by ${tar}, whose own are read too`,
      () => {
        const before = describeTree(plantTree(path('project')));
        const script = `mkdir theirs; huf --tar -c project | huf -d | ${tar} -xpf - -C theirs && ${tar} -cf - project | huf | huf -d --tar -o ours`;
        expect(shell(script).status).toBe(0);
        expect([describeTree(path('theirs/project')), describeTree(path('ours'))]).toEqual([before, before]);
      },
    );

  testUnless(offLinux('it needs GNU tar and names of any bytes'))(
    'keeps a sparse file, and a name that is not UTF-8',
    () => {
      const script = String.raw`mkdir p; truncate -s 3M p/holes; echo x >> p/holes; truncate -s 5M p/holes; echo y > p/$'\xe9';
      tar --format=posix -Scf - p | huf | huf -d --tar -o a && huf --tar -c p | huf -d --tar -o b && diff -r p a && diff -r p b`;
      expect(shell(script).status).toBe(0);
    },
  );

  testUnless(offLinux('it needs a named pipe'))('lists what it leaves out, even with -q', () => {
    const { status, stderr } = shell('mkdir p; mkfifo p/pipe; huf -q --tar p -c > p/self');
    expect([status, stderr]).toEqual([
      0,
      'huf: p/pipe: Not kept. It is a device, a pipe or a socket.\nhuf: p/self: Not kept. It is the archive itself.\n',
    ]);
  });

  test('holds several things, which restore into a folder of its name', () => {
    for (const name of ['a', 'b']) here.scratch.write(name, name);
    huf(['compress', '--tar', 'a', 'b', '-o', 'both.tar.huf']);
    huf(['decompress', '--tar', 'both.tar.huf']);
    expect(readdirSync(path('both')).sort()).toEqual(['a', 'b']);
  });

  test('is named in the error for a folder without the flag', () => {
    mkdirSync(path('project'));
    expect(huf(['compress', 'project']).err).toContain('Use --tar');
  });

  testUnless(noLinks)('opens as it was first written', () => {
    huf([
      'decompress',
      '--tar',
      fileURLToPath(new URL('../../fixtures/golden/folder.tar.huf', import.meta.url)),
      '--output-dir',
      '.',
    ]);
    expect([
      readFileSync(path('notes/été.txt'), 'utf8'),
      readlinkSync(path('notes/link')),
      readdirSync(path('notes/empty')),
    ]).toEqual(['go go gophers\n', 'été.txt', []]);
  });
});

describe('restoring', () => {
  test.each([
    [['../evil'], '“..”'],
    [['p/../../evil'], '“..”'],
    [['/tmp/evil'], 'absolute'],
    [['C:/evil'], 'absolute'],
    [['up -> ..', 'up/evil'], 'both a folder and'],
    [['p/', 'p/up -> ..', 'p/up/again -> ..', 'p/up/again/evil'], 'both a folder and'],
    [['p/file', 'p -> ..'], 'both a folder and'],
    [['up -> ..', 'stolen = up/in.tar.huf'], 'does not hold'],
    [['stolen = ../in.tar.huf'], '“..”'],
    [['. -> ..'], 'both a folder and'],
  ])('%j is refused, and leaves nothing', (entries, cause) => {
    expect(restore(tarOf(['first', ...entries]))).toMatchObject({
      status: 1,
      err: expect.stringContaining(cause),
    });
    expect(here.scratch.names()).toEqual(['in.tar.huf']);
  });

  testUnless(noLinks)('a file takes the place of a link of its name, and is not written through it', () => {
    here.scratch.write('victim', 'safe');
    expect(restore(tarOf([`x -> ${'../'.repeat(2)}victim`, 'x'])).err).toContain(
      'a later entry of this name',
    );
    expect(['victim', 'in/x'].map((name) => readFileSync(path(name), 'utf8'))).toEqual(['safe', 'data']);
  });

  test('makes no device and no set-user-ID bit', () => {
    const { err } = restore(
      tarOf([
        { kind: 'file', path: 'sudo', mode: 0o6755 },
        { kind: 'special', path: 'pipe' },
      ]),
    );
    expect(err).toContain('pipe: Not kept.');
    expect([readdirSync(path('in')), statSync(path('in/sudo')).mode & 0o7000]).toEqual([['sudo'], 0]);
  });

  test('a cut archive, a cut tar, two tars and a plain text each leave nothing', () => {
    const tar = tarOf(['p/a', 'p/b']);
    expect(huf(['decompress', '--tar'], compress(tar).subarray(0, -1)).err).toContain('cut short');
    expect(restore(tar.subarray(0, 1030)).err).toContain('cut short');
    expect(restore(Buffer.concat([tar, tar])).err).toContain('more follows its end');
    expect(restore(Buffer.from('go go gophers')).err).toContain('not a tar archive. Leave out --tar.');
    expect(here.scratch.names()).toEqual(['in.tar.huf']);
  });

  test('too many entries are refused before any is made', () => {
    const one = tarOf(['p/']).subarray(0, 512);
    const thousand = compress(Buffer.concat(Array(1000).fill(one)));
    here.scratch.write('in.tar.huf', Buffer.concat(Array(MOST_ENTRIES / 1000 + 1).fill(thousand)));
    expect(huf(['decompress', '--tar', 'in.tar.huf']).err).toContain('more than 500,000 files and folders');
    expect(here.scratch.names()).toEqual(['in.tar.huf']);
  });

  testUnless(onWindows('it needs signals'))('a signal leaves nothing', async () => {
    const { child, ended } = here.start(['decompress', '--tar']);
    child.stdin.write(compress(Buffer.concat(Array(9000).fill(tarOf(['p/']).subarray(0, 512)))));
    await vi.waitUntil(
      () => here.scratch.temporaries().some((name) => existsSync(path(`${name}/contents/p`))),
      20_000,
    );
    child.kill('SIGINT');
    expect([await ended, here.scratch.names()]).toMatchObject([{ signal: 'SIGINT' }, []]);
  });

  testUnless(offLinux('it needs ulimit'))('a disk that takes no more leaves nothing', () => {
    plantTree(path('p'));
    expect(shell('huf --tar p; trap "" XFSZ; ulimit -f 100; huf -d --tar p.tar.huf -o q').stderr).toContain(
      'larger than this disk allows',
    );
    expect(here.scratch.names()).toEqual(['p', 'p.tar.huf']);
  });

  test.each([
    ['a:b', 'a%3Ab'],
    ['Why?.docx', 'Why%3F.docx'],
    ['Icon\r', 'Icon%0D'],
    ['p/NUL.txt', 'p/_NUL.txt'],
    ['dot./x', 'dot%2E/x'],
    ['up\\..\\x', 'up%5C..%5Cx'],
    ['COM1', '_COM1'],
    ['caf\udce9 😀', 'caf%E9 😀'],
  ])('%j is renamed on Windows alone, with a note', (path, renamed) => {
    const notes = [];
    expect(new RestoredNames(notes, false).claim({ path, kind: 'file' } as never)).toBe(path);
    expect(new RestoredNames(notes, true).claim({ path, kind: 'file' } as never)).toBe(renamed);
    expect(notes).toEqual([expect.stringContaining(`restored as ${renamed}`)]);
  });

  test('two names never become one on Windows', () => {
    const names = new RestoredNames([], true);
    names.claim({ path: 'a?', kind: 'file' } as never);
    expect(() => names.claim({ path: 'a%3F', kind: 'file' } as never)).toThrow('the same name on Windows');
  });
});

testUnless(offLinux('it needs times in nanoseconds'))('a result is never older than its source', () => {
  const script = "echo x > a; touch -d '2020-01-01 00:00:05.123456789' a; huf -q a; stat -c %y a.huf";
  expect(shell(script).stdout).toContain('05.123457');
});

test('--output-dir keeps the tree with -r, both ways', () => {
  for (const name of ['a', 'b']) {
    mkdirSync(path(`site/${name}`), { recursive: true });
    for (let page = 0; page < 40; page++) writeFileSync(path(`site/${name}/${page}.html`), name + page);
  }
  expect(huf(['compress', '-r', 'site', '--output-dir', 'packed']).status).toBe(0);
  expect(huf(['decompress', '-r', 'packed/site', '--output-dir', 'back']).status).toBe(0);
  const files = (root: string) => describeTree(path(root)).filter((line) => line.includes('.html'));
  expect([files('back/site'), files('site').length]).toEqual([files('site'), 80]);
});

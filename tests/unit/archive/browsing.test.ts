// Listing an archive, taking part of it out, and leaving names out of one.
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { Exclusion, patternFor } from '../../../electron/jobs/archive/exclusion';
import { compress } from '../../../shared';
import { listArchive, takeOut } from '../../../shared/archive/in-memory';
import { MemorySource } from '../../../shared/codec/byte-source';
import { ArchiveTree } from '../../../shared/views/archive-tree';
import { useScratch } from '../../support/huf';
import { offLinux, testUnless } from '../../support/platform';
import { tarOf } from '../../support/tars';

const here = useScratch();
const { huf, shell } = here;
const path = (name: string) => here.scratch.path(name);
const namesUnder = (folder: string) =>
  readdirSync(path(folder), { recursive: true, encoding: 'utf8' })
    .map((name) => name.replaceAll('\\', '/'))
    .sort();
const ARCHIVE = compress(
  tarOf([
    'p/',
    { path: 'p/old', data: 'first' },
    'p/src/',
    'p/src/same = p/old',
    'p/src/Main.ts',
    'p/src2/b',
    'p/link -> old',
    { path: 'p/old', data: 'second!' },
  ]),
);
const source = () => new MemorySource(ARCHIVE);

function plant(names: string[]) {
  for (const name of names) {
    mkdirSync(dirname(path(name)), { recursive: true });
    here.scratch.write(name, name);
  }
}

test('huf list prints every entry as it is stored', () => {
  expect(huf(['list', '-'], ARCHIVE).out).toBe(
    '   p/\n5  p/old\n   p/src/\n5  p/src/same = p/old\n4  p/src/Main.ts\n4  p/src2/b\n   p/link -> old\n7  p/old\n',
  );
  expect(huf(['list', '-'], compress(Buffer.from('text')))).toMatchObject({
    status: 1,
    err: expect.stringContaining('not a tar'),
  });
});

test('the JSON of a listing is as it was first written', () => {
  const fixture = (name: string) => readFileSync(new URL(`../../fixtures/${name}`, import.meta.url));
  expect(JSON.parse(huf(['list', '--json', '-'], fixture('golden/folder.tar.huf')).out)).toEqual(
    JSON.parse(String(fixture('exports/listing-1.json'))),
  );
});

test('a file named list is still compressed', () => {
  here.scratch.write('list', 'milk');
  expect([huf(['list']).status, here.scratch.names()]).toEqual([0, ['list', 'list.huf']]);
  expect(huf(['list', here.scratch.write('p.tar.huf', ARCHIVE)]).out).toContain('p/src2/b');
});

test("--only restores what it names, a hard link's bytes too, from a file or a pipe", () => {
  const archive = here.scratch.write('p.tar.huf', ARCHIVE);
  expect(huf(['decompress', '--tar', archive, '--only', './p/src/']).status).toBe(0);
  expect([namesUnder('p'), readFileSync(path('p/src/same'), 'utf8')]).toEqual([
    ['src', 'src/Main.ts', 'src/same'],
    'first',
  ]);
  expect(huf(['-d', '--tar', '--only', 'p/old', '--only', 'p/src2/b', '-o', 'q'], ARCHIVE).status).toBe(0);
  expect([namesUnder('q'), readFileSync(path('q/old'), 'utf8')]).toEqual([
    ['old', 'src2', 'src2/b'],
    'second!',
  ]);
  expect(huf(['decompress', '--tar', archive, '--only', 'p/old']).err).toContain('already exists');
});

test.each([
  [['--only', 'p/old', '--only', 'p/sr'], ARCHIVE, 'no entry “p/sr”'],
  [['--only', 'src/same'], ARCHIVE, 'but it has “p/src/same”'],
  [['--only', 'tmp/evil'], compress(tarOf(['/tmp/evil'])), 'absolute'],
  [['--only', 'p'], compress(tarOf(['p/../../evil'])), '“..”'],
])('%j fails and leaves nothing', (flags, archive, cause) => {
  expect(huf(['decompress', '--tar', ...flags], archive)).toMatchObject({
    status: 1,
    err: expect.stringContaining(cause),
  });
  expect(here.scratch.names()).toEqual([]);
});

test.each([
  ['decompress --only a x'],
  ['decompress --tar -c --only a x'],
  ['compress --exclude a x'],
  ['decompress --tar --exclude a x'],
])('huf %s is wrong usage, since a flag would do nothing', (line) =>
  expect(huf(line.split(' ')).status).toBe(2),
);

test('--exclude leaves names out of --tar and -r, at any depth', () => {
  plant([
    'p/a.txt',
    'p/a.log',
    'p/node_modules/x',
    'p/src/node_modules/y',
    'p/src/b.log',
    'p/src/my_node_modules',
  ]);
  const flags = ['--exclude', 'node_modules', '--exclude', '*.log'];
  huf(['compress', '--tar', 'p', ...flags]);
  expect(JSON.parse(huf(['list', '--json', 'p.tar.huf']).out).entries.map((entry) => entry.path)).toEqual([
    'p/',
    'p/a.txt',
    'p/src/',
    'p/src/my_node_modules',
  ]);
  huf(['compress', '-r', 'p', '--output-dir', 'out', ...flags]);
  expect(namesUnder('out/p')).toEqual(['a.txt.huf', 'src', 'src/my_node_modules.huf']);
});

test.each(['--tar', '-r'])('with %s, a pattern that matches nothing is named', (way) => {
  plant(['p/a', 'p/logs/b', 'p/c']);
  const { status, err } = huf(['compress', way, 'p', '--exclude', 'logs/', '--exclude', 'c']);
  expect([status, err.match(/^huf: .*/gm)]).toEqual([
    0,
    ['huf: --exclude logs/ matched nothing. Try --exclude logs'],
  ]);
});

testUnless(offLinux('it needs GNU tar'))('a pattern matches what it matches in GNU tar', () => {
  plant(['p/a/b/c.log', 'p/a/.x.log', 'p/b/A', 'p/ab/[b]', 'p/a*/1', 'p/{a,b}/-']);
  const listed = (flags: string) =>
    shell(`tar -cf - ${flags} p | tar -t`)
      .stdout.split('\n')
      .filter(Boolean)
      .map((name) => name.replace(/\/$/, ''))
      .sort();
  const all = listed('');
  for (const pattern of String.raw`a a/b a/ /a ./p/a p/a *.log a*log a?b ? [ab] [!a] [^a-b] []b] \[b] a\* [[:upper:]] [[:digit:]-] {a,b} [ p/*/b .* A`.split(
    ' ',
  ))
    expect([pattern, all.filter((name) => !new Exclusion([pattern]).has(name))]).toEqual([
      pattern,
      listed(`--exclude='${pattern}'`),
    ]);
});

test('the pattern for one path matches nothing else', () => {
  const paths = ['/p/[a]*', '/p/[a]*/x', '/p/a', '/p/[a]b', '/p/q/p/[a]*'];
  expect(paths.filter(new Exclusion([patternFor(paths[0])]).has)).toEqual(paths.slice(0, 2));
});

test('the tree adds up its folders, and is searched in any letter case', () => {
  const tree = new ArchiveTree(listArchive(source()).entries);
  const lines = ({ first }) => first.map((item) => `${item.path} ${item.kind} ${item.files} ${item.bytes}`);
  expect(lines(tree.inside(''))).toEqual(['p folder 5 20']);
  expect(lines(tree.inside('p'))).toEqual([
    'p/src folder 2 9',
    'p/src2 folder 1 4',
    'p/link link 1 0',
    'p/old file 1 7',
  ]);
  expect([lines(tree.search('MÀIN')), lines(tree.search('*.ts')), tree.search('src/').count]).toEqual([
    ['p/src/Main.ts file 1 4'],
    ['p/src/Main.ts file 1 4'],
    2,
  ]);
});

test('without a disk, a file comes out as it is and a folder as a zip', async () => {
  const unzipped = async ({ contents }) =>
    Object.entries(unzipSync(new Uint8Array(await contents.arrayBuffer())))
      .map(([name, bytes]) => `${name} ${Buffer.from(bytes)}`)
      .sort();
  expect(await takeOut(source(), 'p/src/same', 100).contents.text()).toBe('first');
  expect(await unzipped(takeOut(source(), 'p/src2', 100))).toEqual(['src2/b data']);
  const all = takeOut(source(), null, 100);
  expect(await unzipped(all)).toEqual([
    'p/ ',
    'p/old second!',
    'p/src/ ',
    'p/src/Main.ts data',
    'p/src/same first',
    'p/src2/b data',
  ]);
  expect(all.omissions).toEqual([
    { path: 'p/link', reason: expect.stringContaining('a link to old'), isLoss: true },
  ]);
  expect(() => takeOut(source(), null, 19)).toThrow('the limit in a browser');
  expect(() => takeOut(new MemorySource(ARCHIVE.subarray(0, -1)), 'p/old', 100)).toThrow('cut short');
});

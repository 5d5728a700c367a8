// huf in gzip's place.
import {
  appendFileSync,
  closeSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { expandPattern } from '../../../electron/cli/operands';
import { writeFully } from '../../../electron/jobs/descriptors';
import { fs } from '../../../electron/jobs/fs';
import { compress, decompress } from '../../../shared';
import { HUF, useScratch } from '../../support/huf';
import { prose, randomBytes } from '../../support/inputs';
import { onWindows, testUnless } from '../../support/platform';
import { digest } from '../../support/verdict';

const here = useScratch();
const { huf, shell } = here;
const read = (name: string) => readFileSync(here.scratch.path(name));
const text = prose(20_000);
const withBash = testUnless(onWindows('it needs bash'));
const onLinux = testUnless(process.platform !== 'linux' && "it needs Linux's tools or names");

afterEach(() => vi.restoreAllMocks());

test('with no command it is a filter, and with a file it keeps the source', () => {
  expect(digest(huf(['-d'], huf([], text).bytes).bytes)).toBe(digest(text));
  here.scratch.write('a', text);
  expect(huf(['a']).status).toBe(0);
  expect(huf(['a.huf'])).toMatchObject({ status: 0, err: expect.stringContaining('a .huf already') });
  expect([here.scratch.names(), digest(huf(['-dc', 'a.huf']).bytes), huf(['-t', 'a.huf']).out]).toEqual([
    ['a', 'a.huf'],
    digest(text),
    'a.huf: OK\n',
  ]);
});

test.each([
  ['-6', 'huffman'],
  ['--fast', 'huffman'],
  ['-7', 'smallest'],
  ['--best', 'smallest'],
  ['-9 -1', 'huffman'],
  ['compress -9c', 'smallest'],
])('%s means %s', (flags, method) =>
  expect(digest(huf(flags.split(' '), text).bytes)).toBe(digest(compress(text, { method }))),
);

test.each([
  'missing',
  '-x',
  '-0',
  '-10',
  'decompress -5',
  'test -1.5',
  'info -5',
  '-f compress',
  '--rm -c a',
  '-r -o b a',
])('"huf %s" is wrong usage', (line) => expect(huf(line.split(' '))).toMatchObject({ status: 2, out: '' }));

onLinux('tar uses it both ways, and on a terminal it prints help', () => {
  here.scratch.write('huf', `#!/bin/sh\nexec "${process.execPath}" "${HUF}" "$@"\n`);
  here.scratch.write('a', text);
  const script = `chmod +x huf; tar -I './huf -9' -cf t.huf a && mkdir out && tar -I ./huf -xf t.huf -C out && cmp a out/a`;
  expect(shell(script)).toMatchObject({ status: 0, stderr: '' });
  expect(shell('script -qec ./huf /dev/null').stdout).toContain('Usage: huf');
});

test('-r goes through folders, and --rm removes only what has a whole result', () => {
  mkdirSync(here.scratch.path('d/e'), { recursive: true });
  here.scratch.write('d/e/a', text);
  here.scratch.write('d/bad.huf', compress(text).subarray(0, 99));
  const listing = () => readdirSync(here.scratch.path('d'), { recursive: true }).sort();
  expect([huf(['-r', '--rm', 'd']).status, listing()]).toEqual([0, ['bad.huf', 'e', join('e', 'a.huf')]]);
  expect([huf(['-dr', '--rm', 'd']).status, listing()]).toEqual([1, ['bad.huf', 'e', join('e', 'a')]]);
  expect(digest(read('d/e/a'))).toBe(digest(text));
});

onLinux('-r leaves links alone and takes a name that is not UTF-8, which an argument cannot be', () => {
  mkdirSync(here.scratch.path('d'));
  const name = Buffer.concat([Buffer.from(here.scratch.path('d/é')), Buffer.of(0xe9)]);
  writeFileSync(name, text);
  symlinkSync('..', here.scratch.path('d/up'));
  expect(shell("huf d/é$'\\xe9'").stderr).toContain('not valid UTF-8, so it cannot be passed as an argument');
  expect(huf(['-r', '--rm', 'd'])).toMatchObject({
    status: 0,
    err: expect.stringMatching(/up: Skipped, since it is a link[^]*é\\xe9\.huf/),
  });
  expect([huf(['-dr', 'd']).status, digest(readFileSync(name)), here.scratch.names()]).toEqual([
    0,
    digest(text),
    ['d'],
  ]);
});

withBash('-o writes through a link to standard output, and --rm then keeps the source', () => {
  here.scratch.write('a', text);
  symlinkSync('/dev/fd/1', here.scratch.path('link'));
  expect(shell('huf compress -f --rm a -o link > out')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Kept'),
  });
  expect([
    digest(read('out')),
    lstatSync(here.scratch.path('link')).isSymbolicLink(),
    here.scratch.names(),
  ]).toEqual([digest(compress(text)), true, ['a', 'link', 'out']]);
});

withBash('a stream with no name needs -c or -o, and info reads one', () => {
  expect(shell('huf compress <(echo a)')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Use -c or -o'),
  });
  expect(shell('huf info <(echo abc | huf) --json').stdout).toContain('"originalSize": 4');
});

test('info reads standard input as it would the file', () => {
  const file = compress(randomBytes(20e6));
  const info = (name: string, input?: Uint8Array) => ({
    ...JSON.parse(huf(['info', name, '--json'], input).out),
    file: '',
  });
  expect(info('-', file)).toEqual(info(here.scratch.write('a.huf', file)));
  expect(huf(['info', '-'], file.subarray(0, 18e6)).err).toContain('stops at byte 18,000,000');
});

test('a file that grows on standard input is read to its end', async () => {
  const start = randomBytes(30e6);
  const path = here.scratch.write('log', start);
  const fd = openSync(path, 'r');
  const child = spawn(process.execPath, [HUF], { stdio: [fd, 'pipe', 'inherit'] });
  closeSync(fd);
  // Nobody reads the output yet, so the command cannot have reached the end.
  await once(child.stdout!, 'readable');
  appendFileSync(path, 'more');
  const [pieces, [status]] = await Promise.all([child.stdout!.toArray(), once(child, 'close')]);
  expect([status, digest(decompress(Buffer.concat(pieces)))]).toEqual([0, digest(read('log'))]);
});

test.each(['huffman', 'smallest'])('zeros restore as holes from %s', (method) => {
  const original = Buffer.concat([Buffer.alloc(9e6), text, Buffer.alloc(300_001), text, Buffer.alloc(9e6)]);
  here.scratch.write('disk.huf', compress(original, { method }));
  expect([huf(['-d', 'disk']).status, digest(read('disk'))]).toEqual([0, digest(original)]);
  if (process.platform === 'linux')
    expect(statSync(here.scratch.path('disk')).blocks * 512).toBeLessThan(1e6);
});

test('patterns expand as on Windows', () => {
  for (const name of ['a.txt', 'B.TXT', 'c.txt.huf', 'a(1).md']) here.scratch.write(name, '');
  const expand = (pattern: string) =>
    expandPattern(here.scratch.path(pattern)).map((path) => path.slice(here.scratch.folder.length + 1));
  expect(['*.txt', '?(1).*', '*.zip'].map(expand)).toEqual([['B.TXT', 'a.txt'], ['a(1).md'], ['*.zip']]);
});

test("Windows's EOF on a write is a closed pipe", () => {
  vi.spyOn(fs, 'writevSync').mockImplementation(() => {
    throw Object.assign(new Error(), { code: 'EOF' });
  });
  expect(() => writeFully(99, [text])).toThrow(expect.objectContaining({ code: 'EPIPE' }));
});

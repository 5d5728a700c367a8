import { linkSync, readFileSync, rmSync, statSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, test, vi } from 'vitest';
import { version } from '../../../package.json';
import { compress } from '../../../shared';
import { useScratch } from '../../support/huf';
import { alice, prose, randomBytes, skewedBytes } from '../../support/inputs';
import { offLinux, onWindows, testUnless } from '../../support/platform';
import { digest } from '../../support/verdict';

const here = useScratch();
const { huf, start, shell } = here;
const read = (name: string) => readFileSync(here.scratch.path(name));
const large = Buffer.concat([prose(3e6), Buffer.alloc(2e6), randomBytes(1e6), skewedBytes(3e6)]);

test.each(['book.txt', 'with space 😀.txt', '-dash', 'app.asar'])(
  '%s goes there and back, and the source stays',
  (name) => {
    here.scratch.write(name, alice());
    expect(huf(['compress', '--', name])).toMatchObject({
      status: 0,
      out: '',
      err: expect.stringMatching(/^Saved .*\.huf, \d+% smaller\n$/),
    });
    expect(here.scratch.names()).toEqual([name, `${name}.huf`]);
    rmSync(here.scratch.path(name));
    expect(huf(['decompress', '-q', '--', `${name}.huf`])).toMatchObject({ status: 0, err: '' });
    expect(digest(read(name))).toBe(digest(alice()));
  },
);

test('a name of the greatest length works', () => {
  here.scratch.write('n'.repeat(255), 'text');
  expect(huf(['compress', 'n'.repeat(255)]).status).toBe(0);
  expect(huf(['decompress', '-c', here.scratch.names().find((name) => name.endsWith('.huf'))!]).out).toBe(
    'text',
  );
});

test.each(['huffman', 'smallest'] as const)(
  '%s gives the same bytes for any threads and any arrival',
  async (method) => {
    const expected = compress(large, { method });
    here.scratch.write('large', large);
    here.scratch.write('large.huf', expected);
    for (const threads of ['1', '2', '5']) {
      expect(digest(huf(['compress', '-c', '--method', method, '--threads', threads, 'large']).bytes)).toBe(
        digest(expected),
      );
      expect(digest(huf(['decompress', '-c', '--threads', threads, 'large.huf']).bytes)).toBe(digest(large));
    }
    const { child, ended } = start(['compress', '--method', method]);
    const output = child.stdout.toArray();
    for (let at = 0; at < large.length; at += 700_001)
      await setTimeout(10, child.stdin.write(large.subarray(at, at + 700_001)));
    child.stdin.end();
    expect([await ended, digest(Buffer.concat(await output))]).toEqual([
      { status: 0, signal: null, err: '' },
      digest(expected),
    ]);
  },
);

test('several files go on past a failure, and join on standard output', () => {
  here.scratch.write('a', 'first ');
  here.scratch.write('b', 'second');
  expect(huf(['compress', '-q', 'a', 'missing', '.', 'b'])).toMatchObject({
    status: 1,
    err: 'huf: missing: There is no such file.\nhuf: .: It is a folder, not a file. Use --tar to put it into one file, or -r for each of its files.\n',
  });
  expect(huf(['test', 'a.huf', 'b', 'b.huf'])).toMatchObject({
    status: 1,
    out: 'a.huf: OK\nb.huf: OK\n',
    err: 'huf: b: This is not a .huf file.\n',
  });
  expect(shell('huf compress -c a b | huf decompress').stdout).toBe('first second');
});

describe('nothing is lost', () => {
  test('without -f, and with -f when the input is cut short', () => {
    here.scratch.write('book', 'old');
    here.scratch.write('book.huf', compress(large).subarray(0, -100));
    expect(huf(['decompress', 'book.huf'])).toMatchObject({
      status: 1,
      err: 'huf: book.huf: book already exists. Use -f to replace it.\n',
    });
    expect(huf(['decompress', '-f', 'book.huf'])).toMatchObject({
      status: 1,
      err: expect.stringContaining('cut short'),
    });
    expect([here.scratch.names(), String(read('book'))]).toEqual([['book', 'book.huf'], 'old']);
    here.scratch.write('book.huf', compress(Buffer.from('new')));
    expect([huf(['decompress', '-f', 'book.huf']).status, String(read('book'))]).toEqual([0, 'new']);
  });

  test('when the output is the input under any name', () => {
    linkSync(here.scratch.write('a', 'text'), here.scratch.path('b'));
    for (const command of [
      'huf compress -f a -o ./a',
      'huf compress -f a -o b',
      'huf compress -c a >> a',
      'huf compress -f -o a < a',
    ]) {
      expect(shell(command)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('same file as the input'),
      });
    }
    expect(String(read('a'))).toBe('text');
  });

  testUnless(onWindows('a signal from another process cannot be caught on Windows')).each([
    'SIGINT',
    'SIGTERM',
  ] as const)('on %s, even while waiting for input', async (signal) => {
    here.scratch.write('out.huf', 'old');
    const { child, ended } = start(['compress', '-f', '-o', 'out.huf']);
    child.stdin.write(prose(2_200_000));
    await vi.waitUntil(
      () => here.scratch.temporaries().some((name) => statSync(here.scratch.path(name)).size > 0),
      30_000,
    );
    child.kill(signal);
    expect(await ended).toMatchObject({
      signal,
      err: `huf: Stopped by ${signal}. No partial file was left.\n`,
    });
    expect([here.scratch.names(), String(read('out.huf'))]).toEqual([['out.huf'], 'old']);
  });

  testUnless(offLinux('only Linux has /dev/full'))('when the disk has no room', () => {
    here.scratch.write('large', large);
    here.scratch.write('large.huf', 'old');
    expect(shell('huf compress -c large > /dev/full')).toMatchObject({
      status: 1,
      stderr: 'huf: large: The disk is full.\n',
    });
    expect(shell('ulimit -f 1000; huf compress -f large')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('larger than this disk allows'),
    });
    expect([here.scratch.names(), String(read('large.huf'))]).toEqual([['large', 'large.huf'], 'old']);
  });
});

test('a pipe gets only the sound bytes before the first fault', () => {
  const file = Buffer.from(compress(large));
  file[1_000_000] ^= 1;
  file[1_400_000] ^= 1;
  const { status, bytes, err } = huf(['decompress', '--threads', '4'], file);
  expect([status, err]).toEqual([
    1,
    expect.stringMatching(/damaged in block 4, which starts at byte [\d,]+: /),
  ]);
  expect(digest(bytes)).toBe(digest(large.subarray(0, 3 * (512 << 10))));
});

testUnless(onWindows('Windows has no POSIX modes'))(
  'a private file that is replaced from a pipe stays private',
  () => {
    expect(shell('touch out.huf; chmod 600 out.huf; echo text | huf compress -f -o out.huf').status).toBe(0);
    expect(statSync(here.scratch.path('out.huf')).mode & 0o777).toBe(0o600);
  },
);

test('a closed pipe ends the command quietly', async () => {
  here.scratch.write('large.huf', compress(large));
  const { child, ended } = start(['decompress', '-c', 'large.huf']);
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await ended).toEqual({ status: 0, signal: null, err: '' });
});

testUnless(onWindows('Windows has no head command'))('a pipe that head closes does too', () => {
  here.scratch.write('large.huf', compress(large));
  expect(shell('huf decompress -c large.huf | head -c 5 | wc -c')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/5\n$/),
    stderr: '',
  });
});

testUnless(offLinux('it needs the script command of Linux'))(
  'a terminal gets a progress bar, but no binary',
  () => {
    const onTerminal = (command: string) =>
      shell(`script -qec '${command.replaceAll('huf ', '"$HUF_NODE" "$HUF_SCRIPT" ')}' /dev/null`);
    here.scratch.write('zeros.huf', compress(Buffer.alloc(99)));
    expect(onTerminal('huf compress -c zeros.huf')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('not written to a terminal'),
    });
    expect(onTerminal('huf decompress -c zeros.huf')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('binary data'),
    });
    here.scratch.writeEndless('endless');
    expect(onTerminal('timeout --foreground 3 huf compress endless').stdout).toMatch(
      /endless {2}\[[#-]{20}\] \d+% .* left/,
    );
  },
);

test('info reads the headers', () => {
  const file = compress(Buffer.concat([prose(8192), Buffer.alloc(8192)]));
  here.scratch.write('a.huf', file);
  expect(JSON.parse(huf(['info', 'a.huf', '--json']).out)).toEqual({
    file: 'a.huf',
    version: 1,
    method: 'huffman',
    originalSize: 16_384,
    compressedSize: file.length,
    blocks: 2,
    blockTypes: { stored: 0, run: 1, huffman: 1, sorted: 0, planes: 0 },
  });
  expect(huf(['info', 'a.huf']).out).toContain('Blocks      1 run, 1 huffman');
});

test('help and version', () => {
  expect(huf(['--version'])).toMatchObject({ status: 0, out: `${version}\n` });
  expect(huf(['compress', '--help'])).toMatchObject({
    status: 0,
    out: expect.stringContaining('Examples:\n  huf compress'),
  });
});

test.each([
  'squash',
  'compress --method zip',
  'compress --threads 0',
  'compress a b -o c',
  'compress -c -o a',
  'info',
])('"huf %s" is wrong usage', (line) =>
  expect(huf(line.split(' ').filter(Boolean))).toMatchObject({
    status: 2,
    out: '',
    err: expect.not.stringContaining('    at '),
  }),
);

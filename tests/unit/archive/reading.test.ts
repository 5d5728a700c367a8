// Tars as other programs write them.
import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compress } from '../../../shared';
import { nameFromBytes, nameToBytes } from '../../../shared/archive/name-bytes';
import { useScratch } from '../../support/huf';
import { offLinux, testUnless } from '../../support/platform';
import { tarOf } from '../../support/tars';
import { describeTree } from '../../support/trees';

const here = useScratch();
const { huf, shell } = here;
const path = (name: string) => here.scratch.path(name);
const read = (name: string) => readFileSync(path(name), 'utf8');
const restore = (tar: Uint8Array) =>
  huf(['decompress', '--tar', here.scratch.write('in.tar.huf', compress(tar))]);
const withGnuTar = testUnless(offLinux('it needs GNU tar'));

test('a hard link keeps the bytes that its target had then', () => {
  const { status } = restore(tarOf([{ path: 'a', data: 'first' }, 'b = a', { path: 'a', data: 'second' }]));
  expect([status, read('in/a'), read('in/b')]).toEqual([0, 'second', 'first']);
});

test('a tar without its closing blocks restores, with a note', () => {
  expect(restore(tarOf(['p/a']).subarray(0, -1024))).toMatchObject({
    status: 0,
    err: expect.stringContaining('without its closing blocks'),
  });
  expect(read('p/a')).toBe('data');
});

test('a header may have a signed checksum', () => {
  const tar = tarOf(['p/ee']);
  tar.write('é', 2);
  tar.fill(' ', 148, 156);
  const sum = new Int8Array(tar.subarray(0, 512)).reduce((total, byte) => total + byte);
  tar.write(`${sum.toString(8).padStart(6, '0')}\0`, 148);
  expect([restore(tar).status, read('p/é')]).toEqual([0, 'data']);
});

test("macOS's file of a folder's attributes does not put the folder inside another", () => {
  expect(restore(tarOf([{ path: '._essay', data: '\0\x05\x16\x07' }, 'essay/', 'essay/a'])).err).toContain(
    '._essay: Not kept',
  );
  expect(readdirSync(path('essay'))).toEqual(['a']);
  restore(tarOf(['._essay', 'essay/a']));
  expect(readdirSync(path('in')).sort()).toEqual(['._essay', 'essay']);
});

withGnuTar.each([
  '--format=gnu -S',
  '--format=oldgnu -S',
  '--format=posix -S --sparse-version=0.0',
  '--format=posix -S --sparse-version=0.1',
  '--format=posix -S --sparse-version=1.0',
  '--format=posix --pax-option=mtime=86400,exthdr.mtime=0,delete=atime,delete=ctime --mtime=@5',
])('what tar writes with %s restores as tar has it', (flags) => {
  const script = `mkdir p theirs; for at in $(seq 40); do echo $at | dd of=p/holes bs=64K seek=$at status=none; done
    truncate -s 4M p/holes p/void; echo last > p/z; tar ${flags} -cf p.tar p && tar -xf p.tar -C theirs && huf < p.tar | huf -d --tar -o ours`;
  expect(shell(script).status).toBe(0);
  expect(describeTree(path('ours'))).toEqual(describeTree(path('theirs/p')));
});

withGnuTar(
  'a generated tar restores as GNU tar restores it, whole or in part',
  () => {
    const name = fc.constantFrom('p/a', 'p/b', 'p/c', 'p/d/a');
    const entry = fc.record({
      path: name,
      kind: fc.constantFrom('file', 'file', 'link', 'hard-link'),
      pick: fc.nat(),
      mode: fc.constantFrom(0o644, 0o400),
    });
    fc.assert(
      fc.property(fc.array(entry, { minLength: 3, maxLength: 9 }), (drawn) => {
        const entries = drawn.map(({ pick, ...fields }, at) =>
          at === 0 || fields.kind === 'file'
            ? { ...fields, kind: 'file', data: `entry ${at}` }
            : { ...fields, linksTo: fields.kind === 'link' ? `to-${at}` : drawn[pick % at].path },
        );
        for (const old of here.scratch.names()) rmSync(path(old), { recursive: true });
        mkdirSync(path('theirs'));
        here.scratch.write(
          'p.tar.huf',
          compress(readFileSync(here.scratch.write('p.tar', tarOf(['p/', 'p/d/', ...entries])))),
        );
        const only = entries.at(-1)!.path;
        const script = `tar --delay-directory-restore -xf p.tar -C theirs && huf -d --tar p.tar.huf && huf -d --tar p.tar.huf --only ${only} -o part`;
        expect(shell(script).status).toBe(0);
        expect(describeTree(path('p'))).toEqual(describeTree(path('theirs/p')));
        const contents = (root: string) => describeTree(path(root), only.slice(2))[0].split(' ').at(-1);
        expect(contents('part')).toBe(contents('theirs/p'));
      }),
      { numRuns: fc.readConfigureGlobal().numRuns! / 10 },
    );
  },
  60_000,
);

testUnless(offLinux('it needs its names and its limit'))(
  'a folder named c:, and the longest path, come back',
  () => {
    const deep = `${`${'d'.repeat(200)}/`.repeat(20)}${'f'.repeat(60)}`;
    const script = `mkdir -p c:/${deep.slice(0, -60)}; echo deep > c:/${deep}; chmod 500 c:/d*/d*/d*/d*/d*; huf -q --tar c: && huf -qd --tar c:.tar.huf -o b && cat b/${deep}
    stat -c %a b/d*/d*/d*/d*/d*; huf -d --tar c:.tar.huf; ls; chmod -R u+w .; rm -r b c:`;
    const { stdout, stderr } = shell(script);
    expect([stdout, stderr]).toEqual([
      'deep\n500\nb\nc:\nc:.tar.huf\n',
      expect.stringMatching(/^[^\n]*c: already exists[^\n]*\n$/),
    ]);
  },
);

test('huf test says whether it checked the tar inside', () => {
  const check = (contents: Uint8Array) => huf(['test', here.scratch.write('a.tar.huf', compress(contents))]);
  const tar = tarOf(['p/', 'p/a']);
  expect(check(tar)).toMatchObject({
    status: 0,
    out: expect.stringMatching(/huf: OK\n$/),
    err: expect.stringContaining('checked too: 1 file in 1 folder'),
  });
  expect(check(tar.subarray(0, 1026))).toMatchObject({
    status: 1,
    out: '',
    err: expect.stringContaining('cut short'),
  });
  expect(check(Buffer.from('text'))).toMatchObject({
    status: 0,
    err: expect.stringContaining('Only the .huf was checked'),
  });
});

test('a name of any bytes gives the same bytes back, and one in UTF-8 is its text', () => {
  fc.assert(
    fc.property(fc.uint8Array(), fc.string({ unit: 'binary' }), (bytes, text) => {
      expect(nameToBytes(nameFromBytes(bytes))).toEqual(bytes);
      expect(nameFromBytes(Buffer.concat([Buffer.from(`\ufeff${text}`), Buffer.of(0xff)]))).toBe(
        `\ufeff${text}\udcff`,
      );
    }),
  );
});

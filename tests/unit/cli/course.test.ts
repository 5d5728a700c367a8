import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { MemorySource } from '../../../shared/codec/byte-source';
import { classify } from '../../../shared/app/files/classify';
import { KNOWN } from '../../support/course';
import { useScratch } from '../../support/huf';

const here = useScratch();

test.each(KNOWN)(
  'a %s file is restored from a pipe, and known when dropped (%#)',
  async (_, content, bytes) => {
    expect(here.huf(['-d'], bytes)).toMatchObject({
      status: 0,
      out: content,
      err: expect.stringMatching(/no checksum/),
    });
    expect(classify({ name: 'unnamed', source: new MemorySource(bytes) } as never)).toMatchObject({
      kind: 'decompress',
    });
  },
);

test.each(['huf', 'hf', 'huff', 'hbt'])(
  '.%s is dropped from the name, and --rm keeps the file',
  (extension) => {
    const name = `go.${extension}`;
    here.scratch.write(name, KNOWN[2][2]);
    expect(here.huf(['decompress', '--rm', name])).toMatchObject({
      status: 0,
      err: expect.stringMatching(/Kept.*no checksum/),
    });
    expect(here.scratch.names()).toEqual(['go', name]);
    expect(readFileSync(here.scratch.path('go'), 'utf8')).toBe(KNOWN[2][1]);
  },
);

test.each([0, 2])('a faulty file is refused with its cause, and leaves nothing (%#)', (index) => {
  here.scratch.write('go.huf', KNOWN[index][2].subarray(0, -1));
  for (const command of ['decompress', 'test'])
    expect(here.huf([command, 'go.huf'])).toMatchObject({
      status: 1,
      err: expect.stringMatching(/first fault.*huf inspect/),
    });
  expect(here.scratch.names()).toEqual(['go.huf']);
});

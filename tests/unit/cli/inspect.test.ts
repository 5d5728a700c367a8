import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { compress } from '../../../shared';
import { useScratch } from '../../support/huf';
import { prose } from '../../support/inputs';
import { inspect } from '../../support/inspect';

const here = useScratch();
const { huf } = here;
const fixture = (name: string) => fileURLToPath(new URL(`../../fixtures/${name}`, import.meta.url));
const PURDUE = Buffer.from(
  '27000000000000000a000000000000000d000000000000003cfbc6b9202c8b265c39582cdece07',
  'hex',
);

test('the JSON of version 1 keeps its fields', () => {
  const { findings, facts, ...golden } = JSON.parse(
    readFileSync(fixture('exports/inspection-1.json'), 'utf8'),
  );
  const printed = JSON.parse(huf(['inspect', '-', '--json'], PURDUE).out);
  expect(printed).toMatchObject(golden);
  expect([typeof printed.facts, Array.isArray(printed.findings)]).toEqual([
    typeof facts,
    Array.isArray(findings),
  ]);
  expect(printed.tables[0]).toMatchObject({ kind: 'bytes', bits: 37, optimalBits: 37 });
});

test.each([
  ['huffman', 'bytes'],
  ['smallest', 'ranks'],
])('our own %s has tables of %s', (method, kind) => {
  const file = compress(prose(30_000), { method });
  expect(inspect(file).fault).toBeNull();
  const { format, tables } = JSON.parse(huf(['inspect', here.scratch.write('a', file), '--json']).out);
  expect([format, tables[0].kind]).toEqual(['huf', kind]);
});

test.each(['blocks', 'members', 'empty', 'sorted-tables'])(
  'every bit of golden/%s.huf is accounted for',
  (name) => {
    expect(inspect(readFileSync(fixture(`golden/${name}.huf`))).spent.unread).toBe(0);
  },
);

test('a fault prints what was read before it, and exits 1', () => {
  const cut = here.scratch.write('cut.gz', gzipSync(prose(300_000)).subarray(0, 50_000));
  expect(huf(['inspect', cut])).toMatchObject({
    status: 1,
    out: expect.stringMatching(/Block 1[^]*copy 11 to 12 bytes/),
    err: expect.stringContaining('cut.gz: '),
  });
  expect(JSON.parse(huf(['inspect', cut, '--json']).out).fault.code).toBe('damaged');
  expect(huf(['inspect', '-'], 'words')).toMatchObject({ status: 1, out: '' });
});

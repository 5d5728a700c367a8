import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MemorySource } from '../../../shared/codec/byte-source';
import { spending } from '../../../shared/foreign/description';
import { Inspection } from '../../../shared/foreign/inspection';
import { JPEG } from '../../../shared/foreign/jpeg/reader';
import { CORPUS } from '../../support/inputs';
import { inspect } from '../../support/inspect';
import {
  data,
  frame,
  heat,
  jpeg,
  jpegFixture,
  scan,
  segment,
  SOUND_JPEGS,
  table,
  total,
} from '../../support/jpeg';

const tablesOf = (name: string) => inspect(jpegFixture(name)).parts[0].tables;

function expectSound(file: Uint8Array): void {
  const { fault, findings, spent, parts } = inspect(file);
  expect([fault, findings, spent.unread]).toEqual([null, [], 0]);
  for (const part of parts) {
    expect(total(heat(part).bits)).toBe(part.spent.codes + part.spent.extra);
    for (const { bits, optimalBits } of part.tables) expect(optimalBits).toBeLessThanOrEqual(bits);
  }
}

test.each(SOUND_JPEGS)('%s is read to its end', (name) => expectSound(jpegFixture(name)));

for (const name of ['fireworks.jpeg', '../samples/testorig.jpg', '../samples/monkey12.jpg']) {
  const path = join(CORPUS ?? '', name);
  test.skipIf(!CORPUS || !existsSync(path))(`${name} is read to its end`, () =>
    expectSound(readFileSync(path)),
  );
}

test('optimising changes no count, and does no better than the best tables', () => {
  const [before, after] = [tablesOf('baseline'), tablesOf('optimized')];
  expect(before.map(({ title }) => title)).toEqual([
    'DC of Y',
    'DC of Cb and Cr',
    'AC of Y',
    'AC of Cb and Cr',
  ]);
  expect(after.map(({ counts }) => counts)).toEqual(before.map(({ counts }) => counts));
  before.forEach(({ optimalBits }, at) => expect(optimalBits).toBeLessThanOrEqual(after[at].bits));
});

test('the standard table has the codes of T.81, table K.5', () => {
  const ac = tablesOf('baseline')[2];
  const codes = Object.fromEntries(ac.codes().map(({ symbol, code }) => [ac.label(symbol), code]));
  expect(codes).toMatchObject({ EOB: '1010', '0/1': '00', ZRL: '11111111001', '15/10': '1111111111111110' });
  expect(ac.meaning(0x23)).toBe('2 zeros, then a 3-bit value');
});

test('a progressive scan lists only the tables that it uses', () => {
  const { parts } = inspect(jpegFixture('progressive'));
  expect(parts.map(({ tables }) => tables.length)).toEqual([2, 1, 1, 1, 1, 1, 0, 1, 1, 1]);
  expect(parts[1].summary).toBe('AC 1 to 5 of Y, down to bit 2, 35 blocks');
});

test('every bit goes to its own account', () => {
  const pieces = [table(0, [8]), table(0x10, [0]), segment(0xdd, 0, 1), scan()];
  const blocks = [data('0 11111111 0'), [0xff, 0xff, 0xd0], data('0 00000000 0'), [7]];
  const { spent, findings } = inspect(
    Uint8Array.of(...jpeg(frame({ width: 16 }), ...pieces, ...blocks), 1, 2, 3),
  );
  expect(spent).toEqual(
    spending({ headers: 8 * 35, tables: 8 * 44, codes: 4, extra: 16, padding: 28, unread: 24 }),
  );
  expect(findings.map(({ text }) => text).join()).toMatch(/1 stray byte.*3 bytes after/);
});

test('a stuffed byte is padding, and 12-bit samples have no picture', () => {
  const file = jpeg(
    frame({ marker: 0xc1, precision: 12 }),
    table(0, [15]),
    table(0x10, [0]),
    scan(),
    data(`0 ${'1'.repeat(15)} 0`),
  );
  const [part] = inspect(file).parts;
  expect(part.spent).toMatchObject({ codes: 2, extra: 15, padding: 15 });
  expect(heat(part).picture).toBeNull();
});

test("a subsampled block's bits are shared among its cells", () => {
  const file = jpeg(
    frame({ width: 16, factors: [0x21, 0x11] }),
    table(0, [0, 4]),
    table(0x10, [0]),
    scan(undefined, [1, 2]),
    data('00 1011110 1000000'),
  );
  expect(heat(inspect(file).parts[0])).toMatchObject({
    bits: Uint32Array.of(5, 11),
    columns: 2,
    cell: { width: 8, height: 8 },
  });
});

test('factors that do not divide make larger cells', () => {
  const file = jpeg(
    frame({ width: 48, factors: [0x31, 0x21] }),
    table(0, [0]),
    table(0x10, [0]),
    scan(undefined, [2]),
    data('00 00 00 00'),
  );
  expect(heat(inspect(file).parts[0])).toMatchObject({
    bits: Uint32Array.of(4, 4),
    cell: { width: 24, height: 8 },
  });
});

test('a thumbnail is passed over, and the picture loses its Exif segment', () => {
  const plain = jpegFixture('baseline');
  const { parts } = inspect(jpeg(segment(0xe1, ...jpegFixture('grey')), [...plain.subarray(2, -2)]));
  expect(parts).toHaveLength(1);
  expect(heat(parts[0]).picture).toEqual(Uint8Array.from(plain));
});

test('it yields inside a scan, while others move the source', () => {
  const blocks = Array<number>(256 * 1024).fill(0);
  const source = new MemorySource(
    jpeg(frame({ width: 8192, height: 8192 }), table(0, [0]), table(0x10, [0]), scan(), blocks),
  );
  let pauses = 0;
  const { fault } = new Inspection(JPEG, source).advance(() => ((source.position = pauses++), false));
  expect(fault).toBeNull();
  expect(pauses).toBeGreaterThan(100);
});

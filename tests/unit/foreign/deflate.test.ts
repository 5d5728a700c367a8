import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { constants, deflateSync, gzipSync, inflateSync } from 'node:zlib';
import { Zip, ZipDeflate, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { MemorySource } from '../../../shared/codec/byte-source';
import { crc32 } from '../../../shared/codec/crc32';
import { findReader } from '../../../shared/foreign/readers';
import { pack, png, textOf } from '../../support/deflate';
import { CORPUS, prose, randomBytes } from '../../support/inputs';
import { inspect } from '../../support/inspect';

type Fields = Parameters<typeof pack>;
const TEXT = Buffer.from(prose(9000));
const SAMPLES = CORPUS ? join(CORPUS, '../samples') : '';
const concat = (...pieces: Uint8Array[]) => Buffer.concat(pieces);
const zlibOf = (...fields: Fields) => concat(Buffer.of(0x78, 1), pack(...fields));

function edited(file: Uint8Array, at: number, ...bytes: number[]) {
  const copy = Buffer.from(file);
  copy.set(bytes, at < 0 ? copy.length + at : at);
  return copy;
}

function expectText(file: Uint8Array, text: Uint8Array) {
  const inspection = inspect(file);
  expect(inspection.fault).toBeNull();
  expect(textOf(inspection.parts).equals(text)).toBe(true);
  return inspection;
}

test.each([{ level: 0 }, { level: 2 }, { memLevel: 1 }, { windowBits: 9 }, { strategy: constants.Z_FIXED }])(
  'inflates what zlib wrote with %o',
  (options) => {
    for (const text of [Buffer.of(), concat(TEXT, randomBytes(70_000), Buffer.alloc(5000, 'abc'), TEXT)])
      for (const write of [gzipSync, deflateSync]) expectText(write(text, options), text);
  },
);

test('pages deep in a large file come from checkpoints', () => {
  const text = Buffer.alloc(7_000_000, prose(20_011));
  let start = 0;
  for (const part of inspect(gzipSync(text, { memLevel: 9 })).parts) {
    const detail = part.detail!(Infinity);
    if (detail.kind !== 'text') throw new Error('not text');
    start += detail.offset;
    expect(text.subarray(start, (start += detail.bytes.length)).equals(detail.bytes)).toBe(true);
  }
  expect(start).toBe(text.length);
});

test('stretches name the symbols that were counted', () => {
  const [{ tables, spent, detail }] = inspect(gzipSync(TEXT.subarray(0, 2000))).parts;
  expect(tables.map(({ kind }) => kind)).toEqual(['code-length', 'literal-length', 'distance']);
  expect(tables[1].meaning(265)).toBe('copy 11 to 12 bytes');
  const page = detail!(0);
  const uses = page.kind === 'text' ? page.stretches.flatMap(({ uses }) => uses) : [];
  const extra = page.kind === 'text' ? page.stretches.reduce((sum, { bits }) => sum + bits, 0) : 0;
  const codes = uses.map(([at, used]) => tables[at].codes().find(({ symbol }) => symbol === used)!.code);
  expect(extra - codes.join('').length).toBe(spent.extra);
});

/** A dynamic block whose code-length codes are 00 for 1, 01 for 2, 10 for a repeat and 11 for many zeros. */
const dynamic = (literals: number, distances: number): Fields => [
  '101',
  [literals - 257, 5],
  [distances - 1, 5],
  [14, 4],
  ...Array.from({ length: 18 }, (_, at): [number, number] => [[0, 2, 15, 17].includes(at) ? 2 : 0, 3]),
];
const zeros = (count: number): Fields => ['11', [count - 11, 7]];
const NO_LITERALS = [...zeros(138), ...zeros(118)];

test.each<[string, Fields]>([
  ['one distance code', [...dynamic(257, 1), ...NO_LITERALS, '00', '00', '0']],
  [
    'no distance code, by a repeat across the tables',
    [...dynamic(267, 1), ...NO_LITERALS, '00', ...zeros(11), '0'],
  ],
])('accepts %s', (_, fields) => {
  const file = concat(zlibOf(...fields), Buffer.of(0, 0, 0, 1));
  expect(expectText(file, inflateSync(file)).parts[0].tables).toHaveLength(3);
});

const GZIP = gzipSync(TEXT);
const ZIP = Buffer.from(zipSync({ a: TEXT, b: [TEXT, { level: 0 }] }));
const LIST = ZIP.indexOf('PK\x01\x02');
const PICTURE = png(89, 100, deflateSync(TEXT));

test.each<[string, Uint8Array]>([
  ['type 3', zlibOf('111')],
  ['complement', zlibOf('10000000', [1, 16], [1, 16])],
  ['ends too soon', zlibOf('110')],
  ['no literal or length', zlibOf('110', '11000110')],
  ['no distance', zlibOf('110', '0000001', '11110')],
  ['before the start', zlibOf('110', '0000001', '00000')],
  ['more symbols', zlibOf(...dynamic(287, 1))],
  ['before it has given', zlibOf(...dynamic(257, 1), '1000')],
  ['past the last', zlibOf(...dynamic(257, 1), ...zeros(138), ...zeros(138))],
  ['no code for its end', zlibOf(...dynamic(257, 1), ...zeros(138), ...zeros(120))],
  ['incomplete', zlibOf(...dynamic(257, 1), ...NO_LITERALS, '01', '00')],
  ['more codes', zlibOf(...dynamic(259, 1), ...NO_LITERALS, '00000000')],
  ['dictionary', deflateSync(TEXT, { dictionary: TEXT })],
  ['Adler-32', edited(deflateSync(TEXT), -2, 0, 0)],
  ['method 7', edited(GZIP, 2, 7)],
  ['flags', edited(GZIP, 3, 0x80)],
  ['header does not match', edited(GZIP, 3, 2)],
  ['CRC-32', edited(GZIP, -8, 0, 0)],
  ['declared', edited(GZIP, -1, 1)],
  ['expands', concat(...Array(150).fill(gzipSync(Buffer.alloc(1 << 20))))],
  ['a is encrypted', edited(zipSync({ a: TEXT }), -22 - 47 + 8, 1)],
  ['overlap', edited(ZIP, LIST + 47 + 42, 0, 0)],
  ['limit', edited(ZIP, LIST + 27, 0xff)],
  ['a: There is more data', edited(ZIP, LIST + 25, 0)],
  ['missing', ZIP.subarray(0, LIST)],
  ['missing', edited(ZIP.subarray(0, LIST), 20, 1)],
  ['pixels', png(1e6, 1e6, deflateSync(''))],
  ['no picture data', png(1, 1, Buffer.of())],
  ['IDAT chunk does not match', edited(PICTURE, -14, 0, 0)],
  ['ends inside', PICTURE.subarray(0, 500)],
])('says "%s"', (reason, file) => expect(inspect(file).fault?.message).toContain(reason));

test('a file that is cut short keeps what came before', () => {
  for (const file of [GZIP, ZIP, PICTURE]) {
    const text = textOf(inspect(file.subarray(0, 900)).parts);
    expect(text.length).toBeGreaterThan(500);
    expect(text).toEqual(TEXT.subarray(0, text.length));
  }
});

test('gzip has optional fields, members and trailing zeros', () => {
  const header = concat(edited(GZIP.subarray(0, 10), 3, 30), Buffer.from('\x02\0xyname\0comment\0'));
  const file = concat(header, pack([crc32(header), 16]), GZIP.subarray(10), GZIP, Buffer.alloc(9));
  expect(expectText(file, concat(TEXT, TEXT)).facts.get('Name')).toBe('name');
});

test('zip has bytes before it, descriptors and zip64', () => {
  const { parts, spent } = expectText(concat(Buffer.from('#!sh\n'), ZIP), concat(TEXT, TEXT));
  expect([parts.map(({ within }) => within), spent.unread]).toEqual([['a', 'b'], 40]);

  const pieces: Uint8Array[] = [];
  const [zip, entry] = [new Zip((_, piece) => pieces.push(piece)), new ZipDeflate('a')];
  zip.add(entry);
  entry.push(TEXT, true);
  zip.end();
  expect(expectText(concat(...pieces), TEXT).spent.unread).toBe(0);

  const one = Buffer.from(zipSync({ a: TEXT }));
  const list = one.indexOf('PK\x01\x02');
  const wide = (...values: number[]) => Buffer.from(BigUint64Array.from(values, BigInt).buffer);
  const record = edited(one.subarray(list, -22), 24, 255, 255, 255, 255, 1, 0, 12);
  const end = concat(Buffer.from('PK\x06\x06'), wide(44), Buffer.alloc(12), wide(1, 1, 59, list));
  const locator = concat(Buffer.from('PK\x06\x07\0\0\0\0'), wide(list + 59), pack([1, 32]));
  const last = Buffer.from(one.subarray(-22)).fill(255, 8, 20);
  expectText(
    concat(one.subarray(0, list), record, Buffer.of(1, 0, 8, 0), wide(TEXT.length), end, locator, last),
    TEXT,
  );
});

test.each([
  ['encrypted', 8, 1],
  ['bzip2', 10, 12],
])('zip reads on past an entry that is %s', (word, at, value) => {
  expect(expectText(edited(ZIP, LIST + at, value), TEXT).findings[0].text).toContain(word);
});

test('PNG may have chunks of one byte', () => void expectText(png(89, 100, deflateSync(TEXT), 1), TEXT));

test.each(['x^', 'x^2 + y^2 = 1\n', 'x = 1', 'HKEY', `x^${TEXT}`])('text %# is not zlib', (text) => {
  expect(findReader(new MemorySource(Buffer.from(text)))?.format).not.toBe('zlib');
});

test.skipIf(!existsSync(SAMPLES))('PngSuite inflates as zlib has it', () => {
  for (const name of readdirSync(SAMPLES).filter((name) => name.endsWith('.png'))) {
    const file = readFileSync(join(SAMPLES, name));
    const data: Buffer[] = [];
    for (let at = 8; at < file.length; at += 12 + file.readUInt32BE(at))
      if (file.toString('latin1', at + 4, at + 8) === 'IDAT')
        data.push(file.subarray(at + 8, at + 8 + file.readUInt32BE(at)));
    expectText(file, inflateSync(concat(...data)));
  }
});

test('the sound entries of a zip are shown after damaged ones, with every bit accounted for', () => {
  const text = TEXT.subarray(0, 3000);
  const zip = Buffer.from(zipSync({ first: text, second: text, third: text, fourth: text }));
  for (const name of ['first', 'third']) zip[zip.indexOf(name) + 200] ^= 0x55;
  const { parts, fault, findings } = inspect(zip);
  expect(fault).toMatchObject({ code: 'damaged', message: expect.stringMatching(/^first: /) });
  expect(parts.map(({ within }) => within)).toEqual(expect.arrayContaining(['second', 'fourth']));
  expect(findings).toEqual([
    { tone: 'bad', text: expect.stringMatching(/^third: /) },
    { tone: 'good', text: expect.stringMatching(/^Every other entry/) },
  ]);
});

test.each([8312, 376, 40_056, 55_928])(
  'a file that starts with the length %i is not taken for zlib',
  (length) => {
    const file = Buffer.concat([
      Buffer.alloc(8),
      Buffer.from('{"weights":'.padEnd(length)),
      Buffer.alloc(500, 1),
    ]);
    file.writeUInt32LE(length);
    expect(() => inspect(file)).toThrow('It is not a .huf');
  },
);

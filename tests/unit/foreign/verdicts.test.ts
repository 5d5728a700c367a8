// What is said of files that are easy to misjudge.
import { deflateSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { crc32 } from '../../../shared/codec/crc32';
import { writeCourse } from '../../support/course';
import { png } from '../../support/deflate';
import { prose, randomBytes } from '../../support/inputs';
import { inspect } from '../../support/inspect';
import { data, frame, jpeg, jpegFixture, scan, segment, table } from '../../support/jpeg';

function said(...pieces: Uint8Array[]) {
  const { reader, findings, fault } = inspect(Buffer.concat(pieces));
  return [
    reader.title,
    ...findings.map(({ text }) => text),
    fault ? `${fault.code}: ${fault.message}` : 'sound',
  ].join('\n');
}

const latin = (text: string) => Buffer.from(text, 'latin1');

describe('zip', () => {
  const inner = zipSync({ 'inner.txt': prose(500) });

  test('one that is cut just after a stored zip is not taken for that zip', () => {
    const outer = zipSync({ 'inner.zip': [inner, { level: 0 }], big: randomBytes(50_000) }).subarray(0, 9000);
    expect(said(outer)).toContain('damaged: It is cut short');
    expect(inspect(outer).parts[0].within).toBe('inner.zip');
  });

  test('one inside something else is said to be', () => {
    expect(said(Buffer.alloc(512, 'tar'), inner, Buffer.alloc(1024))).toMatch(
      /^A zip inside another file\nThis file does not start as a zip/,
    );
  });

  test("a folder's entry does not count as one that was read", () => {
    const bytes = Buffer.from(zipSync({ folder: { secret: prose(500) } }));
    bytes[bytes.lastIndexOf('PK\x01\x02') + 8] |= 1;
    expect(said(bytes)).toContain('unsupported: No entry could be read: folder/secret is encrypted.');
  });

  test('a name that is not UTF-8 is in code page 437', () => {
    const bytes = latin(
      Buffer.from(zipSync({ 'M#ller r%sum%.txt': prose(50) }))
        .toString('latin1')
        .replaceAll('M#ller r%sum%', 'M\x81ller r\x82sum\x82'),
    );
    expect(inspect(bytes).parts[0].within).toBe('Müller résumé.txt');
  });

  test('the first part of a split one is named', () => {
    expect(said(latin('PK\x07\x08'), inner.subarray(0, 100))).toMatch(/unsupported: .* split/);
  });
});

test.each([
  ['BZh91AY&SY', 'bzip2'],
  ['\x28\xb5\x2f\xfd', 'zstd'],
  ['%PDF-1.7', 'PDF'],
  ['ID3\x04', 'MP3'],
  ['RIFF\0\0\0\0WEBP', 'WebP'],
  ['wOF2', 'WOFF2'],
  ['Dear diary', 'open it in Text'],
])('a file that starts with %j is refused as %s', (start, words) => {
  expect(() => said(latin(start), Buffer.alloc(100, ' '))).toThrow(words);
});

describe('JPEG', () => {
  const sound = jpegFixture('baseline');
  const tables = [...table(0, [0, 1]), ...table(0x10, [0, 1])];
  const colour = frame({ factors: [0x11, 0x11, 0x11] });

  test('a frame without tables is read with those of annex K', () => {
    const bare = Buffer.concat([
      sound.subarray(0, sound.indexOf('ffc4', 0, 'hex')),
      sound.subarray(sound.indexOf('ffda', 0, 'hex')),
    ]);
    expect(said(bare)).toMatch(/annex K.*\nsound/);
    expect(inspect(bare).parts[0].tables.map(({ codes }) => codes())).toEqual(
      inspect(sound).parts[0].tables.map(({ codes }) => codes()),
    );
  });

  test('one that lacks a component, or the DC of one, is incomplete', () => {
    expect(said(jpeg(colour, tables, scan(), data('00')))).toContain(
      'incomplete: no scan gives the DC values of Cb',
    );
    expect(said(jpeg(frame({ marker: 0xc2 }), tables, scan([1, 63, 0]), data('0')))).toContain(
      'DC values of Y',
    );
  });

  test("JFIF wins over Adobe's transform", () => {
    const adobe = Uint8Array.from(segment(0xee, ...latin('Adobe'), 0, 100, 0, 0, 0, 0, 0));
    const { facts } = inspect(Buffer.concat([sound.subarray(0, 20), adobe, sound.subarray(20)]));
    expect(facts.get('Sampling')).toMatch(/^Y .*Cb .*Cr /);
  });

  test('the best tables may part components that share one', () => {
    // Y has one DC symbol and the colours the other, so apart each takes 1 bit. Together they take 2, 1 and 1.
    const [dc] = inspect(jpeg(colour, tables, scan([0, 63, 0], [1, 2, 3]), data('00' + '1010' + '1010')))
      .parts[0].tables;
    expect([dc.title, dc.bits, dc.optimalBits]).toEqual(['DC of Y, Cb and Cr', 5, 3]);
  });

  test('a second picture is named', () => expect(said(sound, sound)).toContain('A second picture follows'));
});

describe('PNG', () => {
  const picture = png(9, 10, deflateSync(Buffer.alloc(100)));
  const withChunk = (type: string, at = 33, slip = 0) => {
    const body = latin(`${type}abcd`);
    const chunk = Buffer.concat([Buffer.of(0, 0, 0, 4), body, Buffer.alloc(4)]);
    chunk.writeUInt32BE((crc32(body) ^ slip) >>> 0, 12);
    return said(picture.subarray(0, at), chunk, picture.subarray(at));
  };

  test("Apple's variant is named", () => expect(withChunk('CgBI', 8)).toMatch(/unsupported: .*Apple's/));
  test('a wrong checksum in a chunk that is not needed is only a warning', () =>
    expect(withChunk('tEXt', 33, 1)).toMatch(/tEXt chunk does not match[^]*sound$/));
  test.each([
    ['zTXt', 'compressed text'],
    ['iCCP', 'colour profile'],
    ['fdAT', 'frames of animation'],
  ])('%s is said to be %s', (type, words) => expect(withChunk(type)).toContain(words));
  test('a block shows the picture and its rows', () =>
    expect(inspect(picture).parts[0].detail!(0)).toMatchObject({ kind: 'picture', rows: [0, 10] }));
});

test.each(['duke', 'princeton'])('a %s file that was cut is said to be, and no slip is claimed', (format) => {
  for (const length of [300, 5000])
    for (let cut = 2; cut <= 12; cut++) {
      const verdict = said(writeCourse(format, prose(length)).subarray(0, -cut));
      expect(verdict).toContain('The file is cut short.');
      expect(verdict).not.toMatch(/slip:|optimal/);
    }
});

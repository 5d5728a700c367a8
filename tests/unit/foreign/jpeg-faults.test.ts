import { expect, test } from 'vitest';
import { inspect } from '../../support/inspect';
import { data, frame, jpeg, jpegFixture, scan, segment, table } from '../../support/jpeg';

const tables = [...table(0, [0, 16]), ...table(0x10, [0, 0xf1, 0x10, 0x02])];
const baseline = [...frame(), ...tables];
const progressive = [...frame({ marker: 0xc2 }), ...tables];
const repeat = (times: number, ...pieces: number[][]): number[] =>
  Array<number[]>(times).fill(pieces.flat()).flat();
const emptyScans = repeat(2000, scan([1, 63, 0x10]), data(`0${'1'.repeat(14)}`.repeat(120)));

test.each<[string, string, Uint8Array]>([
  ['unsupported', 'arithmetic-coded', jpegFixture('arithmetic')],
  ['unsupported', 'lossless', jpeg(frame({ marker: 0xc3 }))],
  ['unsupported', 'hierarchical', jpeg(frame({ marker: 0xde }))],
  ['unsupported', 'height only after', jpeg(frame({ height: 0 }))],
  ['unsupported', 'more than 4 components', jpeg(frame({ factors: repeat(5, [0x11]) }))],
  ['too-large', '250 megapixels', jpeg(frame({ width: 65535, height: 65535 }))],
  ['too-large', '1,000 scans', jpeg(progressive, repeat(1001, scan([1, 63, 0]), data('0')))],
  [
    'too-large',
    '64,000,000 blocks',
    jpeg(frame({ marker: 0xc2, width: 15800, height: 15800 }), table(0x10, [0xe0]), emptyScans),
  ],
  ['damaged', 'cut short', jpeg(baseline).subarray(0, 20)],
  ['damaged', 'before any scan', jpeg()],
  ['damaged', 'impossible length', jpeg([0xff, 0xe0, 0, 1])],
  ['damaged', 'second picture', jpeg([0xff, 0xd8])],
  ['damaged', 'two frame headers', jpeg(frame(), frame())],
  ['damaged', 'frame header has the wrong length', jpeg(segment(0xc0, 8))],
  ['damaged', 'samples of 12 bits', jpeg(frame({ precision: 12 }))],
  ['damaged', 'width is 0', jpeg(frame({ width: 0 }))],
  ['damaged', 'sampling factor', jpeg(frame({ factors: [0x10] }))],
  ['damaged', 'restart interval', jpeg(segment(0xdd, 1))],
  ['damaged', 'impossible number', jpeg(table(4, [0]))],
  ['damaged', 'end of its segment', jpeg(table(0, [0], [1, 1]))],
  ['damaged', 'more codes than', jpeg(baseline, table(0, [0, 1, 2], [3]), scan())],
  ['damaged', 'all 1s', jpeg(baseline, table(0, [0, 1], [2]), scan())],
  ['damaged', 'symbol twice', jpeg(baseline, table(0, [0, 0]), scan())],
  ['damaged', 'before the frame', jpeg(scan())],
  ['damaged', 'scan header has the wrong length', jpeg(baseline, scan([0]))],
  ['damaged', 'frame lacks', jpeg(baseline, scan(undefined, [9]))],
  ['damaged', 'AC table 0', jpeg(frame(), table(0, [0]), scan())],
  ['damaged', 'interleaves', jpeg(frame({ factors: [0x44, 0x11] }), tables, scan(undefined, [1, 2]))],
  ['damaged', 'impossible band', jpeg(progressive, scan())],
  ['damaged', 'bit position', jpeg(progressive, scan([0, 0, 0x20]))],
  [
    'damaged',
    'before its last block',
    jpeg(frame({ width: 15000, height: 15000 }), tables, scan(), data('00')),
  ],
  ['damaged', 'not in its table', jpeg(baseline, scan(), data('1'.repeat(16)))],
  ['damaged', 'impossible size', jpeg(baseline, scan(), data('10'))],
  ['damaged', 'end-of-band run', jpeg(baseline, scan(), data('0 110'))],
  ['damaged', 'run of zeros', jpeg(baseline, scan(), data('0 100 100 100 100'))],
  ['damaged', 'run of zeros', jpeg(progressive, scan([1, 5, 0]), data('100'))],
  ['damaged', 'run of zeros', jpeg(progressive, scan([1, 5, 0x10]), data('100'))],
  ['damaged', 'more than 1 bit', jpeg(progressive, scan([1, 5, 0x10]), data('1110'))],
  [
    'damaged',
    'restart marker',
    jpeg(frame({ width: 16 }), tables, segment(0xdd, 0, 1), scan(), data('00'), [0xff, 0xd1]),
  ],
])('%s: %s', (code, words, file) => {
  const { fault } = inspect(file);
  expect(fault?.message).toContain(words);
  expect(fault?.code).toBe(code);
});

test('a file cut anywhere says so, and keeps what came before', () => {
  const file = jpegFixture('progressive-restarts');
  for (let length = 3; length < file.length; length += 7)
    expect(inspect(file.subarray(0, length)).fault?.message).toContain('cut short');
  expect(inspect(file.subarray(0, -5)).parts).toHaveLength(10);
});

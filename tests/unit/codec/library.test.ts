import { expect, test } from 'vitest';
import * as library from '../../../shared';
import { HEADER, varint } from '../../support/forge';
import { prose } from '../../support/inputs';

const { compress, compressBound, decompress } = library;
const text = prose(5000);
const withCode = (code: string) => expect.objectContaining({ name: 'HufError', code });

test('the public exports stay', () => {
  expect(Object.keys(library).sort()).toEqual([
    'CompressStream',
    'DecompressStream',
    'HufError',
    'buildCode',
    'checkCode',
    'compress',
    'compressBound',
    'decode',
    'decompress',
    'encode',
    'pack',
    'unpack',
  ]);
});

test('a result owns its buffer, and outlives the next call', () => {
  const file = compress(text);
  const copy = file.slice();
  const restored = decompress(file);
  decompress(compress(prose(9000, 1)));
  expect([file, Buffer.from(restored)]).toEqual([copy, text]);
  expect([file.buffer.byteLength, restored.buffer.byteLength]).toEqual([file.length, text.length]);
});

test('`out` receives the result, and nothing beyond it', () => {
  const out = new Uint8Array(compressBound(text.length) + 7).fill(0xee).subarray(7);
  const file = compress(text, { out });
  expect([file.buffer === out.buffer, file.byteOffset, file]).toEqual([true, 7, compress(text)]);
  expect(new Set(out.subarray(file.length))).toEqual(new Set([0xee]));
  const exact = Buffer.alloc(text.length);
  expect(decompress(file, { out: exact })).toHaveLength(text.length);
  expect(exact).toEqual(text);
});

test('an `out` that is too small is an error', () => {
  expect(() => compress(text, { out: new Uint8Array(100) })).toThrow(withCode('output-limit'));
  expect(() => decompress(compress(text), { out: new Uint8Array(4999) })).toThrow(withCode('output-limit'));
});

test('the caller sets the output limit', () => {
  expect(decompress(compress(text), { maxOutputLength: 5000 })).toHaveLength(5000);
  expect(() => decompress(compress(text), { maxOutputLength: 4999 })).toThrow('limit of 4,999 bytes');
});

test('lengths in headers allocate nothing', () => {
  const forged = (blocks: number) => {
    const run = [2, ...varint(64 << 20), 1, 0, 0, 0, 0, 0];
    return Buffer.from([...HEADER, ...Array(blocks).fill(run).flat(), 0, ...varint(blocks * (64 << 20))]);
  };
  expect(() => decompress(forged(17))).toThrow(withCode('output-limit'));
  // No machine could allocate these 640 GB.
  expect(() => decompress(forged(10_000), { maxOutputLength: Infinity })).toThrow(withCode('damaged'));
});

test('wrong arguments are named', () => {
  expect(() => compress('text' as never)).toThrow('must be a Uint8Array');
  expect(() => compress(text, { method: 'zip' as never })).toThrow('Unknown method "zip"');
  expect(() => compress(text, { out: text.subarray(10) })).toThrow('must not overlap');
  expect(() => decompress(compress(text), { maxOutputLength: NaN })).toThrow('maxOutputLength');
  expect(() => decompress(new Uint8Array())).toThrow(withCode('not-huf'));
});

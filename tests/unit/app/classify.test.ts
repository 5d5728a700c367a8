import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { classify } from '../../../shared/app/files/classify';
import { MemorySource } from '../../../shared/codec/byte-source';
import { prose, randomBytes } from '../../support/inputs';

test.each([
  ['folder.tar', 'p.tar.huf', 'archive', 'p.tar'],
  ['folder.tar', 'p.tar (1).huf', 'archive', 'p (1).tar'],
  ['folder.tar', 'p.huf', 'archive', 'p.tar'],
  ['huffman', 'a.txt (2).huf', 'decompress', 'a (2).txt'],
  ['huffman', 'a.txt - Copy.huf', 'decompress', 'a - Copy.txt'],
  ['huffman', 'v1.2-3.huf', 'decompress', 'v1.2-3'],
])('%s.huf under the name %s', (golden, name, kind, restoredName) => {
  const source = new MemorySource(readFileSync(`tests/fixtures/golden/${golden}.huf`));
  expect(classify({ name, source, close() {} })).toEqual({ kind, restoredName });
});

test.each([
  [
    'a JPEG',
    readFileSync('tests/fixtures/foreign/baseline.jpg'),
    { kind: 'packed', format: 'a JPEG picture' },
  ],
  ['a PNG', Buffer.from('\x89PNG\r\n\x1a\n....', 'latin1'), { kind: 'packed', format: 'a PNG picture' }],
  [
    'a video',
    Buffer.from('\0\0\0\x18ftypmp42', 'latin1'),
    { kind: 'packed', format: 'an MP4, MOV or HEIC file' },
  ],
  ['noise', randomBytes(200_000), { kind: 'packed', format: null }],
  ['noise and then text', Buffer.concat([randomBytes(200_000), prose(100_000)]), { kind: 'compress' }],
  ['a PDF of text', Buffer.concat([Buffer.from('%PDF-1.4'), prose(9000)]), { kind: 'compress' }],
  ['a text about a car', Buffer.from('BMW makes cars, and has for years'), { kind: 'compress' }],
])('%s is asked about only if it is compressed already', (_, bytes, found) => {
  expect(classify({ name: 'file', source: new MemorySource(bytes), close() {} })).toEqual(found);
});

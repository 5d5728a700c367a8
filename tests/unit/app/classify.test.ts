import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { classify } from '../../../shared/app/files/classify';
import { MemorySource } from '../../../shared/codec/byte-source';

test.each([
  ['folder.tar', 'p.tar.huf', 'archive', 'p.tar'],
  ['folder.tar', 'p.tar (1).huf', 'archive', 'p (1).tar'],
  ['folder.tar', 'p.huf', 'archive', 'p.tar'],
  ['huffman', 'a.txt (2).huf', 'decompress', 'a (2).txt'],
  ['huffman', 'a.txt - Copy.huf', 'decompress', 'a - Copy.txt'],
  ['huffman', 'v1.2-3.huf', 'decompress', 'v1.2-3'],
])('%s.huf under the name %s', (golden, name, kind, restoredName) => {
  const source = new MemorySource(readFileSync(`tests/fixtures/golden/${golden}.huf`));
  expect(classify({ name, source, version: '', close() {} })).toEqual({ kind, restoredName });
});

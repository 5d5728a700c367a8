import { deflateSync, gzipSync, inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { MemorySource } from '../../../shared/codec/byte-source';
import { findReader } from '../../../shared/foreign/readers';
import { png, textOf } from '../../support/deflate';
import { prose } from '../../support/inputs';
import { inspect } from '../../support/inspect';

const runs = { numRuns: 10 * fc.readConfigureGlobal().numRuns! };
const text = prose(300);
const seeds = [
  gzipSync(text),
  deflateSync(text),
  deflateSync(text, { level: 0 }),
  deflateSync(text.subarray(0, 30)),
  zipSync({ a: text, b: [text.subarray(0, 9), { level: 0 }] }, { mtime: '2020-01-01' }),
  png(29, 10, deflateSync(text), 50),
];

test('edited files account for every bit, and inflate as zlib has them or give a reason', () => {
  const edit = fc.tuple(fc.nat(), fc.nat(2), fc.array(fc.nat(255), { maxLength: 2 }));
  const edits = fc.array(edit, { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(fc.constantFrom(...seeds), edits, fc.boolean(), (seed, edits, keepsLength) => {
      const bytes = [...seed];
      for (const [place, removed, added] of edits)
        bytes.splice(place % seed.length, keepsLength ? added.length : removed, ...added);
      const file = Buffer.from(bytes);
      if (!findReader(new MemorySource(file))) return;
      const { reader, fault, parts } = inspect(file);
      const inflated = textOf(parts);
      if (reader.format === 'zlib' && !fault) expect(inflated).toEqual(inflateSync(file));
    }),
    runs,
  );
});

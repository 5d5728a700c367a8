import { deflateSync, gunzipSync, gzipSync, inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { MemorySource } from '../../../shared/codec/byte-source';
import { findReader } from '../../../shared/foreign/readers';
import { png, textOf } from '../../support/deflate';
import { prose } from '../../support/inputs';
import { expectCutsAccountedFor, inspect } from '../../support/inspect';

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

function imageData(file: Buffer) {
  const chunks = [];
  for (let at = 8; at + 12 <= file.length; at += 12 + file.readUInt32BE(at))
    if (file.toString('latin1', at + 4, at + 8) === 'IDAT')
      chunks.push(file.subarray(at + 8, at + 8 + file.readUInt32BE(at)));
  return Buffer.concat(chunks);
}

function unzip(original: Buffer) {
  // fflate trusts the count of entries, which some writers get wrong, and we go by the size of their list.
  const file = Buffer.from(original);
  const end = file.lastIndexOf('PK\x05\x06', undefined, 'latin1');
  file.writeUInt16LE(2, end + 8);
  file.writeUInt16LE(2, end + 10);
  // One entry at a time, since an edit can give two the same name.
  const entry = (wanted: number, index = 0) =>
    Object.values(unzipSync(file, { filter: () => index++ === wanted }));
  return Buffer.concat([...entry(0), ...entry(1)]);
}

/** What another program makes of a file that we call sound. */
const PEERS: Record<string, (file: Buffer) => Buffer> = {
  zlib: inflateSync,
  gzip: gunzipSync,
  png: (file) => inflateSync(imageData(file)),
  zip: unzip,
};

test.each(seeds.map((seed, at) => [at, Buffer.from(seed)] as const))(
  'seed %i inflates as its peer has it',
  (_, file) => {
    const { reader, parts } = inspect(file);
    expect(textOf(parts)).toEqual(PEERS[reader.format](file));
  },
);

test('a cut file leaves unread only the field or the table that the cut is in', () => {
  for (const file of [gzipSync(text), deflateSync(text), deflateSync(text.subarray(0, 30))])
    expectCutsAccountedFor(file, 40);
});

test('edited files account for every bit, and inflate as other programs have them or give a reason', () => {
  const edit = fc.tuple(fc.nat(), fc.nat(2), fc.array(fc.nat(255), { maxLength: 2 }));
  const edits = fc.array(edit, { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(fc.constantFrom(...seeds), edits, fc.boolean(), (seed, edits, keepsLength) => {
      const bytes = [...seed];
      for (const [place, removed, added] of edits)
        bytes.splice(place % seed.length, keepsLength ? added.length : removed, ...added);
      const file = Buffer.from(bytes);
      if (!findReader(new MemorySource(file))) return;
      const { reader, fault, parts, spent } = inspect(file);
      const inflated = textOf(parts);
      // What we name as left unread, such as bytes after the end, a peer may refuse.
      if (!fault && spent.unread === 0) expect(inflated).toEqual(PEERS[reader.format](file));
    }),
    runs,
  );
});

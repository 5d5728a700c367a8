import fc from 'fast-check';
import { Header } from 'tar/header';
import { expect, test } from 'vitest';
import { readHeader } from '../../../shared/archive/read-header';

function blockOf({ seconds, linksTo, ...fields }) {
  const header = new Header({ ...fields, type: 'File', linkpath: linksTo, mtime: new Date(1000 * seconds) });
  header.encode();
  return header.block!;
}

const headers = fc.record(
  {
    // The second is split between two fields.
    path: fc.constantFrom('a', `${'b'.repeat(90)}/${'c'.repeat(90)}`),
    linksTo: fc.constantFrom('', 'd'),
    // Past eleven octal digits, and below zero, a number is written in base 256.
    size: fc.oneof(fc.nat(), fc.maxSafeNat()),
    seconds: fc.integer({ min: -1e11, max: 1e11 }),
    mode: fc.nat(0o7777),
  },
  { noNullPrototype: true },
);

test('a header reads as the tar library wrote it', () => {
  fc.assert(fc.property(headers, (header) => void expect(readHeader(blockOf(header))).toEqual(header)));
});

test('a block with a changed byte is no header', () => {
  fc.assert(
    fc.property(headers, fc.nat(503), (header, place) => {
      const block = blockOf(header);
      block[place < 148 ? place : place + 8] ^= 1;
      expect(readHeader(block)).toBeNull();
    }),
  );
});

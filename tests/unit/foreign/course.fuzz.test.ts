import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MemorySource } from '../../../shared/codec/byte-source';
import { suspectedReader } from '../../../shared/foreign/course/reader';
import { findReader } from '../../../shared/foreign/readers';
import { KNOWN } from '../../support/course';
import { inspect } from '../../support/inspect';

test.each(KNOWN)('a damaged %s file has every bit accounted for (%#)', (_, content, whole) => {
  const flips = fc.array(fc.nat(8 * whole.length - 1), { maxLength: 3 });
  fc.assert(
    fc.property(flips, fc.nat(4), fc.boolean(), (places, cut, compares) => {
      const bytes = Uint8Array.from(whole);
      for (const place of places) bytes[place >> 3] ^= 1 << (place & 7);
      const damaged = bytes.subarray(0, bytes.length - cut);
      const source = new MemorySource(damaged);
      if (!findReader(source) && !suspectedReader(source)) return;
      const { parts } = inspect(damaged, compares ? { original: Buffer.from(content) } : {});
      expect(parts[0].detail!(0).kind).toBe('fields');
    }),
  );
});

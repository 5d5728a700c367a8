import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inspect } from '../../support/inspect';
import { heat, jpegFixture, SOUND_JPEGS, total } from '../../support/jpeg';

const runs = { numRuns: 3 * fc.readConfigureGlobal().numRuns! };

test('an edited JPEG is read or refused, with every bit accounted for', () => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 0xff));
  const edit = fc.tuple(fc.oneof(fc.nat(300), fc.nat()), fc.nat(2), fc.array(byte, { maxLength: 2 }));
  const edits = fc.array(edit, { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(fc.constantFrom(...SOUND_JPEGS), edits, (name, changes) => {
      const bytes = [...jpegFixture(name)];
      for (const [place, removed, added] of changes)
        bytes.splice(3 + (place % (bytes.length - 3)), removed, ...added);
      const last = inspect(Uint8Array.from(bytes)).parts.at(-1);
      if (!last) return;
      expect(total(heat(last).bits)).toBeLessThanOrEqual(last.spent.codes + last.spent.extra);
      for (const { bits, optimalBits } of last.tables) expect(optimalBits).toBeLessThanOrEqual(bits);
    }),
    // The example ends inside a run of blocks that have only corrections.
    { ...runs, examples: [['progressive-restarts', [[2147483638, 1, [115]]]]] },
  );
});

import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { huffmanFile, oneBlockFile, sortedFile } from '../../support/forge';
import { ourVerdict, referenceVerdict } from '../../support/verdict';

const runs = { numRuns: 10 * fc.readConfigureGlobal().numRuns! };
const seeds = readdirSync('tests/fixtures/golden')
  .filter((name) => !/long-run|segments|members/.test(name))
  .map((name) => readFileSync(`tests/fixtures/golden/${name}`));

function expectAgreement(file: Uint8Array) {
  const verdict = ourVerdict(file);
  expect(verdict).toBe(referenceVerdict(file));
  return verdict;
}

test('edited files give an error or the original, as the reference decoder does', () => {
  const edit = fc.tuple(fc.oneof(fc.nat(80), fc.nat()), fc.nat(3), fc.array(fc.nat(255), { maxLength: 3 }));
  fc.assert(
    fc.property(fc.constantFrom(...seeds), fc.array(edit, { minLength: 1, maxLength: 3 }), (file, edits) => {
      const bytes = [...file];
      for (const [place, removed, added] of edits)
        bytes.splice(9 + (place % (file.length - 9)), removed, ...added);
      expect(['refused', ourVerdict(file)]).toContain(expectAgreement(Buffer.from(bytes)));
    }),
    runs,
  );
});

test('random payloads under sound headers are refused', () => {
  const payload = fc.array(fc.oneof(fc.nat(255), fc.constantFrom(0, 255, 0x55)), {
    minLength: 1,
    maxLength: 200,
    size: 'max',
  });
  fc.assert(
    fc.property(
      fc.constantFrom(3, 4, 6),
      payload,
      fc.constantFrom(200, 5000, 4 << 20),
      (type, bytes, length) => {
        expect(expectAgreement(oneBlockFile(type, Buffer.from('other'), bytes, length))).toBe('refused');
      },
    ),
    runs,
  );
});

test('over-subscribed and incomplete codes are refused', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: 13 }), { minLength: 1, maxLength: 12 }), (lengths) => {
      const isSound = lengths.join() === '1,1';
      expect(expectAgreement(huffmanFile({ lengths })) !== 'refused').toBe(isSound);
    }),
    runs,
  );
});

test('forged sort indexes and over-long runs are refused', () => {
  fc.assert(
    fc.property(fc.nat(127), fc.nat(50), (index, digits) => {
      expect(expectAgreement(sortedFile({ index })) !== 'refused').toBe(index === 32);
      expect(expectAgreement(sortedFile({ lastRun: '0'.repeat(digits) })) !== 'refused').toBe(digits === 5);
    }),
  );
});

import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { decompress } from '../../../shared';
import { ourVerdict, referenceVerdict } from '../../support/verdict';

const read = (name: string) => readFileSync(`tests/fixtures/${name}`);
const rows = [...String(read('README.md')).matchAll(/^\| `(\S+\.huf)` +\| (.+?) +\|/gm)].map(
  ([, name, expected]) => [name, expected],
);
const golden = rows.filter(([name]) => name.startsWith('golden'));

test('every fixture is explained', () => {
  const files = ['golden', 'bad', 'unsupported'].flatMap((folder) =>
    readdirSync(`tests/fixtures/${folder}`).map((name) => `${folder}/${name}`),
  );
  expect(rows.map(([name]) => name).sort()).toEqual(files.sort());
});

test.each(golden)('%s opens', (name, expected) => {
  expect([ourVerdict(read(name)), referenceVerdict(read(name))]).toEqual([expected, expected]);
});

test.each(rows.filter((row) => !golden.includes(row)))('%s is refused with "%s"', (name, words) => {
  expect(() => decompress(read(name))).toThrow(words);
  expect(referenceVerdict(read(name))).toBe('refused');
});

describe.each(golden.filter(([name]) => read(name).length < 5000 && !name.includes('long-run')))(
  '%s',
  (name, original) => {
    const file = read(name);

    test('gives an error or the exact original with any bit flipped', () => {
      // Past its first 200 bytes, only `npm run fuzz` tries every bit of a file.
      const stepAfter = (bit: number) => (process.env.FUZZ_SCALE || bit < 1600 ? 1 : 7);
      for (let bit = 0; bit < file.length * 8; bit += stepAfter(bit)) {
        const damaged = Buffer.from(file);
        damaged[bit >> 3] ^= 1 << (bit & 7);
        const verdict = ourVerdict(damaged);
        expect(['refused', original], `bit ${bit}`).toContain(verdict);
        if (file.length < 200) expect(referenceVerdict(damaged), `bit ${bit}`).toBe(verdict);
      }
    });

    // A cut between two members leaves a whole file.
    if (name.includes('members')) return;
    test('is cut short at any length', () => {
      for (let length = 1; length < file.length; length++) {
        expect(() => decompress(file.subarray(0, length))).toThrow(
          expect.objectContaining({ code: 'truncated', offset: length }),
        );
      }
    });
  },
);

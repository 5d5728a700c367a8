import { readFileSync } from 'node:fs';
import { canonicalCodeStrings } from '../../shared/textbook/code/canonical';

const { hpack } = JSON.parse(readFileSync('tests/fixtures/syllabus.json', 'utf8'));

/** RFC 7541's code, for the characters of Latin-1. */
export const HPACK = Object.fromEntries(
  canonicalCodeStrings(hpack.lengths)
    .slice(0, 256)
    .map((bits, byte) => [String.fromCharCode(byte), bits]),
);

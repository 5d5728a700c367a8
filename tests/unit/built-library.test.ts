// The bundle as users get it, loaded by Node itself and not through the test runner.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { DIST } from '../../build/paths.js';
import { compress } from '../../shared';
import { useScratch } from '../support/huf';
import { prose } from '../support/inputs';

const here = useScratch();

const PROGRAM = `
import { readFileSync, writeFileSync } from 'node:fs';
import { compress, decompress } from ${JSON.stringify(pathToFileURL(join(DIST, 'library/index.js')))};
const packed = compress(readFileSync('text'), { method: process.argv[2] });
writeFileSync('packed', packed);
writeFileSync('restored', decompress(packed));
`;

test.each(['huffman', 'smallest'] as const)('the built library goes there and back with %s', (method) => {
  const { folder, path } = here.scratch;
  const text = prose(600_000);
  here.scratch.write('text', text);
  execFileSync(process.execPath, [here.scratch.write('program.mjs', PROGRAM), method], { cwd: folder });
  expect(readFileSync(path('packed')).equals(compress(text, { method }))).toBe(true);
  expect(readFileSync(path('restored')).equals(text)).toBe(true);
});

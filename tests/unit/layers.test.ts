import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { ROOT } from '../../build/paths.js';

const eslint = new ESLint({
  cwd: ROOT,
  // The order of the folders needs no types, and loading them takes seconds.
  overrideConfig: { languageOptions: { parserOptions: { projectService: false } } },
  ruleFilter: ({ ruleId }) => ruleId === 'no-restricted-imports',
});

test.each([
  ['shared/textbook/a.ts', '../codec/format', 1],
  ['shared/codec/huffman/a.ts', '../../import/entries', 1],
  ['shared/import/a.ts', '../export/csv', 1],
  ['shared/views/a.ts', '../app/contract', 1],
  ['shared/units.ts', './textbook/limits', 1],
  ['shared/export/a.ts', 'node:fs', 1],
  ['shared/export/a.ts', '../import/entries', 0],
  ['shared/app/a.ts', '../views/text-request', 0],
])('a type import in %s from %s draws %i complaints', async (filePath, from, count) => {
  const [{ messages }] = await eslint.lintText(`import type { A } from '${from}';`, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(Array(count).fill('no-restricted-imports'));
});

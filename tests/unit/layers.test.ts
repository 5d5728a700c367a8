import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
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

// knip's own check of circles passes over the imports of types.
test('no files import each other in a circle, even for types', () => {
  const files = new Set(
    ['shared', 'electron', 'renderer', 'build']
      .flatMap((folder) =>
        readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' }).map((name) =>
          join(ROOT, folder, name),
        ),
      )
      .filter((path) => /\.(ts|js|svelte)$/.test(path)),
  );
  const importsOf = (path: string) =>
    [...readFileSync(path, 'utf8').matchAll(/(?:from |import\()'(\.[^']*)'/g)].flatMap(([, name]) =>
      ['', '.ts', '/index.ts']
        .map((ending) => join(path, '..', name + ending))
        .filter((other) => files.has(other)),
    );
  const circles: string[][] = [];
  const done = new Set<string>();
  const visit = (path: string, trail: string[]) => {
    if (trail.includes(path)) circles.push(trail.slice(trail.indexOf(path)));
    else if (!done.has(path)) {
      for (const other of importsOf(path)) visit(other, [...trail, path]);
      done.add(path);
    }
  };
  for (const path of files) visit(path, []);
  expect(importsOf(join(ROOT, 'shared/views/story.ts'))).toContain(join(ROOT, 'shared/views/text-view.ts'));
  expect(circles).toEqual([]);
});

import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { DIST } from '../../../build/paths.js';
import { BUNDLE, manualExamples } from './examples';

const examples = manualExamples(pathToFileURL(BUNDLE).href);

test('the manual has examples', () => expect(examples.length).toBeGreaterThanOrEqual(4));

test.each(examples)('example %# prints what it says', ({ program, prints }) => {
  const env = { ...process.env, FORCE_COLOR: '0' };
  const out = execFileSync(process.execPath, ['--input-type=module'], {
    input: program,
    encoding: 'utf8',
    env,
  });
  expect(out.trimEnd().split('\n')).toEqual(prints);
});

test('the published types import no package', () => {
  const folder = join(DIST, 'types');
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.ts'),
  );
  for (const name of names)
    expect(readFileSync(join(folder, name), 'utf8'), name).not.toMatch(/from ['"][^.]|import\(|<reference/);
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DIST, ROOT } from '../../../build/paths.js';

export const BUNDLE = join(DIST, 'library/index.js');

/** The programs of the manual, importing from `url`, and the lines that their comments promise. */
export function manualExamples(url: string) {
  const manual = readFileSync(join(ROOT, 'docs/library.md'), 'utf8');
  return [...manual.matchAll(/^```js\r?\n(.*?)^```/gms)].map(([, program]) => ({
    program: program.replace("'huffman-workbench'", () => JSON.stringify(url)),
    prints: [...program.matchAll(/console\.log.*; \/\/ (.*)/g)].map(([, line]) => line),
  }));
}

// The benchmarks' input files.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../build/paths.js';
import { prose } from '../support/inputs';

export function filesIn(folder: string) {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(folder, entry.name))
    .sort();
}

/** The folder's .txt files in a row, or generated text if it has none. */
export function sampleText(folder: string | null) {
  const texts = (folder ? filesIn(folder) : []).filter((path) => path.endsWith('.txt'));
  return texts.length > 0 ? Buffer.concat(texts.map((path) => readFileSync(path))) : prose(1_200_000);
}

/** Real files that every clone has: a quarter Node's own executable, and the rest from all over node_modules. */
export function variedFiles(length: number) {
  const modules = join(ROOT, 'node_modules');
  const names = readdirSync(modules, { recursive: true, encoding: 'utf8' })
    .filter((name) => !name.startsWith('.'))
    .sort();
  const parts = [readFileSync(process.execPath).subarray(0, length / 4)];
  for (let step = 0, total = parts[0].length; total < length; step++) {
    const path = join(modules, names[(step * 7919) % names.length]);
    if (!statSync(path).isFile()) continue;
    parts.push(readFileSync(path).subarray(0, 1e6));
    total += parts.at(-1)!.length;
  }
  return Buffer.concat(parts, length);
}

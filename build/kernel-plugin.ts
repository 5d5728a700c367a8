import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { CACHE, ROOT } from './paths.js';

const PREFIX = 'kernel:';
const COMPILER = join(ROOT, 'node_modules/assemblyscript/bin/asc.js');
const FLAGS = ['-O3', '--runtime', 'stub', '--noAssert', '--use', 'abort=', '--enable', 'simd'];

function compileKernel(entry: string, sources: string[]): Buffer {
  const hash = createHash('sha256').update(FLAGS.join());
  for (const source of sources) hash.update(readFileSync(source));
  const binary = join(CACHE, `kernel-${hash.digest('hex').slice(0, 16)}.wasm`);
  if (!existsSync(binary)) {
    const unfinished = `${binary}.${process.pid}.wasm`;
    execFileSync(process.execPath, [COMPILER, entry, '--outFile', unfinished, ...FLAGS], {
      stdio: ['ignore', 2, 2],
    });
    renameSync(unfinished, binary);
  }
  return readFileSync(binary);
}

/** An expression for these bytes. Node's Buffer decodes them some 3 ms sooner, which counts in a short run of the command. */
function bytesExpression(binary: Buffer, hasBuffer: boolean): string {
  const base64 = `'${binary.toString('base64')}'`;
  return hasBuffer
    ? `Buffer.from(${base64}, 'base64')`
    : `Uint8Array.from(atob(${base64}), (character) => character.charCodeAt(0))`;
}

/** Compiles an AssemblyScript kernel into the module that carries it, so no binary is ever checked in. */
export function kernelPlugin({ hasBuffer = false } = {}): Plugin {
  return {
    name: 'kernel',
    resolveId: (id) => (id.startsWith(PREFIX) ? `\0${id}` : null),
    load(id) {
      if (!id.startsWith(`\0${PREFIX}`)) return null;
      const folder = join(ROOT, 'shared/codec', id.slice(PREFIX.length + 1), 'kernel');
      const sources = readdirSync(folder).map((name) => join(folder, name));
      for (const source of sources) this.addWatchFile(source);
      return `export default () => ${bytesExpression(compileKernel(join(folder, 'index.ts'), sources), hasBuffer)};`;
    },
  };
}

// The entry of the npm scripts. Plain JavaScript, because in a new clone nothing is installed yet.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from './paths.js';

/** @type {(path: string) => { version?: string, packages?: Record<string, { version: string, optional?: boolean }> }} */
const readJson = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {});

/** @returns {boolean} */
function isInstalled() {
  const locked = Object.entries(readJson(join(ROOT, 'package-lock.json')).packages ?? {});
  return locked.every(
    ([folder, { version, optional }]) =>
      folder === '' || optional || readJson(join(ROOT, folder, 'package.json')).version === version,
  );
}

const [major, minor] = process.versions.node.split('.').map(Number);
// The tools `require` ES modules, which Node 21 and the first releases of 22 cannot do.
if (!((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22)) {
  console.error(
    `Huffman Workbench needs Node 20.19 or a later 20, or 22.12 or later, and this is ${process.version}.`,
  );
  process.exit(1);
}

if (!isInstalled()) {
  console.error('Installing the npm packages. This is needed only once, and takes a minute or two...');
  // The flags undo whatever the npm command that runs this script has passed down.
  const install =
    'npm ci --ignore-scripts --include=dev --global=false --dry-run=false --loglevel=error --no-audit --no-fund';
  if (spawnSync(install, { cwd: ROOT, shell: true, stdio: ['ignore', 2, 2] }).status !== 0) process.exit(1);
}

const { register } = await import('tsx/esm/api');
register();
await import(pathToFileURL(join(ROOT, 'build/tasks.ts')).href);

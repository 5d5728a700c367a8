// The desktop package, made by electron-builder.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE } from './paths.js';
import { run, say, TaskError, tool } from './processes';
import type { Runtime } from './runtime';

const BUILDER = ['electron-builder/cli.js', '--publish', 'never'] as const;

/** The unpacked app for this machine, from the runtime that is already here. */
export async function pack({ folder, version, isFallback }: Runtime): Promise<void> {
  let electronDist = folder;
  if (isFallback) {
    say('This package is for testing: a release is built with the official Electron.');
    electronDist = join(CACHE, 'electron-dist');
    rmSync(electronDist, { recursive: true, force: true });
    cpSync(folder, electronDist, {
      recursive: true,
      filter: (path) => path !== join(folder, 'resources/app'),
    });
  }
  await run(tool(...BUILDER, '--dir', `-c.electronDist=${electronDist}`, `-c.electronVersion=${version}`));
}

export async function buildInstallers({ isFallback }: Runtime, args: string[]): Promise<void> {
  if (isFallback) {
    throw new TaskError(
      'Installers need the official Electron and tools from GitHub, which is out of reach. "npm run pack" works without them.',
    );
  }
  await run(tool(...BUILDER, ...args));
}

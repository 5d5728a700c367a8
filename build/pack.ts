// The desktop package, made by electron-builder.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE } from './paths.js';
import { run, say, TaskError, tool } from './processes';
import type { Runtime } from './runtime';

const BUILDER = ['electron-builder/cli.js', '--publish', 'never'] as const;

/** The deb installs to /opt/PRODUCT, and Chromium's set-uid sandbox helper cannot start from a path with a space. */
function linuxName(args: string[]): string[] {
  const namesOther = args.some((arg) => /^(--(win|mac)|-[lmwo]*[mwo][lmwo]*$)/.test(arg));
  const namesLinux = args.some((arg) => /^(--linux|-[lmwo]*l[lmwo]*$)/.test(arg));
  if (namesLinux && namesOther) throw new TaskError('Build the Linux installers in a run of their own.');
  const isForLinux = namesLinux || (process.platform === 'linux' && !namesOther);
  return isForLinux ? ['-c.productName=huffman-workbench'] : [];
}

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
  await run(
    tool(
      ...BUILDER,
      '--dir',
      ...linuxName([]),
      `-c.electronDist=${electronDist}`,
      `-c.electronVersion=${version}`,
    ),
  );
}

export async function buildInstallers({ isFallback }: Runtime, args: string[]): Promise<void> {
  if (isFallback) {
    throw new TaskError(
      'Installers need the official Electron and tools from GitHub, which is out of reach. "npm run pack" works without them.',
    );
  }
  await run(tool(...BUILDER, ...linuxName(args), ...args));
}

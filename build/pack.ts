// The desktop package, made by electron-builder.
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CACHE, ROOT } from './paths.js';
import { run, say, TaskError, tool } from './processes';
import type { Runtime } from './runtime/runtime';

const BUILDER = ['electron-builder/cli.js', '--publish', 'never'] as const;

/** The deb installs to /opt/PRODUCT, and Chromium's set-uid sandbox helper cannot start from a path with a space. */
function linuxName(args: string[]): string[] {
  const namesOther = args.some((arg) => /^(--(win|mac)|-[lmwo]*[mwo][lmwo]*$)/.test(arg));
  const namesLinux = args.some((arg) => /^(--linux|-[lmwo]*l[lmwo]*$)/.test(arg));
  if (namesLinux && namesOther) throw new TaskError('Build the Linux installers in a run of their own.');
  const isForLinux = namesLinux || (process.platform === 'linux' && !namesOther);
  return isForLinux ? ['-c.productName=huffman-workbench'] : [];
}

/**
 * Builds in a temporary folder, and copies the result to release/. Setting the fuses fails under a path with ".app" in it,
 * and signing fails in a folder that iCloud syncs.
 */
async function runBuilder(args: string[]): Promise<void> {
  const output = mkdtempSync(join(tmpdir(), 'huf-release-'));
  try {
    await run(tool(...BUILDER, `-c.directories.output=${output}`, ...args));
    mkdirSync(join(ROOT, 'release'), { recursive: true });
    for (const name of readdirSync(output)) {
      const target = join(ROOT, 'release', name);
      rmSync(target, { recursive: true, force: true });
      cpSync(join(output, name), target, { recursive: true, verbatimSymlinks: true });
    }
  } finally {
    rmSync(output, { recursive: true, force: true });
  }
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
  await runBuilder([
    '--dir',
    ...linuxName([]),
    `-c.electronDist=${electronDist}`,
    `-c.electronVersion=${version}`,
  ]);
}

export async function buildInstallers({ isFallback }: Runtime, args: string[]): Promise<void> {
  if (isFallback) {
    throw new TaskError(
      'Installers need the official Electron and tools from GitHub, which is out of reach. "npm run pack" works without them.',
    );
  }
  await runBuilder([...linuxName(args), ...args]);
}

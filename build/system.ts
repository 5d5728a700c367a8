// What the scripts need from a Linux machine: libraries, fonts, a display and a sandbox.
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { hasCommand, run, say, TaskError } from './processes';

const LIBRARIES = ['libgtk-3-0', 'libnss3', 'libasound2', 'libgbm1', 'libxss1', 'libxtst6', 'libnotify4'];
const SET_UID = 0o4000;
const IS_LINUX = process.platform === 'linux';
export const IS_LINUX_X64: boolean = IS_LINUX && process.arch === 'x64';
const IS_ROOT = process.getuid?.() === 0;

export const hasDisplay: boolean = !IS_LINUX || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

const output = (command: string, ...args: string[]): string =>
  spawnSync(command, args, { encoding: 'utf8' }).stdout ?? '';

/** Newer releases add t64 to some names, and then the old name may stand for several packages. */
function currentName(name: string): string {
  return output('apt-cache', 'policy', `${name}t64`).trim() ? `${name}t64` : name;
}

export function lacksLibraries(executable: string): boolean {
  return output('ldd', executable).includes('not found');
}

/** What `withDisplay` needs and this machine lacks. */
export function displayPackages(): string[] {
  return hasDisplay || (hasCommand('xvfb-run') && hasCommand('xauth')) ? [] : ['xvfb', 'xauth'];
}

export async function ensureSystemPackages({ executable }: { executable: string }): Promise<void> {
  if (!IS_LINUX) return;
  await installPackages('Electron', [
    ...(lacksLibraries(executable) ? LIBRARIES : []),
    ...(existsSync('/usr/share/fonts') ? [] : ['fonts-dejavu-core']),
    ...displayPackages(),
  ]);
}

/** Installs what is missing when it may, and otherwise names the command that does. */
export async function installPackages(purpose: string, missing: string[]): Promise<void> {
  if (missing.length === 0) return;
  if (!IS_ROOT || !hasCommand('apt-get')) {
    const command = `sudo apt-get update && sudo apt-get install -y ${missing.map(currentName).join(' ')}`;
    throw new TaskError(
      `${purpose} needs some system packages. On Debian or Ubuntu this installs them:\n  ${command}`,
    );
  }
  say(`Installing system packages with apt-get: ${missing.join(' ')}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  await run(['apt-get', 'update', '-qq'], { env });
  await run(['apt-get', 'install', '-y', '-qq', ...missing.map(currentName)], {
    env,
    stdio: ['ignore', 'ignore', 2],
  });
}

export function withDisplay(command: string[]): string[] {
  return hasDisplay ? command : ['xvfb-run', '-a', '-s', '-screen 0 1920x1200x24', ...command];
}

/** Chromium has no sandbox for root. For anyone else it needs user namespaces or its set-uid helper. */
export function sandboxFlags({ folder }: { folder: string }): string[] {
  if (IS_ROOT) return ['--no-sandbox'];
  if (!IS_LINUX || spawnSync('unshare', ['-Ur', 'true']).status !== 1) return [];
  const helper = join(folder, 'chrome-sandbox');
  // Chromium splits the helper's path at spaces, and then crashes.
  if (helper.includes(' ')) {
    throw new TaskError(
      `This system restricts user namespaces, and Electron's sandbox helper cannot start from a path with a space. Move it to a path without one:\n  ${helper}`,
    );
  }
  const { uid, mode } = statSync(helper);
  if (uid === 0 && mode & SET_UID) return [];
  const command = `sudo chown root "${helper}" && sudo chmod 4755 "${helper}"`;
  throw new TaskError(
    `This system restricts user namespaces, so Electron's sandbox needs its helper:\n  ${command}`,
  );
}

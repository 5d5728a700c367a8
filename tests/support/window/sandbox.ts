// Running the packed app on Linux as users do: not as root, and inside Chromium's sandbox.
import { execFileSync, spawnSync, type SpawnOptionsWithoutStdio } from 'node:child_process';
import { copyFileSync, readFileSync } from 'node:fs';
import type { Browser } from '@playwright/test';
import type { Scratch } from '../scratch';

const NOBODY = { uid: 65534, gid: 65534 };
const IS_ROOT = process.getuid?.() === 0;

/** A copy of the app loses the set-uid helper, so its sandbox depends on user namespaces. */
export function canSandbox(): boolean {
  return spawnSync('unshare', ['-Ur', 'true'], { cwd: '/', ...(IS_ROOT && NOBODY) }).status === 0;
}

/** For root, gives the folder and the key to the test's display to `nobody`. Anyone else is ordinary already. */
export function asOrdinaryUser(scratch: Scratch): SpawnOptionsWithoutStdio {
  if (!IS_ROOT) return {};
  const { DISPLAY, PATH, XAUTHORITY } = process.env;
  if (XAUTHORITY) copyFileSync(XAUTHORITY, scratch.path('.Xauthority'));
  execFileSync('chown', ['-R', `${NOBODY.uid}:${NOBODY.gid}`, scratch.folder]);
  return { ...NOBODY, env: { DISPLAY, PATH, HOME: scratch.folder, LANG: 'C.UTF-8' } };
}

/** What the kernel says of the page's process. A container may confine the whole app, so it is held against the main one. */
export async function rendererConfinement(browser: Browser) {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const [main, renderer] = ['browser', 'renderer'].map((wanted) => {
    const { id } = processInfo.find(({ type }) => type === wanted)!;
    const status = readFileSync(`/proc/${id}/status`, 'utf8');
    return (field: string) => new RegExp(`^${field}:\\s*(.*)`, 'm').exec(status)![1].split(/\s+/).map(Number);
  });
  return {
    isRoot: renderer('Uid')[0] === 0,
    hasOwnNamespace: renderer('NSpid').length > main('NSpid').length,
    filtersCalls: renderer('Seccomp')[0] === 2,
  };
}

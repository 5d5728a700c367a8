// Finds the browsers that the web page is tested in, and opens it in the user's own.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { WEB_PAGE } from '../paths.js';
import { say, TaskError } from '../processes';
import { hasDisplay, installPackages } from '../system';

const onPath = (...names: string[]): string[] =>
  names.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)));

const inPrograms = (...names: string[]): string[] =>
  ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap((variable) =>
    names.flatMap((name) => (process.env[variable] ? join(process.env[variable], name) : [])),
  );

/** A snap has a /tmp of its own, so it would not see the tests' files. */
const isUsable = (path: string): boolean =>
  existsSync(path) &&
  !path.startsWith('/snap/') &&
  (process.platform !== 'linux' ||
    /^(?!.*snap).*\d+\./.test(spawnSync(path, ['--version'], { encoding: 'utf8' }).stdout ?? ''));

const findChromium = (): string | undefined =>
  [
    ...onPath('chromium', 'chromium-browser', 'google-chrome', 'microsoft-edge'),
    ...['Google Chrome', 'Chromium', 'Microsoft Edge'].map(
      (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
    ),
    ...inPrograms('Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'),
  ].find(isUsable);

/** The path of a Chromium. Empty if none can be found or installed, or if HUF_CHROMIUM is set to nothing. */
export async function ensureChromium(): Promise<string> {
  if (process.env.HUF_CHROMIUM === undefined && !findChromium())
    await installPackages('The web page', ['chromium']).catch(() => undefined);
  const path = process.env.HUF_CHROMIUM ?? findChromium() ?? '';
  say(
    path
      ? `The web page runs in ${path}.`
      : "The web page runs in Electron's Chromium, since there is no other.",
  );
  return path;
}

export async function ensureOtherBrowsers(): Promise<{ HUF_FIREFOX: string }> {
  if (process.platform !== 'linux') throw new TaskError('WebKitGTK runs on Linux only.');
  const find = (...names: string[]): string | undefined => onPath(...names).find(existsSync);
  await installPackages('This test', [
    ...(find('firefox-esr', 'firefox') ? [] : ['firefox-esr']),
    ...(find('WebKitWebDriver') ? [] : ['webkit2gtk-driver']),
  ]);
  return { HUF_FIREFOX: find('firefox-esr', 'firefox')! };
}

export function openWebPage(): void {
  say(`The page is ${WEB_PAGE}`);
  const opener = { darwin: 'open', win32: 'explorer.exe' }[process.platform as string] ?? 'xdg-open';
  if (!hasDisplay || spawnSync(opener, [pathToFileURL(WEB_PAGE).href], { stdio: 'ignore' }).error)
    say('No browser could be started from here. Open that file in one.');
}

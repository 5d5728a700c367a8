// A Wine prefix of the project's own, in which Windows's Node can run.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ensureFolder, TOOLS } from '../runtime/downloads';
import { hasCommand, run, say } from '../processes';
import { displayPackages, installPackages, withDisplay } from '../system';

const PREFIX = join(TOOLS, 'wine');
const BINUTILS = 'x86_64-w64-mingw32';

function environment(prefix: string): NodeJS.ProcessEnv {
  return {
    ...process.env,
    WINEPREFIX: prefix,
    WINEDEBUG: '-all',
    // Otherwise a new prefix offers to download .NET and a browser engine.
    WINEDLLOVERRIDES: 'mscoree,mshtml=',
    // Wine reads file names in the locale's encoding.
    LC_ALL: 'C.UTF-8',
  };
}

/** Wine 8 lacks this library, and vite's bundler takes its random numbers from it. */
async function addRandomLibrary(prefix: string, cwd: string): Promise<void> {
  const library = join(prefix, 'drive_c/windows/system32/bcryptprimitives.dll');
  writeFileSync(join(cwd, 'exports.def'), 'EXPORTS\nProcessPrng = advapi32.SystemFunction036\n');
  await run([`${BINUTILS}-as`, '-o', 'empty.o', '/dev/null'], { cwd });
  await run([`${BINUTILS}-ld`, '--shared', '-e', '0', '-o', library, 'empty.o', 'exports.def'], { cwd });
}

async function makePrefix(work: string): Promise<string> {
  say('Setting up Wine (once)...');
  const prefix = join(work, 'prefix');
  const env = environment(prefix);
  await run(withDisplay(['wineboot', '-i']), { env });
  await run(['wine', 'winecfg', '-v', 'win10'], { env });
  // The server saves the registry as it ends, and the prefix must not move before that.
  spawnSync('wineserver', ['-w'], { env });
  await addRandomLibrary(prefix, work);
  return prefix;
}

/** Returns the environment to run `wine` in. */
export async function ensureWine(): Promise<NodeJS.ProcessEnv> {
  await installPackages('Testing for Windows', [
    ...(hasCommand('wine') ? [] : ['wine', 'wine64']),
    ...(hasCommand(`${BINUTILS}-ld`) ? [] : ['binutils-mingw-w64-x86-64']),
    ...displayPackages(),
  ]);
  await ensureFolder(PREFIX, makePrefix);
  return environment(PREFIX);
}

/** Wine shows the whole file system as drive Z. */
export function windowsPath(path: string): string {
  return `Z:${path.replaceAll('/', '\\')}`;
}

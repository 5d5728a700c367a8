// Runs the unit and command tests on Windows's Node under Wine, in a copy of the checkout.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { ensureFolder, TOOLS } from '../runtime/downloads';
import { ensureWindowsNode } from './other-nodes';
import { ROOT } from '../paths.js';
import { run, say, TaskError } from '../processes';
import { ensureWine, windowsPath } from './wine';

const NOT_COPIED = ['.git', 'node_modules', 'release', 'test-results'];
/** The report names each skipped test. A process is slow to start under Wine, so every core is put to work. */
const FLAGS = ['--reporter=verbose', `--maxWorkers=${availableParallelism()}`];
const LOG = 'output.txt';

/** The bundler is native code, so Windows needs an install of its own. */
async function ensureWindowsModules(): Promise<string> {
  const lock = createHash('sha256').update(readFileSync(join(ROOT, 'package-lock.json')));
  const folder = join(TOOLS, `windows-modules-${lock.digest('hex').slice(0, 16)}`);
  await ensureFolder(folder, async (work) => {
    say('Installing the npm packages for Windows...');
    const cwd = join(work, 'project');
    mkdirSync(cwd);
    for (const name of ['package.json', 'package-lock.json']) cpSync(join(ROOT, name), join(cwd, name));
    const flags = ['--os=win32', '--cpu=x64', '--ignore-scripts', '--include=dev', '--loglevel=error'];
    await run(['npm', 'ci', ...flags], { cwd });
    return cwd;
  });
  return join(folder, 'node_modules');
}

/** Node under Wine cannot have a Unix pipe as a standard stream, so it writes to a file, which `tail` shows. */
async function runLogged(line: string, cwd: string, env: NodeJS.ProcessEnv): Promise<void> {
  writeFileSync(join(cwd, 'tests.cmd'), `@${line} < NUL >> ${LOG} 2>&1\r\n@exit %ERRORLEVEL%\r\n`);
  writeFileSync(join(cwd, LOG), '');
  // `tail` prints what is left and ends when the process that it watches does, and `cat` ends with its input.
  const watched = spawn('cat', { stdio: ['pipe', 'ignore', 'ignore'] });
  const tail = spawn('tail', ['-n', '+1', '-f', `--pid=${watched.pid}`, LOG], {
    cwd,
    stdio: ['ignore', 1, 2],
  });
  const shown = once(tail, 'exit');
  try {
    await run(['wine', 'cmd', '/c', 'tests.cmd'], { cwd, env, stdio: ['ignore', 'ignore', 2] });
  } finally {
    watched.stdin.end();
    await shown;
  }
}

export async function testOnWindows(args: string[]): Promise<void> {
  const node = await ensureWindowsNode();
  const env = await ensureWine();
  const modules = await ensureWindowsModules();
  // Many a Windows user's folder has a space and an accent.
  const copy = mkdtempSync(join(tmpdir(), 'huf café-'));
  try {
    for (const name of readdirSync(ROOT).filter((name) => !NOT_COPIED.includes(name)))
      cpSync(join(ROOT, name), join(copy, name), { recursive: true });
    symlinkSync(modules, join(copy, 'node_modules'));
    // `cmd` reads its file in a legacy code page, so whatever may not be ASCII goes in the environment.
    const words = [windowsPath(node), 'node_modules/vitest/vitest.mjs', 'run', ...FLAGS, ...args];
    for (const [index, word] of words.entries()) env[`HUF_WORD_${index}`] = word;
    if (env.HUF_CORPUS) env.HUF_CORPUS = windowsPath(resolve(env.HUF_CORPUS));
    await runLogged(words.map((_, index) => `"%HUF_WORD_${index}%"`).join(' '), copy, env);
    // Wine gives a process that was killed the status 0.
    if (!readFileSync(join(copy, LOG), 'utf8').includes('Test Files'))
      throw new TaskError('The tests did not run to their end.');
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

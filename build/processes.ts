import { spawn, spawnSync, type SpawnOptions } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './paths.js';

/** Ends a task with a message instead of a stack trace. */
export class TaskError extends Error {
  constructor(
    message: string,
    readonly exitCode: number = 1,
  ) {
    super(message);
  }
}

/** Goes to standard error, so that `npm run huf` can be piped. */
export function say(message: string): void {
  console.error(message);
}

export function run([command, ...args]: string[], options: SpawnOptions = {}): Promise<void> {
  return new Promise((resolve, reject) => {
    spawn(command, args, { cwd: ROOT, stdio: 'inherit', ...options })
      .on('error', (error) => reject(new TaskError(`${command} could not be run: ${error.message}`)))
      .on('exit', (code) => (code === 0 ? resolve() : reject(new TaskError('', code ?? 1))));
  });
}

/** The command line for a script inside an installed package. */
export function tool(script: string, ...args: string[]): string[] {
  return [process.execPath, join(ROOT, 'node_modules', script), ...args];
}

export function hasCommand(name: string): boolean {
  return spawnSync('sh', ['-c', `command -v ${name}`]).status === 0;
}

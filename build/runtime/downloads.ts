// Large tools that come from npm packages. They are kept outside the checkout, so that every clone shares them.
import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { TaskError } from '../processes';

export const TOOLS: string = join(
  process.env.XDG_CACHE_HOME || join(homedir(), '.cache'),
  'huffman-workbench',
);

export interface PinnedPackage {
  spec: string;
  sha512: string;
}

/** Unpacks into `work`, once the checksum is right, and returns the package's folder. */
export function fetchPackage({ spec, sha512 }: PinnedPackage, work: string): string {
  const inWork = { cwd: work, encoding: 'utf8' } as const;
  const { status, stdout, stderr } = spawnSync(`npm pack --ignore-scripts --loglevel=error ${spec}`, {
    ...inWork,
    shell: true,
  });
  if (status !== 0) throw new TaskError(`${spec} could not be fetched. ${stderr.trim().split('\n')[0]}`);
  const tarball = stdout.trim().split('\n').at(-1)!;
  if (
    createHash('sha512')
      .update(readFileSync(join(work, tarball)))
      .digest('base64') !== sha512
  ) {
    throw new TaskError(`${spec} does not have the expected checksum, so it was not unpacked.`);
  }
  execFileSync('tar', ['xzf', tarball], inWork);
  return join(work, 'package');
}

/**
 * Creates `folder` if it is missing. `make` builds it inside `work` and returns its path. It is renamed only when
 * complete, so an interrupted run leaves nothing half made.
 */
export async function ensureFolder(
  folder: string,
  make: (work: string) => string | Promise<string>,
): Promise<void> {
  if (existsSync(folder)) return;
  mkdirSync(dirname(folder), { recursive: true });
  const work = mkdtempSync(`${folder}-`);
  try {
    const made = await make(work);
    // Another clone may have been quicker.
    if (!existsSync(folder)) renameSync(made, folder);
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}

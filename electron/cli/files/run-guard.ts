// Keeps one run of the command from replacing its own results or sources, under whatever names they come up.
import type { BigIntStats } from 'node:fs';
import { basename, dirname, resolve, sep } from 'node:path';
import { hasSignature } from '../../../shared/codec/frame/signatures';
import { UserError } from '../../../shared/failure';
import { readAt } from '../../../shared/foreign/bytes';
import { withFileSource } from '../../jobs/descriptors';
import { fs } from '../../jobs/fs';
import type { Target } from '../../jobs/job-output';
import { inFolder, osPath, realPath } from '../../jobs/raw-names';

function statsOf(path: string, stat: typeof fs.statSync): BigIntStats | undefined {
  try {
    return stat(osPath(path), { bigint: true, throwIfNoEntry: false });
  } catch {
    // The job itself will say what is wrong.
    return undefined;
  }
}

/** Some disks ignore letter case, and how an accent is written. */
const folded = (name: string): string => name.normalize().toLowerCase();

/** Some network disks give every file the number 0. */
const identityOf = (path: string, { dev, ino }: BigIntStats): string =>
  ino === 0n ? folded(resolve(path)) : `${dev} ${ino}`;

/** Two jobs may touch the same file if they have any of these in common, and then must not run together. */
export function marksOf(path: string): string[] {
  const [folder, own] = [statsOf(dirname(path), fs.statSync), statsOf(path, fs.lstatSync)];
  const name = `${folder && identityOf(dirname(path), folder)}/${folded(basename(path))}`;
  return own ? [name, identityOf(path, own)] : [name];
}

export class RunGuard {
  /** Why each file must stay, by its identity. */
  private readonly reasons = new Map<string, string>();
  private readonly folders: string[] = [];

  /** Call it before anything is written. Everything inside a folder is a source too. */
  constructor(sources: string[]) {
    for (const source of sources) {
      const own = statsOf(source, fs.lstatSync);
      const followed = own?.isSymbolicLink() ? statsOf(source, fs.statSync) : own;
      for (const stats of [own, followed])
        if (stats?.isFile() || stats?.isSymbolicLink())
          this.reasons.set(identityOf(source, stats), 'one of the sources');
      if (followed?.isDirectory()) this.folders.push(inFolder(realPath(source), ''));
    }
  }

  addResult(path: string | null, source: string): void {
    const stats = path === null ? undefined : statsOf(path, fs.lstatSync);
    if (stats) this.reasons.set(identityOf(path!, stats), `the result for ${source}`);
  }

  /** Throws if the target must stay. A name that is free now is never replaced, whatever takes it meanwhile. */
  check(target: Target, source: string | null): Target {
    if (target.kind !== 'file') return target;
    const { path } = target;
    const stats = statsOf(path, fs.lstatSync);
    if (!stats) return { ...target, ifTaken: 'fail' };
    const identity = identityOf(path, stats);
    const own = source === null ? undefined : statsOf(source, fs.statSync);
    // The job has words of its own for that.
    if (own?.isFile() && identityOf(source!, own) === identity) return target;
    const reason =
      this.reasons.get(identity) ?? (stats.isFile() && this.isPackedFile(path) && 'one of the sources');
    if (reason)
      throw new UserError(
        'own-file',
        `Its result would replace ${path}, which is ${reason}. Give it another place.`,
      );
    return target;
  }

  /** A .huf inside a folder that is packed counts as an old result. */
  private isPackedFile(path: string): boolean {
    return (
      this.folders.some((folder) => (realPath(dirname(path)) + sep).startsWith(folder)) &&
      !withFileSource(path, (source) => hasSignature(readAt(source, 0, 16)))
    );
  }
}

// Walks the folders that are to be packed, without following a link.
import type { BigIntStats, Stats } from 'node:fs';
import { basename, resolve } from 'node:path';
import { expectFewEnoughEntries, type TarEntry } from '../../../shared/archive/entry';
import { nameFromBytes } from '../../../shared/archive/name-bytes';
import { UserError } from '../../../shared/failure';
import type { Omission } from '../../../shared/archive/summary';
import { toFailure } from '../../../shared/app/failures';
import { fs } from '../fs';
import { isTemporaryName } from '../names';
import { inFolder, listNames, osPath } from '../raw-names';
import { Exclusion } from './exclusion';

export interface Found extends TarEntry {
  /** Where it is on the disk. */
  source: string;
  /** The same for all the names of one file, and null for a file that has only one. */
  identity: string | null;
  /** Tells whether the name still leads to the same file when it is read. */
  ino: number;
}

export interface Sources {
  paths: string[];
  /** Patterns of what to leave out. */
  exclude?: string[];
}

export interface Survey {
  /** Each folder comes before what it holds. */
  found: Found[];
  omissions: Omission[];
  unmatched: string[];
}

export const unreadable = (path: string, error: unknown): Omission => ({
  path,
  reason: toFailure(error).message,
  isLoss: true,
});

/** Windows has no execute bit and reports that anyone may write, so its modes are replaced by the usual Unix ones. */
function modeOf(stats: Stats): number {
  const mode = stats.mode & 0o777;
  return process.platform !== 'win32' ? mode : stats.isDirectory() ? 0o755 : mode & 0o644;
}

/** Windows's file numbers are too large for a plain number, and some network disks give every file 0. */
const identityOf = ({ dev, ino }: BigIntStats): string | null => (ino === 0n ? null : `${dev} ${ino}`);

function describe(source: string, path: string, stats: Stats): Found {
  const kind = stats.isFile()
    ? 'file'
    : stats.isDirectory()
      ? 'folder'
      : stats.isSymbolicLink()
        ? 'link'
        : 'special';
  const target = kind === 'link' ? nameFromBytes(fs.readlinkSync(osPath(source), 'buffer')) : undefined;
  return {
    kind,
    source,
    path,
    ino: stats.ino,
    size: kind === 'file' ? stats.size : 0,
    mode: modeOf(stats),
    seconds: Math.floor(stats.mtimeMs / 1000),
    linksTo: process.platform === 'win32' ? target?.replaceAll('\\', '/') : target,
    identity:
      kind === 'file' && stats.nlink > 1 ? identityOf(fs.statSync(osPath(source), { bigint: true })) : null,
  };
}

/** The name that a source has in the archive. A disk's root has none of its own. */
export const topName = (source: string): string => basename(resolve(source)) || 'root';

/** A source that is itself a link is followed, since the user named it. `onFolder` may throw, to stop the walk. */
export function survey({ paths: sources, exclude }: Sources, onFolder: () => void = () => undefined): Survey {
  const names = sources.map(topName);
  const twice = names.find((name, index) => names.indexOf(name) < index);
  if (twice !== undefined)
    throw new UserError('name-clash', `Two of them are named ${twice}, and one archive cannot hold both.`);
  const { has: isExcluded, unmatched } = new Exclusion(exclude);
  if (sources.every(isExcluded))
    throw new UserError('excluded', 'It matches --exclude, so there is nothing to pack.');
  const found: Found[] = [];
  const omissions: Omission[] = [];
  const waiting = sources.map((source, index) => ({ source, path: names[index], isNamed: true })).reverse();
  for (let next; (next = waiting.pop());) {
    const { source, path, isNamed } = next;
    if (isExcluded(source)) continue;
    try {
      const entry = describe(source, path, (isNamed ? fs.statSync : fs.lstatSync)(osPath(source)));
      if (entry.kind === 'special')
        omissions.push({ path, reason: 'It is a device, a pipe or a socket.', isLoss: false });
      else found.push(entry);
      if (entry.kind !== 'folder') continue;
      for (const name of listNames(source).reverse())
        if (!isTemporaryName(name, process.pid))
          waiting.push({ source: inFolder(source, name), path: `${path}/${name}`, isNamed: false });
    } catch (error) {
      if (isNamed) throw error;
      omissions.push(unreadable(path, error));
    }
    onFolder();
    expectFewEnoughEntries(found.length + waiting.length);
  }
  return { found, omissions, unmatched: [...unmatched] };
}

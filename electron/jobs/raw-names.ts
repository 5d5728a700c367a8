// Paths whose names may be any bytes, as on Linux.
import { sep } from 'node:path';
import { nameFromBytes, nameToBytes } from '../../shared/archive/name-bytes';
import { fs } from './fs';

/** The path as the system knows it. */
export function osPath(path: string): string | Buffer {
  return path.isWellFormed() || process.platform === 'win32' ? path : Buffer.from(nameToBytes(path));
}

/** What a folder holds, in order. */
export function listNames(folder: string): string[] {
  if (process.platform === 'win32') return fs.readdirSync(folder).sort();
  return fs.readdirSync(osPath(folder), { encoding: 'buffer' }).map(nameFromBytes).sort();
}

/** Unlike `join`, this does not cancel a ".." against a link before it. */
export const inFolder = (folder: string, name: string): string =>
  folder.endsWith(sep) ? folder + name : folder + sep + name;

/** With every link followed. */
export const realPath = (path: string): string =>
  nameFromBytes(fs.realpathSync.native(osPath(path), 'buffer'));

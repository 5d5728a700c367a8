import { basename, dirname, join } from 'node:path';
import { resultName } from '../../shared/app/files/names';
import { crc32 } from '../../shared/codec/crc32';
import { osPath } from './raw-names';

const LONGEST_NAME_BYTES = 255;
/** An extension, with the .huf or the .tar that belongs to it. */
const EXTENSIONS = /(?<=.)(\.tar)?(\.[^.\s]{1,12})?(\.huf)?$/i;

/** Puts `label` before the extensions. A name that is too long is cut, and gains a checksum that keeps it distinct. */
function fitName(name: string, label = '', extensions = EXTENSIONS.exec(name)?.[0] ?? ''): string {
  const stem = name.slice(0, name.length - extensions.length);
  const fits = (candidate: string): boolean => Buffer.byteLength(osPath(candidate)) <= LONGEST_NAME_BYTES;
  if (fits(stem + label + extensions)) return stem + label + extensions;
  const ending = `~${crc32(Buffer.from(name)).toString(16).padStart(8, '0')}${label}${extensions}`;
  const characters = [...stem];
  while (!fits(characters.join('') + ending)) characters.pop();
  return characters.join('') + ending;
}

export const fittedPath = (folder: string, name: string): string => join(folder, fitName(name));

export function outputPath(
  source: string,
  direction: 'compress' | 'decompress',
  folder = dirname(source),
): string {
  return fittedPath(folder, resultName(basename(source), direction));
}

/** `notes.txt.huf` becomes `notes (2).txt.huf`, which restores to a file that is still a .txt. */
export function numberedPath(path: string, number: number, kind: 'file' | 'folder' = 'file'): string {
  return number === 1
    ? path
    : join(dirname(path), fitName(basename(path), ` (${number})`, kind === 'folder' ? '' : undefined));
}

/** The name is short, so it fits wherever the result's does. With a leading dot, Samba would keep the result hidden. */
export const temporaryName = (): string =>
  `huf-${process.pid}-${Math.random().toString(36).slice(2, 10)}.tmp`;

/** With `owner`, only the names made by that process count. Earlier releases put a dot in front. */
export function isTemporaryName(name: string, owner?: number): boolean {
  const made = /^\.?huf-(\d+)-\w+\.tmp$/.exec(name);
  return made !== null && Number(made[1]) === (owner ?? Number(made[1]));
}

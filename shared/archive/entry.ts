import { UserError } from '../failure';
import { formatCount } from '../units';
import { MOST_ENTRIES, type TreeSize } from './summary';

/** A tar is made of blocks of this many bytes. */
export const BLOCK = 512;

/** One thing in an archive. Its path has `/` between its parts on every system. */
export interface TarEntry {
  kind: 'file' | 'folder' | 'link' | 'hard-link' | 'special';
  path: string;
  size: number;
  mode: number;
  /** When it was last changed, in seconds since 1970. */
  seconds: number;
  linksTo?: string;
}

export const paddingAfter = (size: number): number => (BLOCK - (size % BLOCK)) % BLOCK;

export function expectFewEnoughEntries(count: number): void {
  if (count > MOST_ENTRIES)
    throw new UserError(
      'too-many',
      `It has more than ${formatCount(MOST_ENTRIES)} files and folders, which is the limit for one archive.`,
    );
}

export function addToSize(total: TreeSize, { kind, size }: TarEntry): void {
  if (kind === 'folder') total.folders++;
  else total.files++;
  total.bytes += size;
}

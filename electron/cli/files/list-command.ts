// huf list.
import { toFailure } from '../../../shared/app/failures';
import type { TarEntry } from '../../../shared/archive/entry';
import { originsOf } from '../../../shared/archive/listing';
import { formatCount } from '../../../shared/units';
import { listArchive } from '../../jobs/archive/archive-jobs';
import {
  expectRedirectedInput,
  inputName,
  printable,
  printMessage,
  printResult,
  reportFailure,
} from '../terminal';
import { pools } from './archive-command';

const JSON_VERSION = 1;

interface Listed {
  path: string;
  type: 'file' | 'folder' | 'link';
  size: number;
  linksTo?: string;
  /** A device or a pipe, which is never restored. */
  isSpecial?: true;
}

/** A hard link is one more name of a file, so it is listed as that file. */
function describe({ path, linksTo }: TarEntry, origin: TarEntry): Listed {
  const { kind, size } = origin;
  return {
    path,
    type: kind === 'folder' || kind === 'link' ? kind : 'file',
    size,
    linksTo: kind === 'link' ? origin.linksTo : linksTo,
    ...(kind === 'special' && { isSpecial: true }),
  };
}

function toLines(entries: Listed[]): string {
  const width = formatCount(entries.reduce((most, { size }) => Math.max(most, size), 0)).length;
  return entries
    .map(({ path, type, size, linksTo }) => {
      const name = linksTo === undefined ? path : `${path} ${type === 'link' ? '->' : '='} ${linksTo}`;
      return `${(type === 'file' ? formatCount(size) : '').padStart(width)}  ${printable(name)}\n`;
    })
    .join('');
}

export async function runList(archive: string, { json }: { json?: boolean }): Promise<void> {
  const entries: Listed[] = [];
  try {
    if (archive === '-') expectRedirectedInput();
    const listing = await listArchive(archive === '-' ? null : archive, pools);
    originsOf(listing.entries, (entry, origin) => entries.push(describe(entry, origin)));
    for (const note of listing.notes) printMessage(`huf: ${inputName(archive)}: ${note}`);
  } catch (error) {
    return reportFailure(toFailure(error), inputName(archive));
  }
  printResult(json ? `${JSON.stringify({ version: JSON_VERSION, entries }, null, 2)}\n` : toLines(entries));
}

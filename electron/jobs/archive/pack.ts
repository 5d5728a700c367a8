// Writes folders into a pipe as a tar.
import type { Stats } from 'node:fs';
import { join } from 'node:path';
import { errorCode } from '../../../shared/app/failures';
import { addToSize, BLOCK, paddingAfter, type TarEntry } from '../../../shared/archive/entry';
import { UserError } from '../../../shared/failure';
import type { Omission, TreeResult } from '../../../shared/archive/summary';
import { pause, readSome } from '../descriptors';
import { fs } from '../fs';
import type { ThreadPipe } from '../lanes/thread-pipe';
import { osPath, realPath } from '../raw-names';
import { survey, topName, unreadable, type Found, type Sources } from './survey';
import { writeHeader } from './write-header';

export interface FileId {
  dev: bigint;
  ino: bigint;
}

/** Gathers small pieces, so that the reading end is not woken for each. */
class Batcher {
  private readonly buffer = Buffer.allocUnsafe(256 << 10);
  private length = 0;

  constructor(private readonly pipe: ThreadPipe) {}

  /** Calls `fill` until it has put in `size` bytes, or returns 0 for none. Returns how many bytes are missing. */
  add(size: number, fill: (into: Buffer, offset: number) => number): number {
    let left = size;
    for (let got = -1; left > 0 && got !== 0; left -= got) {
      if (this.length === this.buffer.length) this.flush();
      got = fill(
        this.buffer.subarray(this.length, Math.min(this.buffer.length, this.length + left)),
        size - left,
      );
      this.length += got;
    }
    return left;
  }

  addBytes(bytes: Buffer): void {
    this.add(bytes.length, (into, offset) => bytes.copy(into, 0, offset));
  }

  addZeros(size: number): void {
    this.add(size, (into) => into.fill(0).length);
  }

  flush(): void {
    this.pipe.write(this.buffer.subarray(0, this.length));
    this.length = 0;
  }
}

/** Opening does not block, in case a named pipe has taken a file's place since the survey. */
const OPEN_FLAGS = fs.constants.O_RDONLY | (fs.constants.O_NONBLOCK ?? 0);
/** A file's times move in steps of up to this long, so a second write within one step would leave no trace. */
const CLOCK_STEP_MILLISECONDS = 16;

const replacedByLink = (): UserError =>
  new UserError(
    'replaced',
    'It, or a folder that it is in, was replaced by a link while it was being packed.',
  );

/** A file that has been saved anew since the survey is as welcome as the old one, but not one that a new link leads to. */
function openFound({ source, path, ino }: Found, tops: string[]): { fd: number; stats: Stats } {
  let fd: number;
  try {
    fd = fs.openSync(osPath(source), OPEN_FLAGS | (path.includes('/') ? (fs.constants.O_NOFOLLOW ?? 0) : 0));
  } catch (error) {
    throw errorCode(error) === 'ELOOP' ? replacedByLink() : error;
  }
  try {
    const stats = fs.fstatSync(fd);
    if (stats.ino === ino) return { fd, stats };
    const [name, ...below] = path.split('/');
    const top = tops.find((given) => topName(given) === name)!;
    if (realPath(source) !== join(realPath(top), ...below)) throw replacedByLink();
    return { fd, stats };
  } catch (error) {
    fs.closeSync(fd);
    throw error;
  }
}

/** The header has promised a size, so a file that fails or shrinks on the way is filled up with zeros, and listed. */
function copyFile(fd: number, entry: Found, before: Stats, out: Batcher, omissions: Omission[]): void {
  const age = Date.now() - before.ctimeMs;
  if (Math.abs(age) < CLOCK_STEP_MILLISECONDS) pause(CLOCK_STEP_MILLISECONDS - age);
  out.addBytes(writeHeader(entry));
  let readError: unknown;
  const missing = out.add(entry.size, (into) => {
    try {
      return readSome(fd, into);
    } catch (error) {
      readError = error;
      return 0;
    }
  });
  out.addZeros(missing + paddingAfter(entry.size));
  const after = fs.fstatSync(fd);
  const hasChanged =
    missing > 0 || (['size', 'mtimeMs', 'ctimeMs'] as const).some((key) => after[key] !== before[key]);
  const cause = readError ? unreadable('', readError).reason : 'It changed while it was being read.';
  if (readError || hasChanged)
    omissions.push({ path: entry.path, reason: `${cause} Its copy may be wrong.`, isLoss: true });
}

/** `archiveId` is the file being written. It may lie inside a source, and must not be packed into itself. */
export function pack(sources: Sources, pipe: ThreadPipe, archiveId: FileId | null): TreeResult {
  const { found, omissions, unmatched } = survey(sources, () => pipe.expectUncancelled());
  pipe.expectedBytes = found.reduce(
    (bytes, { size }) => bytes + BLOCK + size + paddingAfter(size),
    2 * BLOCK,
  );
  const packed: TreeResult = { files: 0, folders: 0, bytes: 0, omissions, notes: [], unmatched };
  const firstNames = new Map<string | null, string>();
  const out = new Batcher(pipe);
  for (const entry of found) {
    const linksTo = firstNames.get(entry.identity);
    if (entry.kind !== 'file' || linksTo !== undefined) {
      const header: TarEntry =
        linksTo === undefined ? entry : { ...entry, kind: 'hard-link', size: 0, linksTo };
      out.addBytes(writeHeader(header));
      addToSize(packed, header);
      continue;
    }
    let fd: number | undefined;
    try {
      const opened = openFound(entry, sources.paths);
      const { stats } = opened;
      fd = opened.fd;
      const isArchive =
        archiveId &&
        stats.ino === Number(archiveId.ino) &&
        archiveId.ino !== 0n &&
        stats.dev === Number(archiveId.dev) &&
        fs.fstatSync(fd, { bigint: true }).ino === archiveId.ino;
      if (!stats.isFile() || isArchive) {
        omissions.push({
          path: entry.path,
          reason: stats.isFile() ? 'It is the archive itself.' : 'It is no longer a file.',
          isLoss: !stats.isFile(),
        });
        continue;
      }
      const current = { ...entry, size: stats.size, seconds: Math.floor(stats.mtimeMs / 1000) };
      copyFile(fd, current, stats, out, omissions);
      addToSize(packed, current);
      if (entry.identity) firstNames.set(entry.identity, entry.path);
    } catch (error) {
      if (errorCode(error) === 'cancelled' || sources.paths.includes(entry.source)) throw error;
      omissions.push(unreadable(entry.path, error));
    } finally {
      if (fd !== undefined) fs.closeSync(fd);
    }
  }
  out.addZeros(2 * BLOCK);
  out.flush();
  pipe.end();
  return packed;
}

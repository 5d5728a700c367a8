// Writes folders into a pipe as a tar.
import type { Omission, TreeSize } from '../../../shared/views/archive';
import { readSome } from '../descriptors';
import { errorCode } from '../../../shared/app/failures';
import { fs } from '../fs';
import type { ThreadPipe } from '../lanes/thread-pipe';
import { osPath } from '../raw-names';
import { addToSize, BLOCK, paddingAfter, type TarEntry } from './entry';
import { survey, unreadable, type Found } from './survey';
import { writeHeader } from './tar-headers';

export interface Packed extends TreeSize {
  omissions: Omission[];
}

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

/** The header has promised a size, so a file that fails or shrinks on the way is filled up with zeros, and listed. */
function copyFile(fd: number, entry: Found, out: Batcher, omissions: Omission[]): void {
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
  const { size, mtimeMs } = fs.fstatSync(fd);
  const hasChanged = missing > 0 || size !== entry.size || Math.floor(mtimeMs / 1000) > entry.seconds;
  const cause = readError ? unreadable('', readError).reason : 'It changed while it was being read.';
  if (readError || hasChanged)
    omissions.push({ path: entry.path, reason: `${cause} Its copy may be wrong.`, isLoss: true });
}

/** `archiveId` is the file being written. It may lie inside a source, and must not be packed into itself. */
export function pack(sources: string[], pipe: ThreadPipe, archiveId: FileId | null): Packed {
  const { found, omissions } = survey(sources, () => pipe.expectUncancelled());
  pipe.expectedBytes = found.reduce(
    (bytes, { size }) => bytes + BLOCK + size + paddingAfter(size),
    2 * BLOCK,
  );
  const packed: Packed = { files: 0, folders: 0, bytes: 0, omissions };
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
      fd = fs.openSync(osPath(entry.source), OPEN_FLAGS);
      const stats = fs.fstatSync(fd);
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
      copyFile(fd, current, out, omissions);
      addToSize(packed, current);
      if (entry.identity) firstNames.set(entry.identity, entry.path);
    } catch (error) {
      if (errorCode(error) === 'cancelled' || sources.includes(entry.source)) throw error;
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

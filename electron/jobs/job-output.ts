import type { BigIntStats } from 'node:fs';
import { basename } from 'node:path';
import { UserError } from '../../shared/failure';
import { fs } from './fs';
import { osPath } from './raw-names';
import { isSameFile, statIfPresent, type JobInput } from './job-input';
import { nameTaken, rightsOf, SafeFile, type IfTaken } from './safe-file';

export type Target =
  | { kind: 'file'; path: string; ifTaken: IfTaken }
  | { kind: 'descriptor'; fd: number; textOnly: boolean }
  | { kind: 'nowhere' };

export interface JobOutput {
  fd: number | null;
  /** It is a file of our own making, so it may have holes. */
  isNew: boolean;
  /** Returns the path that was written, if there is one. */
  commit(signal?: AbortSignal): Promise<string | null>;
  discard(): Promise<void>;
  close(): Promise<void>;
}

function direct(fd: number | null, close = (): Promise<void> => Promise.resolve()): JobOutput {
  return { fd, isNew: false, commit: () => Promise.resolve(null), discard: () => Promise.resolve(), close };
}

function refuseSameFile(input: JobInput, output: BigIntStats): void {
  if (isSameFile(input.stats, output))
    throw new UserError('same-file', 'The output is the same file as the input.');
}

export async function openOutput(target: Target, input: JobInput): Promise<JobOutput> {
  if (target.kind === 'nowhere') return direct(null);
  if (target.kind === 'descriptor') {
    refuseSameFile(input, fs.fstatSync(target.fd, { bigint: true }));
    return direct(target.fd);
  }

  const { path, ifTaken } = target;
  const existing = ifTaken === 'number' ? null : await statIfPresent(path);
  if (existing) {
    refuseSameFile(input, existing);
    if (existing.isDirectory())
      throw new UserError('is-folder', `The output, ${basename(path)}, is a folder.`);
    if (existing.isCharacterDevice() || existing.isFIFO()) {
      // /dev/null or a named pipe is written to, never replaced.
      const handle = await fs.promises.open(osPath(path), 'w');
      return direct(handle.fd, () => handle.close());
    }
    if (!existing.isFile())
      throw new UserError('not-a-file', `The output, ${basename(path)}, is not a plain file.`);
    if (ifTaken === 'fail') throw nameTaken(path);
  }
  const file = await SafeFile.create(path, input.stats.isFile() ? input.stats : rightsOf(existing));
  return {
    fd: file.handle.fd,
    isNew: true,
    commit: (signal) => file.commit(ifTaken, signal),
    discard: () => file.remove(),
    close: () => file.handle.close(),
  };
}

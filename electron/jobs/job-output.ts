import type { BigIntStats } from 'node:fs';
import { basename } from 'node:path';
import { noGain } from '../../shared/app/files/entry';
import { UserError } from '../../shared/failure';
import { fs } from './fs';
import { osPath } from './raw-names';
import { isSameFile, statIfPresent } from './job-input';
import { nameTaken, rightsOf, SafeFile, type IfTaken } from './safe-file';

export type Target =
  // With `onlyBelow`, a result of that many bytes or more is dropped, and the job fails.
  | { kind: 'file'; path: string; ifTaken: IfTaken; onlyBelow?: number }
  | { kind: 'descriptor'; fd: number; textOnly: boolean }
  | { kind: 'nowhere' };

/**
 * Where a job writes. A new file stays under a temporary name until `commit`, and `discard` removes it. A descriptor
 * or a device is written directly, so for those both do nothing. `close` is called last in either case.
 */
export interface JobOutput {
  fd: number | null;
  /** It is a file of our own making, so it may have holes. */
  isNew: boolean;
  /** Returns the path that was written, if there is one. */
  commit(signal?: AbortSignal): Promise<string | null>;
  discard(): Promise<void>;
  close(): Promise<void>;
}

function directOutput(fd: number | null, close = (): Promise<void> => Promise.resolve()): JobOutput {
  return { fd, isNew: false, commit: () => Promise.resolve(null), discard: () => Promise.resolve(), close };
}

function refuseSameFile(inputs: BigIntStats[], output: BigIntStats): void {
  if (inputs.some((input) => isSameFile(input, output)))
    throw new UserError('same-file', 'The output is the same file as the input.');
}

/** A new file takes the permissions and times of `like`, or else only the permissions that all inputs share. */
export async function openOutput(
  target: Target,
  inputs: BigIntStats[],
  like?: BigIntStats,
): Promise<JobOutput> {
  if (target.kind === 'nowhere') return directOutput(null);
  if (target.kind === 'descriptor') {
    refuseSameFile(inputs, fs.fstatSync(target.fd, { bigint: true }));
    return directOutput(target.fd);
  }

  const { path, ifTaken, onlyBelow } = target;
  const existing = ifTaken === 'number' ? null : await statIfPresent(path);
  if (existing) {
    refuseSameFile(inputs, existing);
    if (existing.isDirectory())
      throw new UserError('is-folder', `The output, ${basename(path)}, is a folder.`);
    if (existing.isCharacterDevice() || existing.isFIFO()) {
      // /dev/null or a named pipe is written to, never replaced.
      const handle = await fs.promises.open(osPath(path), 'w');
      return directOutput(handle.fd, () => handle.close());
    }
    if (!existing.isFile())
      throw new UserError('not-a-file', `The output, ${basename(path)}, is not a plain file.`);
    if (ifTaken === 'fail') throw nameTaken(path);
  }
  const strictest = {
    ...rightsOf(inputs[0])!,
    mode: inputs.reduce((mode, input) => mode & input.mode, 0o644n),
  };
  const file = await SafeFile.create(path, like ? (like.isFile() ? like : rightsOf(existing)) : strictest);
  return {
    fd: file.handle.fd,
    isNew: true,
    async commit(signal) {
      if (onlyBelow !== undefined && (await file.handle.stat()).size >= onlyBelow) throw noGain();
      return file.commit(ifTaken, signal);
    },
    discard: () => file.remove(),
    close: () => file.handle.close(),
  };
}

import { HufError } from '../codec/errors';
import { UserError, type Failure, type Outcome } from '../failure';

const SYSTEM_MESSAGES: Record<string, string> = {
  EACCES: 'Permission to use it was denied.',
  EBUSY: 'Another program has locked it.',
  EDQUOT: 'Your disk quota is used up.',
  EFBIG: 'The result is larger than this disk allows a file to be.',
  EIO: 'The disk reported a read or write error.',
  EISDIR: 'It is a folder, not a file.',
  ELOOP: 'It is a link that leads back to itself.',
  EMFILE: 'Too many files are open.',
  ENAMETOOLONG: 'Its name is too long.',
  ENOENT: 'There is no such file.',
  ENOSPC: 'The disk is full.',
  ENOTDIR: 'Part of its path is not a folder.',
  EPERM: 'Permission to use it was denied.',
  EPIPE: 'The program that read the output has closed it.',
  EROFS: 'The disk is read-only.',
};

export function errorCode(error: unknown): string {
  return (error as Partial<Failure> | null)?.code ?? 'unexpected';
}

export function toFailure(error: unknown): Failure {
  const code = errorCode(error);
  const message = error instanceof Error ? error.message : String(error);
  if (error instanceof UserError && error.cell) return { code, message, cell: error.cell };
  if (error instanceof UserError || error instanceof HufError) return { code, message };
  return { code, message: SYSTEM_MESSAGES[code] ?? `Something unexpected went wrong: ${message}` };
}

export async function attempt<T>(work: () => T | Promise<T>): Promise<Outcome<T>> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    return { ok: false, failure: toFailure(error) };
  }
}

export function cancelled(): UserError {
  return new UserError('cancelled', 'Cancelled.');
}

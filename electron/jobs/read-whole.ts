import { UserError } from '../../shared/failure';
import { formatBytes } from '../../shared/units';
import { readFully } from './descriptors';
import { fs } from './fs';

const MOST_BYTES = 256e6;

/** All that is left of a file or a pipe. */
export function readWhole(fd: number): Uint8Array {
  const tooLarge = new UserError(
    'too-large',
    `It is over the limit of ${formatBytes(MOST_BYTES)} for a pipe or an original.`,
  );
  if (fs.fstatSync(fd).size > MOST_BYTES) throw tooLarge;
  // Memory that is never written to is never really taken.
  const room = Buffer.allocUnsafeSlow(MOST_BYTES + 1);
  const length = readFully(fd, room);
  if (length > MOST_BYTES) throw tooLarge;
  return new Uint8Array(room.buffer, 0, length);
}

export function readOriginal(path: string): Uint8Array {
  const fd = fs.openSync(path, 'r');
  try {
    return readWhole(fd);
  } finally {
    fs.closeSync(fd);
  }
}

import { MOST_WHOLE_BYTES, wholeTooLarge } from '../../shared/foreign/original';
import { readFully } from './descriptors';
import { fs } from './fs';

/** All that is left of a file or a pipe. */
export function readWhole(fd: number): Uint8Array {
  if (fs.fstatSync(fd).size > MOST_WHOLE_BYTES) throw wholeTooLarge();
  // This costs little, since the system provides only the pages that are written to.
  const room = Buffer.allocUnsafeSlow(MOST_WHOLE_BYTES + 1);
  const length = readFully(fd, room);
  if (length > MOST_WHOLE_BYTES) throw wholeTooLarge();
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

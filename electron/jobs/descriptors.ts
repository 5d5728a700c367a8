// Blocking reads and writes on open files, for worker threads and for jobs too small to need one.
import type { SeekableSource } from '../../shared/codec/byte-source';
import { errorCode } from '../../shared/app/failures';
import { fs } from './fs';
import { osPath } from './raw-names';

const MOST_PIECES_A_CALL = 1024;
/**
 * Larger writes are slower in a virtual machine: Linux caches them in large pages, which the host must first supply.
 */
const MOST_BYTES_A_CALL = 256 << 10;
const sleeper = new Int32Array(new SharedArrayBuffer(4));

export const pause = (milliseconds: number): void => void Atomics.wait(sleeper, 0, 0, milliseconds);

/** Retries with growing pauses, since a pipe that another program left non-blocking gives EAGAIN and does not wait. */
function whenReady(transfer: () => number, atEnd: () => number): number {
  for (let wait = 0.05; ; wait = Math.min(2 * wait, 20)) {
    try {
      return transfer();
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if (errorCode(error) === 'EOF') return atEnd();
      if (errorCode(error) !== 'EAGAIN' && errorCode(error) !== 'EINTR') throw error;
      pause(wait);
    }
  }
}

/** One read, which gives 0 only at the end. A null position continues from the last read. */
export function readSome(fd: number, into: Uint8Array, position: number | null = null): number {
  return whenReady(
    () => fs.readSync(fd, into, 0, into.length, position),
    () => 0,
  );
}

/** Fills `into`, unless the file ends first. */
export function readFully(fd: number, into: Uint8Array, position: number | null = null): number {
  let filled = 0;
  for (let got = -1; got !== 0 && filled < into.length; filled += got) {
    got = readSome(fd, into.subarray(filled), position === null ? null : position + filled);
  }
  return filled;
}

function closedPipe(): never {
  throw Object.assign(new Error('EPIPE: broken pipe'), { code: 'EPIPE' });
}

function piecesForOneCall(pieces: Uint8Array[]): Uint8Array[] {
  const taken: Uint8Array[] = [];
  for (
    let room = MOST_BYTES_A_CALL;
    room > 0 && taken.length < Math.min(pieces.length, MOST_PIECES_A_CALL);
  ) {
    const piece = pieces[taken.length].subarray(0, room);
    taken.push(piece);
    room -= piece.length;
  }
  return taken;
}

/** Without a position it continues from the last write. */
export function writeFully(fd: number, pieces: Uint8Array[], position?: number): void {
  const waiting = pieces.filter((piece) => piece.length > 0);
  while (waiting.length > 0) {
    let written = whenReady(() => fs.writevSync(fd, piecesForOneCall(waiting), position), closedPipe);
    if (position !== undefined) position += written;
    while (waiting.length > 0 && written >= waiting[0].length) written -= waiting.shift()!.length;
    if (written > 0) waiting[0] = waiting[0].subarray(written);
  }
}

/** Reads a little ahead, so that a header takes one system call rather than one a byte. */
class FileSource implements SeekableSource {
  position = 0;
  private readonly ahead = new Uint8Array(64);
  private aheadStart = 0;
  private aheadEnd = 0;

  constructor(
    private readonly fd: number,
    readonly size: number,
  ) {}

  read(into: Uint8Array): number {
    const start = this.position;
    if (into.length > this.ahead.length) {
      this.position += readFully(this.fd, into, start);
    } else {
      if (start < this.aheadStart || start + into.length > this.aheadEnd) {
        this.aheadStart = start;
        this.aheadEnd = start + readFully(this.fd, this.ahead, start);
      }
      this.position = Math.min(start + into.length, this.aheadEnd);
      into.set(this.ahead.subarray(start - this.aheadStart, this.position - this.aheadStart));
    }
    return this.position - start;
  }
}

export function openFileSource(path: string): { source: SeekableSource; close: () => void } {
  const fd = fs.openSync(osPath(path), 'r');
  return { source: new FileSource(fd, fs.fstatSync(fd).size), close: () => fs.closeSync(fd) };
}

export function withFileSource<T>(path: string, use: (source: SeekableSource) => T): T {
  const { source, close } = openFileSource(path);
  try {
    return use(source);
  } finally {
    close();
  }
}

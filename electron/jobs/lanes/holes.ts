// Writes long runs of zeros as holes, which take no room on a disk that has them.
import { writeFully } from '../descriptors';

/** A multiple of every usual block size, and enough that skipping it is worth a system call. */
const HOLE = 64 << 10;
const ZEROS = new Uint8Array(HOLE);

function isHole(piece: Uint8Array, at: number): boolean {
  return (
    piece[at] === 0 &&
    piece[at + HOLE - 1] === 0 &&
    Buffer.compare(piece.subarray(at, at + HOLE), ZEROS) === 0
  );
}

/** For a new file only, where what is skipped reads as zeros. The caller sets its length at the end. */
export function writeAroundHoles(fd: number, pieces: Uint8Array[], position: number): void {
  let solid: Uint8Array[] = [];
  let start = position;
  for (const piece of pieces) {
    let from = 0;
    for (let at = 0; at + HOLE <= piece.length; at += HOLE) {
      if (!isHole(piece, at)) continue;
      writeFully(fd, [...solid, piece.subarray(from, at)], start);
      solid = [];
      from = at + HOLE;
      start = position + from;
    }
    solid.push(piece.subarray(from));
    position += piece.length;
  }
  writeFully(fd, solid, start);
}

// Restoring a course's file. It has no blocks to share out, so one lane does all of it.
import { SIGNATURE } from '../../../shared/codec/format';
import { explainForeignStart, followsSignature } from '../../../shared/codec/frame/signatures';
import { MOST_FILE_BYTES } from '../../../shared/foreign/course/limits';
import { restoreCourseBytes } from '../../../shared/foreign/course/restore';
import type { JobMemory } from './job-memory';

type ReadSome = (into: Uint8Array) => number;

const PIECE_BYTES = 1 << 20;

/** Stops just past the limit, so that an endless input is refused too. */
function readAll(input: ReadSome, memory: JobMemory): Uint8Array {
  const pieces: Uint8Array[] = [];
  for (let got = PIECE_BYTES; got === PIECE_BYTES && memory.bytesRead <= MOST_FILE_BYTES;) {
    memory.expectRunning();
    const piece = new Uint8Array(PIECE_BYTES);
    got = memory.read(piece, input);
    pieces.push(piece.subarray(0, got));
  }
  return Buffer.concat(pieces);
}

/** Must run in the job's first read turn. For a .huf it returns null, and leaves all the input to be read. */
export function restoreCourseFile(input: ReadSome, memory: JobMemory): Uint8Array | null {
  const signature = memory.peek(SIGNATURE.length, input);
  if (followsSignature(signature)) return null;
  const refusal = explainForeignStart(signature);
  if (refusal.code !== 'not-huf' && refusal.code !== 'foreign-huf') throw refusal;

  const restored = restoreCourseBytes(readAll(input, memory), () => memory.expectRunning());
  if (!restored) throw refusal;
  memory.doubt = restored.doubt;
  return restored.output;
}

// Restoring a course's file. It has no blocks to share out, so one lane does all of it.
import { SIGNATURE } from '../../../shared/codec/format';
import { explainForeignStart, followsSignature } from '../../../shared/codec/signatures';
import { UserError } from '../../../shared/failure';
import { isOptimal } from '../../../shared/foreign/course/compare';
import { decode } from '../../../shared/foreign/course/decode';
import { faultOf, fileTooLarge } from '../../../shared/foreign/course/findings';
import { MOST_FILE_BYTES, START_BYTES } from '../../../shared/foreign/course/limits';
import { markedFormat, suspectedFormat } from '../../../shared/foreign/course/recognise';
import { finish } from '../../../shared/foreign/finish';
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

/** In the job's first read turn. Null for our own .huf, of which nothing is then used up. */
export function restoreCourseFile(input: ReadSome, memory: JobMemory): Uint8Array | null {
  const signature = memory.peek(SIGNATURE.length, input);
  if (followsSignature(signature)) return null;
  const refusal = explainForeignStart(signature);
  if (refusal.code !== 'not-huf' && refusal.code !== 'foreign-huf') throw refusal;

  const bytes = readAll(input, memory);
  const start = bytes.subarray(0, START_BYTES);
  const marked = markedFormat(start, bytes.length);
  const format = marked ?? suspectedFormat(start, bytes.length);
  if (!format) throw refusal;
  if (bytes.length > MOST_FILE_BYTES) throw fileTooLarge();
  const reading = finish(decode(format, bytes), () => memory.expectRunning());
  const { flaw, output } = reading;
  if (!flaw) {
    memory.doubt = isOptimal(reading) ? 'unchecked' : 'suspect';
    return output;
  }
  const { code, message } = faultOf(flaw);
  if (flaw.isLimit) throw new UserError(code, message);
  throw new UserError(
    code,
    `It ${marked ? 'is' : 'seems to be'} a faulty file in ${format.owner} format. ${message} To find the slip, use Look inside or huf inspect.`,
  );
}

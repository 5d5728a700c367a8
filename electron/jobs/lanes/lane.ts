// One thread's share of a job. Lanes read and write the job's files themselves, so bytes pass between threads only to
// or from a folder's tar. JobMemory explains how lanes take turns.
import { LARGEST_TURN } from '../../../shared/codec/huffman/workspace';
import type { Method } from '../../../shared/codec/methods';
import {
  compressStream,
  copyStream,
  decompressStream,
  endInput,
  type Lane,
} from '../../../shared/codec/stream';
import { UserError } from '../../../shared/failure';
import { restoreCourseFile } from './course-file';
import { readSome, writeFully } from '../descriptors';
import { writeAroundHoles } from './holes';
import { JobMemory } from './job-memory';
import { ThreadPipe } from './thread-pipe';

export type Operation = { kind: 'compress'; method: Method } | { kind: 'decompress' } | { kind: 'copy' };

export interface LaneTask {
  operation: Operation;
  /** A descriptor, or the memory of a `ThreadPipe`. */
  input: number | SharedArrayBuffer;
  /** The same, or null to check the input without writing anything. */
  output: number | SharedArrayBuffer | null;
  /** The output is a terminal, so a zero byte fails the job. */
  textOnly: boolean;
  /** Long runs of zeros are skipped and not written. The output must be a new file. */
  leavesHoles: boolean;
  memory: SharedArrayBuffer;
}

/** `write` takes the place of writing to the output. */
export function runLane(task: LaneTask, write?: (pieces: Uint8Array[]) => void): void {
  const { operation, input, output, textOnly, leavesHoles, memory: buffer } = task;
  const memory = new JobMemory(buffer);
  const from = typeof input === 'number' ? input : new ThreadPipe(input);
  const to = typeof output === 'number' || output === null ? output : new ThreadPipe(output);
  const readInput = (part: Uint8Array): number =>
    typeof from === 'number' ? readSome(from, part) : from.readSome(part);
  let ticket = 0;
  const lane: Lane = {
    source: { read: (into) => memory.read(into, readInput) },
    turnSize: LARGEST_TURN,
    write(pieces) {
      if (textOnly && pieces.some((piece) => piece.includes(0))) {
        throw new UserError(
          'binary',
          'It holds binary data, which is not written to a terminal. Redirect it, or use -f.',
        );
      }
      if (write) write(pieces);
      else if (to instanceof ThreadPipe) for (const piece of pieces) to.write(piece);
      else if (to !== null && leavesHoles) writeAroundHoles(to, pieces, memory.bytesWritten);
      else if (to !== null) writeFully(to, pieces);
      memory.countWritten(pieces);
    },
    state: memory.streamState,
    inReadTurn: (step) =>
      memory.inTurn('read', (ticket = memory.takeTicket()), () => {
        if (ticket === 0 && operation.kind === 'decompress') takeCourseFile();
        return step();
      }),
    inWriteTurn: (step) => memory.inTurn('write', ticket, step),
  };
  // No other lane has had a turn yet, so this one may write out of turn.
  const takeCourseFile = (): void => {
    const restored = restoreCourseFile(readInput, memory);
    if (!restored) return;
    for (let at = 0; at < restored.length; at += LARGEST_TURN) {
      memory.expectRunning();
      lane.write([restored.subarray(at, at + LARGEST_TURN)]);
    }
    endInput(lane);
  };
  if (operation.kind === 'compress') compressStream(lane, operation.method);
  else if (operation.kind === 'decompress') decompressStream(lane);
  else copyStream(lane);
}

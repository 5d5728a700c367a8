import { hasInputEnded, STREAM_STATE_LENGTH } from '../../../shared/codec/stream';
import { cancelled } from '../../../shared/app/failures';

// The slots of `turns`.
const NEXT_TICKET = 0;
const READ_TURN = 1;
const WRITE_TURN = 2;
const STOPPED = 3;
const DOUBT = 4;
// The slots of `counters`.
const BYTES_READ = 0;
const BYTES_WRITTEN = 1;
const AHEAD_START = 2;
const AHEAD_END = 3;

const DOUBTS = [null, 'unchecked', 'suspect'] as const;
type Doubt = (typeof DOUBTS)[number];
const TURN_BYTES = 24;
const COUNTER_BYTES = 32;
const AHEAD_BYTES = 256;

export type Turn = 'read' | 'write';
const TURN_SLOT: Record<Turn, number> = { read: READ_TURN, write: WRITE_TURN };

/**
 * The memory that the lanes of one job share: whose turn it is, how far the job is, and a little input read ahead.
 *
 * For each piece of work, a lane takes the next ticket. It reads when the read turn reaches that number, and writes
 * when the write turn does, and each turn then moves on by one. So one lane reads at a time, one writes at a time,
 * and the output is in the order of the input. The counters, the read-ahead and `streamState` need no atomics,
 * because each part is changed only within one kind of turn.
 */
export class JobMemory {
  readonly streamState: Float64Array;
  private readonly turns: Int32Array;
  private readonly counters: Float64Array;
  private readonly ahead: Uint8Array;

  constructor(
    readonly buffer: SharedArrayBuffer = new SharedArrayBuffer(
      TURN_BYTES + COUNTER_BYTES + AHEAD_BYTES + STREAM_STATE_LENGTH * 8,
    ),
  ) {
    this.turns = new Int32Array(buffer, 0, TURN_BYTES / 4);
    this.counters = new Float64Array(buffer, TURN_BYTES, COUNTER_BYTES / 8);
    this.ahead = new Uint8Array(buffer, TURN_BYTES + COUNTER_BYTES, AHEAD_BYTES);
    this.streamState = new Float64Array(buffer, TURN_BYTES + COUNTER_BYTES + AHEAD_BYTES);
  }

  get bytesRead(): number {
    return this.counters[BYTES_READ];
  }

  get bytesWritten(): number {
    return this.counters[BYTES_WRITTEN];
  }

  /** Why the result cannot be trusted, if the source was a course file, which has no checksum. */
  get doubt(): Doubt {
    return DOUBTS[Atomics.load(this.turns, DOUBT)];
  }

  set doubt(doubt: Doubt) {
    Atomics.store(this.turns, DOUBT, DOUBTS.indexOf(doubt));
  }

  expectRunning(): void {
    if (Atomics.load(this.turns, STOPPED)) throw cancelled();
  }

  takeTicket(): number {
    return Atomics.add(this.turns, NEXT_TICKET, 1);
  }

  /** A step that throws keeps its turn, so that nothing after it is read or written. */
  inTurn<T>(turn: Turn, ticket: number, step: () => T): T {
    const slot = TURN_SLOT[turn];
    for (;;) {
      const current = Atomics.load(this.turns, slot);
      this.expectRunning();
      if (current === ticket) break;
      Atomics.wait(this.turns, slot, current);
    }
    const result = step();
    this.pass(slot);
    return result;
  }

  /** For the thread that starts the lanes. Resolves once so many read turns are over, with whether input is left. */
  async hasMoreAfter(readTurns: number): Promise<boolean> {
    for (;;) {
      const current = Atomics.load(this.turns, READ_TURN);
      if (Atomics.load(this.turns, STOPPED) || hasInputEnded(this.streamState)) return false;
      if (current >= readTurns) return true;
      await Atomics.waitAsync(this.turns, READ_TURN, current).value;
    }
  }

  /** Ends every lane at its next turn. Moving the turns on wakes even a lane that was just about to wait. */
  stop(): void {
    Atomics.store(this.turns, STOPPED, 1);
    this.pass(READ_TURN);
    this.pass(WRITE_TURN);
  }

  /** Looks at the input's first bytes without using them up, since a pipe cannot go back. Must come before any read. */
  peek(length: number, readSome: (into: Uint8Array) => number): Uint8Array {
    const { counters, ahead } = this;
    for (let got = -1; got !== 0 && counters[AHEAD_END] < length; counters[AHEAD_END] += got)
      got = readSome(ahead.subarray(counters[AHEAD_END]));
    return ahead.slice(0, Math.min(length, counters[AHEAD_END]));
  }

  /** Fills `into` through the read-ahead, which spares a header its many small reads. In a read turn only. */
  read(into: Uint8Array, readSome: (into: Uint8Array) => number): number {
    const { counters, ahead } = this;
    let filled = 0;
    for (let got = -1; got !== 0 && filled < into.length; filled += got) {
      const wanted = into.length - filled;
      if (counters[AHEAD_START] === counters[AHEAD_END]) {
        if (wanted >= ahead.length) {
          got = readSome(into.subarray(filled));
          continue;
        }
        counters[AHEAD_START] = 0;
        counters[AHEAD_END] = readSome(ahead);
      }
      got = Math.min(wanted, counters[AHEAD_END] - counters[AHEAD_START]);
      into.set(ahead.subarray(counters[AHEAD_START], (counters[AHEAD_START] += got)), filled);
    }
    counters[BYTES_READ] += filled;
    return filled;
  }

  /** In a write turn only. */
  countWritten(pieces: Uint8Array[]): void {
    for (const piece of pieces) this.counters[BYTES_WRITTEN] += piece.length;
  }

  private pass(slot: number): void {
    Atomics.add(this.turns, slot, 1);
    Atomics.notify(this.turns, slot);
  }
}

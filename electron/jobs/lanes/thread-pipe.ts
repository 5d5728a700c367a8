import { cancelled } from '../../../shared/app/failures';

// The slots of `slots`.
const WRITTEN = 0;
const READ = 1;
const STATE = 2;
const CHANGES = 3;
// The values of STATE.
const OPEN = 0;
const ENDED = 1;
const CANCELLED = 2;
const HEADER_BYTES = 24;
/** A power of two, so that the counts of bytes may wrap round. */
const RING_BYTES = 4 << 20;

/**
 * Carries bytes from one thread to another through a ring of shared memory. The writer waits while the ring is full,
 * and the reader while it is empty. Several threads may use one end, as long as they take turns.
 *
 * WRITTEN and READ count all the bytes so far, modulo 2^32. Their difference is what the ring holds, and their low
 * bits are places in it. Both ends sleep on CHANGES, which goes up after every write, read, end or cancel, so neither
 * can miss an event between looking at the ring and going to sleep.
 */
export class ThreadPipe {
  private readonly slots: Int32Array;
  private readonly expected: Float64Array;
  private readonly ring: Uint8Array;

  constructor(readonly buffer: SharedArrayBuffer = new SharedArrayBuffer(HEADER_BYTES + RING_BYTES)) {
    this.slots = new Int32Array(buffer, 0, 4);
    this.expected = new Float64Array(buffer, 16, 1);
    this.ring = new Uint8Array(buffer, HEADER_BYTES);
  }

  /** About how many bytes will pass in all, or 0 until the writer knows. */
  get expectedBytes(): number {
    return this.expected[0];
  }

  set expectedBytes(bytes: number) {
    this.expected[0] = bytes;
  }

  write(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length;) {
      const room = this.waitFor(() => RING_BYTES - this.filled);
      const start = Atomics.load(this.slots, WRITTEN) & (RING_BYTES - 1);
      const length = Math.min(room, bytes.length - at, RING_BYTES - start);
      this.ring.set(bytes.subarray(at, (at += length)), start);
      this.add(WRITTEN, length);
    }
  }

  /** Gives 0 only at the end. */
  readSome(into: Uint8Array): number {
    this.waitFor(() => this.filled || Atomics.load(this.slots, STATE));
    const start = Atomics.load(this.slots, READ) & (RING_BYTES - 1);
    const length = Math.min(this.filled, into.length, RING_BYTES - start);
    into.set(this.ring.subarray(start, start + length));
    this.add(READ, length);
    return length;
  }

  end(): void {
    Atomics.compareExchange(this.slots, STATE, OPEN, ENDED);
    this.wake();
  }

  /** Makes both ends throw. */
  cancel(): void {
    Atomics.store(this.slots, STATE, CANCELLED);
    this.wake();
  }

  expectUncancelled(): void {
    if (Atomics.load(this.slots, STATE) === CANCELLED) throw cancelled();
  }

  private get filled(): number {
    return (Atomics.load(this.slots, WRITTEN) - Atomics.load(this.slots, READ)) | 0;
  }

  private add(slot: number, bytes: number): void {
    Atomics.add(this.slots, slot, bytes);
    this.wake();
  }

  private wake(): void {
    Atomics.add(this.slots, CHANGES, 1);
    Atomics.notify(this.slots, CHANGES);
  }

  private waitFor(amount: () => number): number {
    for (;;) {
      const changes = Atomics.load(this.slots, CHANGES);
      this.expectUncancelled();
      const found = amount();
      if (found > 0) return found;
      Atomics.wait(this.slots, CHANGES, changes);
    }
  }
}

/** Collects bytes between writes. They cannot wait in the workspace, which every stream on the thread shares. */
export class Gatherer {
  private buffer = new Uint8Array(0);
  length = 0;

  /** Takes from the start of `bytes` until it holds `wanted`, and returns the rest. */
  fill(bytes: Uint8Array, wanted: number): Uint8Array {
    const piece = bytes.subarray(0, wanted - this.length);
    const needed = this.length + piece.length;
    if (needed > this.buffer.length) {
      const larger = new Uint8Array(Math.min(wanted, 2 * needed));
      larger.set(this.buffer.subarray(0, this.length));
      this.buffer = larger;
    }
    this.buffer.set(piece, this.length);
    this.length = needed;
    return bytes.subarray(piece.length);
  }

  /** Empties it. The view lasts until the next `fill`. */
  take(): Uint8Array {
    const bytes = this.buffer.subarray(0, this.length);
    this.length = 0;
    return bytes;
  }
}

import type { SeekableSource } from '../../codec/byte-source';

/** Stretches of a source, read as if they lay end to end. */
export class JoinedSource implements SeekableSource {
  position = 0;
  size = 0;
  /** Where each stretch starts in the source, and where it ends here. */
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];

  constructor(private readonly source: SeekableSource) {}

  add(start: number, length: number): void {
    if (length === 0) return;
    this.starts.push(start);
    this.ends.push((this.size += length));
  }

  read(into: Uint8Array): number {
    let filled = 0;
    for (let at = this.find(); at < this.ends.length && filled < into.length; at++) {
      const piece = into.subarray(filled, filled + this.ends[at] - this.position);
      this.source.position = this.starts[at] + this.position - (at === 0 ? 0 : this.ends[at - 1]);
      const length = this.source.read(piece);
      filled += length;
      this.position += length;
      if (length < piece.length) break;
    }
    return filled;
  }

  /** The stretch that holds the position. */
  private find(): number {
    let low = 0;
    let high = this.ends.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.ends[middle] > this.position) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}

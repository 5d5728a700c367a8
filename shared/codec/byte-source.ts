export interface ByteSource {
  /** Fills `into`, unless the input ends first. Returns how many bytes it gave. */
  read(into: Uint8Array): number;
}

export interface SeekableSource extends ByteSource {
  position: number;
  readonly size: number;
}

export class MemorySource implements SeekableSource {
  position = 0;
  readonly size: number;

  constructor(private readonly bytes: Uint8Array) {
    this.size = bytes.length;
  }

  read(into: Uint8Array): number {
    const piece = this.bytes.subarray(this.position, this.position + into.length);
    into.set(piece);
    this.position += piece.length;
    return piece.length;
  }
}

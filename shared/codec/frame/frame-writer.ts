import { joinCrcs } from '../crc32';
import {
  END_RECORD,
  FORMAT_VERSION,
  RUN_LIMIT,
  SIGNATURE,
  TYPE_BYTES,
  varintBytes,
  type BlockType,
  type CodedBlock,
} from '../format';

// The slots of the state. It is an array, so that lanes can share it and write in turns.
const TOTAL = 0;
const CHECKSUM = 1;
const RUN_BYTE = 2;
const RUN_LENGTH = 3;

/**
 * Frames blocks, in order, as the pieces of a .huf file. Each header carries the CRC-32 of all the original bytes up
 * to the end of its block, which is joined here from the blocks' own CRCs.
 */
export class FrameWriter {
  /** `state` starts as at least four zeros. */
  constructor(private readonly state: Float64Array) {}

  frame(blocks: CodedBlock[], isLast: boolean): Uint8Array[] {
    const { state } = this;
    const pieces: Uint8Array[] = state[TOTAL] === 0 ? [Uint8Array.of(...SIGNATURE, FORMAT_VERSION)] : [];
    for (const { type, original, payload, checksum } of blocks) {
      // A run is held back, in case the next block continues it.
      const continuesRun =
        type === 'run' && payload[0] === state[RUN_BYTE] && state[RUN_LENGTH] + original.length <= RUN_LIMIT;
      if (!continuesRun) this.releaseRun(pieces);
      state[TOTAL] += original.length;
      state[CHECKSUM] = joinCrcs(state[CHECKSUM], checksum, original.length);
      if (type === 'run') {
        state[RUN_BYTE] = payload[0];
        state[RUN_LENGTH] += original.length;
      } else {
        pieces.push(this.header(type, original.length, payload.length), payload);
      }
    }
    if (isLast) {
      this.releaseRun(pieces);
      pieces.push(Uint8Array.of(END_RECORD, ...varintBytes(state[TOTAL])));
    }
    return pieces;
  }

  private releaseRun(pieces: Uint8Array[]): void {
    if (this.state[RUN_LENGTH] === 0) return;
    pieces.push(this.header('run', this.state[RUN_LENGTH], 1), Uint8Array.of(this.state[RUN_BYTE]));
    this.state[RUN_LENGTH] = 0;
  }

  private header(type: BlockType, originalLength: number, payloadLength: number): Uint8Array {
    const checksum = this.state[CHECKSUM];
    return Uint8Array.of(
      TYPE_BYTES[type],
      ...varintBytes(originalLength),
      ...varintBytes(payloadLength),
      ...[checksum, checksum >>> 8, checksum >>> 16, checksum >>> 24],
    );
  }
}

// The loops that the library, the command and the window all run. Each lane repeats three steps until the input ends:
// it reads in its read turn, codes what it read while other lanes do the same, and writes in its write turn.
//
// Write turns come in the order of the read turns, so the output is the same for any number of lanes. Each read turn
// that finds work must be followed by one write turn, or later lanes would wait for ever. All that carries over from
// one turn to the next is in `state`, which the lanes share.
import type { ByteSource } from './byte-source';
import { decodeBlock, roomNeeded } from './decode-block';
import { encodeChunk } from './encode-chunk';
import { FrameReader, type BlockHeader } from './frame/frame-reader';
import { FrameWriter } from './frame/frame-writer';
import { workspace } from './huffman/workspace';
import { CHUNK_SIZE, type Method } from './methods';

/** The first slots of the state belong to the FrameReader or the FrameWriter, and the last is INPUT_ENDED. */
export const STREAM_STATE_LENGTH = 8;
const INPUT_ENDED = STREAM_STATE_LENGTH - 1;
/** Keeps a batch of tiny blocks within what one system call writes. */
const BATCH_BLOCKS = 256;

/** One thread's access to a job's input and output. */
export interface Lane {
  source: ByteSource;
  /**
   * How much to read in one turn: a multiple of CHUNK_SIZE.huffman, up to LARGEST_TURN. A small turn stays in the
   * processor's cache, and a large one makes lanes wait for each other less often.
   */
  turnSize: number;
  /** The pieces are valid only during the call. */
  write(pieces: Uint8Array[]): void;
  /** Starts as zeros, and is the same memory in all lanes of a job. */
  state: Float64Array;
  inReadTurn<T>(step: () => T): T;
  /** Runs once the lanes that read before this one have written. */
  inWriteTurn(step: () => void): void;
}

export const hasInputEnded = (state: Float64Array): boolean => state[INPUT_ENDED] === 1;

/** Makes every lane stop at its next read turn. It may be called only within a read turn. */
export function endInput({ state }: Lane): void {
  state[INPUT_ENDED] = 1;
}

/** `prepare` runs outside any turn, and the function that it returns runs in the write turn. */
function transformChunks(
  lane: Lane,
  size: number,
  prepare: (chunk: Uint8Array) => (isLast: boolean) => Uint8Array[],
): void {
  const buffer = workspace().plain.subarray(0, size);
  const readChunk = (): Uint8Array | null => {
    if (hasInputEnded(lane.state)) return null;
    const length = lane.source.read(buffer);
    if (length < size) endInput(lane);
    return buffer.subarray(0, length);
  };
  for (let chunk = lane.inReadTurn(readChunk); chunk; chunk = lane.inReadTurn(readChunk)) {
    const finish = prepare(chunk);
    const isLast = chunk.length < size;
    lane.inWriteTurn(() => lane.write(finish(isLast)));
  }
}

export function compressStream(lane: Lane, method: Method): void {
  const writer = new FrameWriter(lane.state);
  transformChunks(lane, Math.max(CHUNK_SIZE[method], lane.turnSize), (chunk) => {
    const blocks = encodeChunk(chunk, method);
    return (isLast) => writer.frame(blocks, isLast);
  });
}

export function copyStream(lane: Lane): void {
  transformChunks(lane, lane.turnSize, (chunk) => () => [chunk]);
}

interface Batch {
  blocks: { header: BlockHeader; payload: Uint8Array; room: Uint8Array }[];
  /** Held until the batch's write turn, so that the first fault in the file is the one reported. */
  error?: Error;
}

function readBatch(reader: FrameReader, lane: Lane): Batch | null {
  if (hasInputEnded(lane.state)) return null;
  const { packed, plain } = workspace();
  const batch: Batch = { blocks: [] };
  try {
    // A payload is never longer than its original, so one offset serves both buffers.
    for (let at = 0; at < lane.turnSize && batch.blocks.length < BATCH_BLOCKS;) {
      const header = reader.nextBlock();
      if (!header) {
        endInput(lane);
        break;
      }
      const payload = packed.subarray(at, at + header.payloadLength);
      reader.readExactly(payload);
      batch.blocks.push({ header, payload, room: plain.subarray(at) });
      at += roomNeeded(header);
    }
  } catch (error) {
    endInput(lane);
    batch.error = error as Error;
  }
  return batch;
}

/** Writes nothing that has not passed its checksum. */
export function decompressStream(lane: Lane): void {
  const reader = new FrameReader(lane.source, lane.state);
  for (;;) {
    const batch = lane.inReadTurn(() => readBatch(reader, lane));
    if (!batch) return;
    const pieces: Uint8Array[] = [];
    try {
      for (const { header, payload, room } of batch.blocks)
        pieces.push(...decodeBlock(header, payload, room));
    } catch (error) {
      batch.error = error as Error;
    }
    lane.inWriteTurn(() => {
      lane.write(pieces);
      if (batch.error) throw batch.error;
    });
  }
}

// Sorts a block's bytes by what follows them, and back. A block is cut into segments of 2^segmentBits bytes,
// each with its own sort index, so that they can be restored side by side.
import { PayloadError } from '../errors';
import { sortWorkspace } from './workspace';

/** Segments a power of two apart would all compete for the same cache lines. */
const SEGMENT_GAP = 320;

export function segmentCount(length: number, segmentBits: number): number {
  return Math.ceil(length / 2 ** segmentBits);
}

/**
 * The column is a view of the sort workspace, and lasts until the next sort. The alphabet is the byte values in use.
 */
export function sortBlock(
  block: Uint8Array,
  segmentBits: number,
): { column: Uint8Array; startRows: number[]; alphabet: Uint8Array } {
  const { kernel, text, column, startRows, byteCounts } = sortWorkspace();
  text.set(block);
  kernel.sortBlock(block.length, segmentBits);
  return {
    column: column.subarray(0, block.length),
    startRows: [...startRows.subarray(0, segmentCount(block.length, segmentBits))],
    alphabet: Uint8Array.from(byteCounts.keys()).filter((byte) => byteCounts[byte] > 0),
  };
}

/** Fills `block` from the workspace's column. */
export function unsortBlock(segmentBits: number, startRows: number[], block: Uint8Array): void {
  if (startRows.some((row) => row < 1 || row > block.length))
    throw new PayloadError('a sort index is out of range');
  const { kernel, text, startRows: rows } = sortWorkspace();
  rows.set(startRows);
  kernel.linkRows(block.length, startRows[0]);

  const segments = startRows.length;
  const segmentLength = 1 << segmentBits;
  const stride = segmentLength + SEGMENT_GAP;
  const lastLength = block.length - (segments - 1) * segmentLength;
  // The last segment's final step is taken by itself, to check that it reaches row 0 then and no sooner.
  kernel.walk(segments, stride, 0, lastLength - 1);
  const endedEarly = rows[segments - 1] === 0;
  kernel.walk(segments, stride, lastLength - 1, lastLength);
  if (segments > 1) kernel.walk(segments - 1, stride, lastLength, segmentLength);

  for (let segment = 0; segment < segments; segment++) {
    if (endedEarly || rows[segment] !== (startRows[segment + 1] ?? 0)) {
      throw new PayloadError('a sort index is wrong');
    }
    const length = segment === segments - 1 ? lastLength : segmentLength;
    block.set(text.subarray(segment * stride, segment * stride + length), segment * segmentLength);
  }
}

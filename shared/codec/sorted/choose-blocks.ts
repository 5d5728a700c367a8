// Whether to sort some bytes, and in which blocks.
import { stored, totalSize, type ChosenBlock } from '../format';
import { workspace } from '../huffman/workspace';
import { sortBlock } from './burrows-wheeler';
import { sliceBits } from './choose-rule';
import { encodeSorted } from './sorted-block';
import { toSymbols } from './symbols';
import { sortWorkspace } from './workspace';

const SHORT_SORTED_BLOCK = 256 << 10;
const TRIAL = { slices: 4, sliceLength: 4096, segmentBits: 15, bitsPerEntry: 3 };
/** A repeat must carry this many bits of information, which makes a match by chance rare. */
const TELLING_BITS = 30;
const FEW_VALUES = 64;
const LONGEST_REPEAT = 16;
const MANY_REPEATS = 0.3;
const FEW_REPEATS = 0.005;
/**
 * A short sample sorts worse than the whole would, so it is allowed up to this much more, the more the bytes shrink.
 */
const TRIAL_HANDICAP = 0.12;

const shareOfRepeats = ({ byteOffset, length }: Uint8Array, repeatLength: number): number =>
  workspace().kernel.shareOfRepeats(byteOffset, byteOffset + length, repeatLength);

/** Sorting suits such bytes so well that planes need not be tried. */
export const isFullOfRepeats = (bytes: Uint8Array): boolean =>
  shareOfRepeats(bytes, LONGEST_REPEAT) > MANY_REPEATS;

/** Returns false if sorting is almost sure to take over `size` bytes. `bytes` is a long view of the workspace. */
export function maySortSmaller(bytes: Uint8Array, size: number): boolean {
  const ratio = size / bytes.length;
  const length = Math.min(LONGEST_REPEAT, Math.ceil(TELLING_BITS / (8 * ratio)));
  const share = shareOfRepeats(bytes, length);
  if (Number.isNaN(share) || share > FEW_REPEATS) return true;
  const { slices, sliceLength } = TRIAL;
  const sample = workspace().numbers.subarray(0, slices * sliceLength);
  for (let slice = 0; slice < slices; slice++) {
    const start = Math.floor(((slice + 0.5) * bytes.length) / slices);
    sample.set(bytes.subarray(start, start + sliceLength), slice * sliceLength);
  }
  // Bytes with few distinct values are digits or letters, whose patterns may not show in a sample.
  if (new Set(sample.subarray(0, sliceLength)).size < FEW_VALUES) return true;
  const { column, alphabet } = sortBlock(sample, TRIAL.segmentBits);
  const bits = sliceBits(toSymbols(column, alphabet, 'front', sortWorkspace().symbols), TRIAL.bitsPerEntry);
  return bits / 8 < sample.length * ratio * (1 + TRIAL_HANDICAP * Math.max(0, 1 - ratio));
}

/**
 * Sorts the chunk as one block, or returns null if that gains nothing. For data that looks like a counter, short
 * blocks are tried too, since the digits go round fewer times in each.
 */
export function sortedBlocks(chunk: Uint8Array): ChosenBlock[] | null {
  const whole = encodeSorted(chunk, chunk.length);
  if (!whole) return null;
  if (!whole.isCyclic || chunk.length <= SHORT_SORTED_BLOCK)
    return [{ type: 'sorted', original: chunk, payload: whole.payload }];
  const one: ChosenBlock[] = [{ type: 'sorted', original: chunk, payload: whole.payload.slice() }];
  const several: ChosenBlock[] = [];
  for (let at = 0; at < chunk.length; at += SHORT_SORTED_BLOCK) {
    const original = chunk.subarray(at, at + SHORT_SORTED_BLOCK);
    const payload = encodeSorted(original, original.length)?.payload.slice();
    several.push(payload ? { type: 'sorted', original, payload } : stored(original));
  }
  return totalSize(several) < totalSize(one) ? several : one;
}

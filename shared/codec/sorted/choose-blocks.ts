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
/** A chance match of so many bits is too rare to be taken for a repeat. */
const TELLING_BITS = 30;
const FEW_VALUES = 64;
const LONGEST_REPEAT = 16;
const MANY_REPEATS = 0.3;
const FEW_REPEATS = 0.005;
/** A short trial sorts worse than the whole would, and the more so the more the bytes shrink. */
const TRIAL_HANDICAP = 0.12;

const shareOfRepeats = ({ byteOffset, length }: Uint8Array, repeatLength: number): number =>
  workspace().kernel.shareOfRepeats(byteOffset, byteOffset + length, repeatLength);

/** Then only sorting is worth a try. */
export const isFullOfRepeats = (bytes: Uint8Array): boolean =>
  shareOfRepeats(bytes, LONGEST_REPEAT) > MANY_REPEATS;

/** False if sorting is all but sure to take over `size` bytes. `bytes` is a view of the workspace, and is not short. */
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
  // A few values are digits or letters, whose patterns may take far more than a sample to show.
  if (new Set(sample.subarray(0, sliceLength)).size < FEW_VALUES) return true;
  const { column, alphabet } = sortBlock(sample, TRIAL.segmentBits);
  const bits = sliceBits(toSymbols(column, alphabet, 'front', sortWorkspace().symbols), TRIAL.bitsPerEntry);
  return bits / 8 < sample.length * ratio * (1 + TRIAL_HANDICAP * Math.max(0, 1 - ratio));
}

/** One block, unless the chunk looks like counting and shorter ones are smaller: they hold fewer turns of a counter. */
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

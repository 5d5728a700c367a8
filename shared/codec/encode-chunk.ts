// Chooses the blocks for one chunk of input.
import { crc32 } from './crc32';
import { framedSize, type CodedBlock } from './format';
import { encodeHuffman } from './huffman/huffman-block';
import { splitByStatistics } from './huffman/split';
import { workspace } from './huffman/workspace';
import { CHUNK_SIZE, type Method } from './methods';
import { encodeSorted } from './sorted/sorted-block';

const SHORT_SORTED_BLOCK = 256 << 10;

type Choice = Omit<CodedBlock, 'checksum'>;

const stored = (original: Uint8Array): Choice => ({ type: 'stored', original, payload: original });

function totalSize(blocks: Choice[]): number {
  return blocks.reduce((sum, block) => sum + framedSize(block.original.length, block.payload.length), 0);
}

function plainBlocks(chunk: Uint8Array, room: Uint8Array): Choice[] {
  const blocks: Choice[] = [];
  for (const original of splitByStatistics(chunk)) {
    if (workspace().code.counts[original[0]] === original.length) {
      blocks.push({ type: 'run', original, payload: original.subarray(0, 1) });
      continue;
    }
    const payload = encodeHuffman(original, room);
    blocks.push(payload ? { type: 'huffman', original, payload } : stored(original));
    if (payload) room = room.subarray(payload.length);
  }
  // The splitter only estimates, and no input may grow by more than one header a chunk.
  return totalSize(blocks) > framedSize(chunk.length, chunk.length) ? [stored(chunk)] : blocks;
}

/**
 * The least that plain blocks can add to the file. The frame writer joins a run to an equal one beside it,
 * so such a run counts for nothing, and so does a run at an edge, whose neighbour is not known here.
 */
function leastSize(blocks: Choice[]): number {
  const runByte = (block: Choice): number => (block.type === 'run' ? block.payload[0] : -1);
  const joined = blocks.filter(
    (block, index) => runByte(block) < 0 || index === 0 || runByte(blocks[index - 1]) !== runByte(block),
  );
  const isEdge = (index: number): boolean => index === 0 || index === joined.length - 1;
  return totalSize(joined.filter((block, index) => runByte(block) < 0 || !isEdge(index)));
}

/** One block, unless the chunk looks like counting and shorter ones are smaller: they hold fewer turns of a counter. */
function sortedBlocks(chunk: Uint8Array, sizeToBeat: number): Choice[] | null {
  const whole = encodeSorted(chunk, sizeToBeat);
  if (!whole) return null;
  if (!whole.isCyclic || chunk.length <= SHORT_SORTED_BLOCK)
    return [{ type: 'sorted', original: chunk, payload: whole.payload }];
  const one: Choice[] = [{ type: 'sorted', original: chunk, payload: whole.payload.slice() }];
  const several: Choice[] = [];
  for (let at = 0; at < chunk.length; at += SHORT_SORTED_BLOCK) {
    const original = chunk.subarray(at, at + SHORT_SORTED_BLOCK);
    const payload = encodeSorted(original, original.length)?.payload.slice();
    several.push(payload ? { type: 'sorted', original, payload } : stored(original));
  }
  return totalSize(several) < totalSize(one) ? several : one;
}

function chooseBlocks(chunk: Uint8Array, method: Method): Choice[] {
  const blocks: Choice[] = [];
  for (let at = 0; at < chunk.length; at += CHUNK_SIZE.huffman) {
    blocks.push(...plainBlocks(chunk.subarray(at, at + CHUNK_SIZE.huffman), workspace().packed.subarray(at)));
  }
  if (method === 'huffman' || chunk.length === 0) return blocks;

  const sizeToBeat = leastSize(blocks);
  const sorted = sizeToBeat > 0 ? sortedBlocks(chunk, Math.min(sizeToBeat, chunk.length)) : null;
  return sorted && totalSize(sorted) < sizeToBeat ? sorted : blocks;
}

/** `chunk` must start the workspace's plain buffer, and for `smallest` be at most that method's chunk size. */
export function encodeChunk(chunk: Uint8Array, method: Method): CodedBlock[] {
  return chooseBlocks(chunk, method).map(({ type, original, payload }) => ({
    type,
    original,
    payload,
    checksum: crc32(original),
  }));
}

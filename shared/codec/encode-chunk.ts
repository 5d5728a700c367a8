// Chooses the blocks for one chunk of input.
import { framedSize, type CodedBlock } from './format';
import { encodeHuffman } from './huffman/huffman-block';
import { splitByStatistics } from './huffman/split';
import { workspace } from './huffman/workspace';
import { CHUNK_SIZE, type Method } from './methods';
import { encodeSorted } from './sorted/sorted-block';

const stored = (original: Uint8Array): CodedBlock => ({ type: 'stored', original, payload: original });

function totalSize(blocks: CodedBlock[]): number {
  return blocks.reduce((sum, block) => sum + framedSize(block.original.length, block.payload.length), 0);
}

function plainBlocks(chunk: Uint8Array, room: Uint8Array): CodedBlock[] {
  const blocks: CodedBlock[] = [];
  for (const { bytes: original, counts } of splitByStatistics(chunk)) {
    if (counts[original[0]] === original.length) {
      blocks.push({ type: 'run', original, payload: original.subarray(0, 1) });
      continue;
    }
    const payload = encodeHuffman(original, counts, room);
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
function leastSize(blocks: CodedBlock[]): number {
  const runByte = (block: CodedBlock): number => (block.type === 'run' ? block.payload[0] : -1);
  const joined = blocks.filter(
    (block, index) => runByte(block) < 0 || index === 0 || runByte(blocks[index - 1]) !== runByte(block),
  );
  const isEdge = (index: number): boolean => index === 0 || index === joined.length - 1;
  return totalSize(joined.filter((block, index) => runByte(block) < 0 || !isEdge(index)));
}

/** `chunk` must start the workspace's plain buffer, and for `smallest` be at most that method's chunk size. */
export function encodeChunk(chunk: Uint8Array, method: Method): CodedBlock[] {
  const blocks: CodedBlock[] = [];
  for (let at = 0; at < chunk.length; at += CHUNK_SIZE.huffman) {
    blocks.push(...plainBlocks(chunk.subarray(at, at + CHUNK_SIZE.huffman), workspace().packed.subarray(at)));
  }
  if (method === 'huffman' || chunk.length === 0) return blocks;

  const sizeToBeat = leastSize(blocks);
  const payload = sizeToBeat > 0 ? encodeSorted(chunk, Math.min(sizeToBeat, chunk.length)) : null;
  const isSmaller = payload && framedSize(chunk.length, payload.length) < sizeToBeat;
  return isSmaller ? [{ type: 'sorted', original: chunk, payload }] : blocks;
}

// Chooses the blocks for one chunk of input. Plain blocks are the stored, run and Huffman ones, which are all that
// the method `huffman` writes. `smallest` also tries sorted blocks and planes, and keeps whatever takes the least
// room.
import { crc32 } from './crc32';
import { totalSize, type ChosenBlock, type CodedBlock } from './format';
import { plainBlocks } from './huffman/plain-blocks';
import { workspace } from './huffman/workspace';
import { CHUNK_SIZE, type Method } from './methods';
import { findStretches, type Stretch } from './planes/find-numbers';
import { encodePlanes } from './planes/planes-block';
import { isFullOfRepeats, maySortSmaller, sortedBlocks } from './sorted/choose-blocks';

/** Up to this length everything is tried, since that takes little time and a sample would tell little. */
const SHORT_CHUNK = 1 << 20;
/** In a longer chunk, planes are not worth their time unless numbers make up more than this share of it. */
const FEW_NUMBERS = 1 / 8;

/** A payload is never longer than its original, so it goes to the same place in the other buffer. */
const roomFor = (bytes: Uint8Array): Uint8Array =>
  workspace().packed.subarray(bytes.byteOffset - workspace().plain.byteOffset);

function asPlainBlocks(bytes: Uint8Array): ChosenBlock[] {
  const blocks: ChosenBlock[] = [];
  for (let at = 0; at < bytes.length; at += CHUNK_SIZE.huffman) {
    const part = bytes.subarray(at, at + CHUNK_SIZE.huffman);
    blocks.push(...plainBlocks(part, roomFor(part)));
  }
  return blocks;
}

/**
 * The least that plain blocks can add to the file. The frame writer joins a run to an equal one beside it,
 * so such a run counts for nothing, and so does a run at an edge, whose neighbour is not known here.
 */
function leastSize(blocks: ChosenBlock[]): number {
  const runByte = (block: ChosenBlock): number => (block.type === 'run' ? block.payload[0] : -1);
  const joined = blocks.filter(
    (block, index) => runByte(block) < 0 || index === 0 || runByte(blocks[index - 1]) !== runByte(block),
  );
  const isEdge = (index: number): boolean => index === 0 || index === joined.length - 1;
  return totalSize(joined.filter((block, index) => runByte(block) < 0 || !isEdge(index)));
}

function sortedIfSmaller(bytes: Uint8Array, blocks: ChosenBlock[]): ChosenBlock[] {
  const sizeToBeat = leastSize(blocks);
  const sorted = sizeToBeat > 0 ? sortedBlocks(bytes) : null;
  return sorted && totalSize(sorted) < sizeToBeat ? sorted : blocks;
}

const isWorthSorting = (bytes: Uint8Array, blocks: ChosenBlock[]): boolean =>
  bytes.length <= SHORT_CHUNK || maySortSmaller(bytes, totalSize(blocks));

/** Codes the stretches of numbers as planes, and the others as plain blocks or, with `sortsTheRest`, as sorted ones. */
function byStretches(stretches: Stretch[], sortsTheRest: boolean): ChosenBlock[] {
  return stretches.flatMap(({ bytes, layout }) => {
    const payload = layout && encodePlanes(bytes, layout, roomFor(bytes));
    if (payload) return { type: 'planes', original: bytes, payload };
    const blocks = sortsTheRest ? sortedIfSmaller(bytes, asPlainBlocks(bytes)) : asPlainBlocks(bytes);
    // The next sort would overwrite a sorted payload, so it is copied.
    return blocks.map((block) =>
      block.type === 'sorted' ? { ...block, payload: block.payload.slice() } : block,
    );
  });
}

function smallestBlocks(chunk: Uint8Array): ChosenBlock[] {
  const stretches = chunk.length > SHORT_CHUNK && isFullOfRepeats(chunk) ? [] : findStretches(chunk);
  const numbers = stretches.reduce((sum, { bytes, layout }) => sum + (layout ? bytes.length : 0), 0);
  if (numbers <= (chunk.length > SHORT_CHUNK ? FEW_NUMBERS * chunk.length : 0)) {
    const blocks = asPlainBlocks(chunk);
    return isWorthSorting(chunk, blocks) ? sortedIfSmaller(chunk, blocks) : blocks;
  }
  const blocks = byStretches(stretches, 2 * numbers > chunk.length);
  if (totalSize(blocks) < chunk.length && !isWorthSorting(chunk, blocks)) return blocks;
  const best = sortedIfSmaller(chunk, blocks);
  if (best !== blocks && chunk.length > SHORT_CHUNK) return best;
  // The planes were chosen from a sample, so plain blocks may still be smaller. Coding those overwrites the payloads,
  // which are therefore copied first.
  const kept = best.map((block) => ({ ...block, payload: block.payload.slice() }));
  const plain = asPlainBlocks(chunk);
  return totalSize(kept) < leastSize(plain) ? kept : plain;
}

/** `chunk` must start the workspace's plain buffer, and for `smallest` be at most that method's chunk size. */
export function encodeChunk(chunk: Uint8Array, method: Method): CodedBlock[] {
  return (method === 'huffman' ? asPlainBlocks(chunk) : smallestBlocks(chunk)).map(
    ({ type, original, payload }) => ({
      type,
      original,
      payload,
      checksum: crc32(original),
    }),
  );
}

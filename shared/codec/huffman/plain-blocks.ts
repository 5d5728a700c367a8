import { framedSize, stored, totalSize, type ChosenBlock } from '../format';
import { encodeHuffman } from './huffman-block';
import { splitByStatistics } from './split';
import { workspace } from './workspace';

/** `chunk` is at most CHUNK_SIZE.huffman long. The payloads go into `room`, one after the other. */
export function plainBlocks(chunk: Uint8Array, room: Uint8Array): ChosenBlock[] {
  const blocks: ChosenBlock[] = [];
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

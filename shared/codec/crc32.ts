import { workspace } from './huffman/workspace';

/** The CRC-32 of gzip and zip. `previous` is that of the bytes before these. */
export function crc32(bytes: Uint8Array, previous: number = 0): number {
  const { kernel, memory, staging } = workspace();
  if (bytes.buffer === memory) return kernel.crc32(bytes.byteOffset, bytes.length, previous) >>> 0;

  let crc = previous;
  for (let at = 0; at < bytes.length; at += staging.length) {
    const piece = bytes.length <= staging.length ? bytes : bytes.subarray(at, at + staging.length);
    staging.set(piece);
    crc = kernel.crc32(staging.byteOffset, piece.length, crc);
  }
  return crc >>> 0;
}

/** The CRC of two messages in a row, so that each can be summed on a thread of its own. */
export function joinCrcs(first: number, second: number, secondLength: number): number {
  return workspace().kernel.joinCrcs(first, second, secondLength) >>> 0;
}

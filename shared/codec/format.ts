// The numbers of docs/format.md.

export const SIGNATURE: Uint8Array = Uint8Array.of(0x89, 0x48, 0x55, 0x46, 0x0d, 0x0a, 0x1a, 0x0a);
export const FORMAT_VERSION = 1;

export const END_RECORD = 0;
/** A block's type byte is its place in this list plus one. */
export const BLOCK_TYPES = ['stored', 'run', 'huffman', 'sorted'] as const;
export type BlockType = (typeof BLOCK_TYPES)[number];

export const BLOCK_LIMIT: number = 4 << 20;
/** A run is decoded in pieces, so it may be longer without needing more memory. */
export const RUN_LIMIT: number = 64 << 20;

/** A block's bytes before and after coding. Both are views that last until the next chunk is read. */
export interface CodedBlock {
  type: BlockType;
  original: Uint8Array;
  payload: Uint8Array;
  /** The CRC-32 of this block's original alone. */
  checksum: number;
}

export function varintBytes(value: number): number[] {
  const bytes: number[] = [];
  for (; value >= 128; value = Math.floor(value / 128)) bytes.push(128 + (value % 128));
  bytes.push(value);
  return bytes;
}

/** What a block takes in the file: type, two lengths, checksum and payload. */
export function framedSize(originalLength: number, payloadLength: number): number {
  return 1 + varintBytes(originalLength).length + varintBytes(payloadLength).length + 4 + payloadLength;
}

// The numbers of docs/format.md.

export const SIGNATURE: Uint8Array = Uint8Array.of(0x89, 0x48, 0x55, 0x46, 0x0d, 0x0a, 0x1a, 0x0a);
export const FORMAT_VERSION = 1;

export const END_RECORD = 0;
/** Type 5 stays unused, because a released example file uses it to stand for an unknown type. */
export const TYPE_BYTES = { stored: 1, run: 2, huffman: 3, sorted: 4, planes: 6 } as const;
export type BlockType = keyof typeof TYPE_BYTES;

const TYPES = new Map<number, BlockType>(
  Object.entries(TYPE_BYTES).map(([type, byte]) => [byte, type as BlockType]),
);
export const typeOfByte = (byte: number): BlockType | undefined => TYPES.get(byte);

export const BLOCK_LIMIT: number = 4 << 20;
/** A run is decoded in pieces, so it may be longer without needing more memory. */
export const RUN_LIMIT: number = 64 << 20;
export const PLANES_LIMIT: number = 512 << 10;

/** A block's bytes before and after coding. Both are views that last until the next chunk is read. */
export interface CodedBlock {
  type: BlockType;
  original: Uint8Array;
  payload: Uint8Array;
  /** The CRC-32 of this block's original alone. */
  checksum: number;
}

export type ChosenBlock = Omit<CodedBlock, 'checksum'>;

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

export const totalSize = (blocks: ChosenBlock[]): number =>
  blocks.reduce((sum, block) => sum + framedSize(block.original.length, block.payload.length), 0);

export const stored = (original: Uint8Array): ChosenBlock => ({
  type: 'stored',
  original,
  payload: original,
});

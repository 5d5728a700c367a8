// The "Huffman block" section of docs/format.md.

import { BitReader, must, readCodeTable, width } from './bits';

export function decodeHuffmanBlock(payload: Uint8Array, length: number): Uint8Array {
  const input = new BitReader(payload);
  const partLength = Math.ceil(length / 4);
  const code = readCodeTable(input, 256, 12);
  const streamSizes = Array.from({ length: 3 }, () => input.bits(width(12 * partLength)));

  const block = new Uint8Array(length);
  for (let part = 0; part < 4; part++) {
    const start = Math.min(part * partLength, length);
    const end = Math.min((part + 1) * partLength, length);
    const streamStart = input.position;
    for (let position = start; position < end; position++) block[position] = input.symbol(code);
    if (part < 3) must(input.position - streamStart === streamSizes[part], 'a stream takes its stated bits');
  }
  input.finish();
  return block;
}

// A slow, plain .huf decoder that follows docs/format.md and shares no code with the real one.
// This file has the "File" and "Block" sections.

import { crc32 } from 'node:zlib';
import { FormatError, must } from './bits';
import { decodeHuffmanBlock } from './huffman-block';
import { decodePlanesBlock } from './planes-block';
import { decodeSortedBlock } from './sorted-block';

export { FormatError };

const SIGNATURE = [0x89, 0x48, 0x55, 0x46, 0x0d, 0x0a, 0x1a, 0x0a];
const VERSION = 1;

const END = 0;
const STORED = 1;
const RUN = 2;
const HUFFMAN = 3;
const SORTED = 4;
const PLANES = 6;

const MAX_BLOCK_LENGTH = 4_194_304;
const MAX_RUN_LENGTH = 67_108_864;
const MAX_PLANES_LENGTH = 524_288;

/** Returns the original bytes, or throws a FormatError for the first fault in reading order. */
export function referenceDecode(file: Uint8Array): Uint8Array {
  if (file.length === 0) throw new FormatError('not-huf', 'The file is empty');
  const input = new ByteReader(file);
  const blocks: Uint8Array[] = [];
  while (input.position < file.length) {
    readSignature(input);
    const version = input.byte();
    if (version !== VERSION) throw new FormatError('newer-version', `Unknown version ${version}`);
    for (const block of readBlocks(input)) blocks.push(block);
  }
  return concatenate(blocks);
}

function readSignature(input: ByteReader): void {
  const code = input.position === 0 ? 'not-huf' : 'trailing-bytes';
  for (const expected of SIGNATURE) {
    if (input.byte() !== expected) throw new FormatError(code, 'The bytes differ from the signature');
  }
}

/** Reads one member's blocks and its end record. */
function readBlocks(input: ByteReader): Uint8Array[] {
  const blocks: Uint8Array[] = [];
  let memberLength = 0;
  let memberChecksum = 0;
  for (let type = input.byte(); type !== END; type = input.byte()) {
    if (type > SORTED && type !== PLANES)
      throw new FormatError('newer-version', `Unknown block type ${type}`);
    const length = input.varint();
    const maxLength = type === RUN ? MAX_RUN_LENGTH : type === PLANES ? MAX_PLANES_LENGTH : MAX_BLOCK_LENGTH;
    must(length >= 1 && length <= maxLength, 'the original length is 1 to the limit of its type');
    const payloadLength = input.varint();
    must(payloadLength >= 1 && payloadLength <= length, 'the payload length is 1 to n');
    if (type === STORED) must(payloadLength === length, 'a stored payload has n bytes');
    if (type === RUN) must(payloadLength === 1, 'a run payload has 1 byte');
    const checksum = input.uint32();

    const block = decodePayload(type, input.bytes(payloadLength), length);
    memberChecksum = crc32(block, memberChecksum);
    must(checksum === memberChecksum, 'the checksum is that of the member so far');
    memberLength += length;
    blocks.push(block);
  }
  must(input.varint() === memberLength, "the end record has the sum of the blocks' lengths");
  return blocks;
}

function decodePayload(type: number, payload: Uint8Array, length: number): Uint8Array {
  if (type === STORED) return payload;
  if (type === RUN) return new Uint8Array(length).fill(payload[0]);
  if (type === HUFFMAN) return decodeHuffmanBlock(payload, length);
  if (type === PLANES) return decodePlanesBlock(payload, length);
  return decodeSortedBlock(payload, length);
}

function concatenate(blocks: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(blocks.reduce((sum, block) => sum + block.length, 0));
  let position = 0;
  for (const block of blocks) {
    whole.set(block, position);
    position += block.length;
  }
  return whole;
}

class ByteReader {
  position = 0;
  private readonly file: Uint8Array;

  constructor(file: Uint8Array) {
    this.file = file;
  }

  bytes(count: number): Uint8Array {
    const start = this.position;
    if (start + count > this.file.length) throw new FormatError('truncated', 'The file ends inside a member');
    this.position += count;
    return this.file.subarray(start, this.position);
  }

  byte(): number {
    return this.bytes(1)[0];
  }

  uint32(): number {
    let value = 0;
    for (let place = 0; place < 4; place++) value += this.byte() * 256 ** place;
    return value;
  }

  /** Values above 2^53 are rounded, and still fail every check on a length. */
  varint(): number {
    let value = 0;
    for (let place = 0; ; place++) {
      must(place < 8, 'a varint has at most 8 bytes');
      const byte = this.byte();
      value += (byte % 128) * 128 ** place;
      if (byte < 128) {
        must(place === 0 || byte !== 0, 'a varint of several bytes does not end in 00');
        return value;
      }
    }
  }
}

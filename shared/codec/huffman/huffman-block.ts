// The payload of a Huffman block: a code table, the sizes of three streams, and four streams that each code a quarter
// of the bytes, so that the decoder can work on all four at once. Every buffer here is a view of the workspace.
import { BitReader, BitWriter, bitWidth } from '../bits';
import { readCodeTable, writeCodeTable } from '../code-table';
import { PayloadError } from '../errors';
import { LONGEST_CODE, workspace } from './workspace';

const STREAMS = 4;

const streamSymbols = (length: number): number => Math.ceil(length / STREAMS);
const sizeFieldBits = (length: number): number => bitWidth(streamSymbols(length) * LONGEST_CODE);

/** Fills in a field that was written as zeros. */
function patchBits(bytes: Uint8Array, position: number, value: number): void {
  for (let at = position >> 3, rest = value << (position & 7); rest !== 0; rest >>>= 8) bytes[at++] |= rest;
}

/** More than any table of 256 symbols takes. */
const TABLE_ROOM = 1024;

/** The bits that one Huffman block would take for bytes with these counts, of which two or more are above 0. */
export function huffmanCost(counts: Float64Array): { codeBits: number; tableBits: number } {
  const { kernel, code } = workspace();
  code.counts.set(counts);
  const codeBits = kernel.fitLengths(256, LONGEST_CODE);
  const writer = new BitWriter(new Uint8Array(TABLE_ROOM));
  writeCodeTable(writer, code.byteLengths);
  const length = counts.reduce((sum, count) => sum + count);
  return { codeBits, tableBits: writer.position + (STREAMS - 1) * sizeFieldBits(length) };
}

/**
 * Writes the payload at the start of `room`, or returns null if it would be no smaller than the original. The
 * workspace must already hold the original's byte counts.
 */
export function encodeHuffman(original: Uint8Array, room: Uint8Array): Uint8Array | null {
  const { kernel, code } = workspace();
  const codedBits = kernel.fitLengths(256, LONGEST_CODE);
  const fieldBits = sizeFieldBits(original.length);
  const writer = new BitWriter(room);
  writeCodeTable(writer, code.byteLengths);
  const tableBits = writer.position;
  for (let field = 1; field < STREAMS; field++) writer.write(0, fieldBits);
  const size = Math.ceil((writer.position + codedBits) / 8);
  if (size >= original.length) return null;

  kernel.assignCodes(256);
  kernel.prepareEncoding();
  const inputEnd = original.byteOffset + original.length;
  let start = original.byteOffset;
  let position = room.byteOffset * 8 + writer.position;
  for (let stream = 0; stream < STREAMS; stream++) {
    const end = Math.min(start + streamSymbols(original.length), inputEnd);
    const next = kernel.encodeStream(start, end, position);
    if (stream < STREAMS - 1) patchBits(room, tableBits + stream * fieldBits, next - position);
    start = end;
    position = next;
  }
  return room.subarray(0, size);
}

/** Fills `output` and returns the code lengths that the block used, which last until the next code is made. */
export function decodeHuffman(payload: Uint8Array, output: Uint8Array): Uint8Array {
  const reader = new BitReader(payload);
  const { kernel, code } = workspace();
  const lengths = readCodeTable(reader, code.byteLengths, LONGEST_CODE);
  const fieldBits = sizeFieldBits(output.length);
  const sizes = [reader.read(fieldBits), reader.read(fieldBits), reader.read(fieldBits)];

  const origin = payload.byteOffset * 8;
  const starts = [origin + reader.position];
  sizes.forEach((size, stream) => starts.push(starts[stream] + size));
  if (starts[STREAMS - 1] > origin + payload.length * 8)
    throw new PayloadError('its streams do not fit in it');

  kernel.assignCodes(256);
  const end = kernel.decodeStreams(output.byteOffset, output.length, ...starts);
  if (end === 0) throw new PayloadError('a stream does not end where the next one starts');
  reader.resumeAt(end - origin);
  reader.expectEnd();
  return lengths;
}

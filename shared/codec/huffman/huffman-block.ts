// The payload of a Huffman block. Every buffer here is a view of the workspace.
import { BitCounter, BitReader, BitWriter, bitWidth } from '../bits';
import { readCodeTable, writeCodeTable } from '../code-table';
import { PayloadError } from '../errors';
import { codedBits, lengthsForCounts } from '../prefix-code';
import { LONGEST_CODE, workspace } from './workspace';

const STREAMS = 4;

const streamSymbols = (length: number): number => Math.ceil(length / STREAMS);
const sizeFieldBits = (length: number): number => bitWidth(streamSymbols(length) * LONGEST_CODE);

/** Fills in a field that was written as zeros. */
function patchBits(bytes: Uint8Array, position: number, value: number): void {
  for (let at = position >> 3, rest = value << (position & 7); rest !== 0; rest >>>= 8) bytes[at++] |= rest;
}

/** Writes the payload at the start of `room`, unless it would be no smaller than the original. */
export function encodeHuffman(original: Uint8Array, counts: Int32Array, room: Uint8Array): Uint8Array | null {
  const lengths = lengthsForCounts(counts, LONGEST_CODE);
  const fieldBits = sizeFieldBits(original.length);
  const table = new BitCounter();
  writeCodeTable(table, lengths);
  const size = Math.ceil((table.position + (STREAMS - 1) * fieldBits + codedBits(counts, lengths)) / 8);
  if (size >= original.length) return null;

  const writer = new BitWriter(room);
  writeCodeTable(writer, lengths);
  for (let field = 1; field < STREAMS; field++) writer.write(0, fieldBits);

  const { kernel } = workspace();
  workspace().useCode(lengths);
  kernel.prepareEncoding();
  const inputEnd = original.byteOffset + original.length;
  let start = original.byteOffset;
  let position = room.byteOffset * 8 + writer.position;
  for (let stream = 0; stream < STREAMS; stream++) {
    const end = Math.min(start + streamSymbols(original.length), inputEnd);
    const next = kernel.encodeStream(start, end, position);
    if (stream < STREAMS - 1) patchBits(room, table.position + stream * fieldBits, next - position);
    start = end;
    position = next;
  }
  return room.subarray(0, size);
}

/** Fills `output` and returns the code lengths that the block used. */
export function decodeHuffman(payload: Uint8Array, output: Uint8Array): Uint8Array {
  const reader = new BitReader(payload);
  const lengths = readCodeTable(reader, 256, LONGEST_CODE);
  const fieldBits = sizeFieldBits(output.length);
  const sizes = [reader.read(fieldBits), reader.read(fieldBits), reader.read(fieldBits)];

  const origin = payload.byteOffset * 8;
  const starts = [origin + reader.position];
  sizes.forEach((size, stream) => starts.push(starts[stream] + size));
  if (starts[STREAMS - 1] > origin + payload.length * 8)
    throw new PayloadError('its streams do not fit in it');

  workspace().useCode(lengths);
  const end = workspace().kernel.decodeStreams(output.byteOffset, output.length, ...starts);
  if (end === 0) throw new PayloadError('a stream does not end where the next one starts');
  reader.position = end - origin;
  reader.expectEnd();
  return lengths;
}

// The payload of a block of planes. Each plane is coded in pieces, as a file is in plain blocks.
import { PayloadError } from '../errors';
import { TYPE_BYTES, typeOfByte, varintBytes, type BlockType } from '../format';
import { decodeHuffman } from '../huffman/huffman-block';
import { plainBlocks } from '../huffman/plain-blocks';
import { workspace } from '../huffman/workspace';
import { canRotate, fromPlanes, MOST_CHANNELS, toPlanes, TRANSFORMS, WIDTHS, type Layout } from './layout';

const LONGEST_VARINT = 3;

/** Writes the payload at the start of `room`, unless it would be no smaller. Both are views of the workspace. */
export function encodePlanes(original: Uint8Array, layout: Layout, room: Uint8Array): Uint8Array | null {
  const { width, lead, transform, channels, isBigEndian } = layout;
  const { numbers, planes } = workspace();
  const count = Math.floor((original.length - lead) / width);
  const end = lead + count * width;
  numbers.set(original.subarray(lead, end));
  toPlanes(count, layout);

  let length = 0;
  const append = (bytes: ArrayLike<number>): void => {
    room.set(bytes, length);
    length += bytes.length;
  };
  append([width, lead, TRANSFORMS.indexOf(transform), channels, Number(isBigEndian)]);
  append(original.subarray(0, lead));
  append(original.subarray(end));
  for (let plane = 0; plane < width; plane++) {
    // The numbers have been split, so their room is free for the pieces.
    for (const piece of plainBlocks(planes.subarray(plane * count, (plane + 1) * count), numbers)) {
      append([
        TYPE_BYTES[piece.type],
        ...varintBytes(piece.original.length),
        ...varintBytes(piece.payload.length),
      ]);
      append(piece.payload);
    }
  }
  return length < original.length ? room.subarray(0, length) : null;
}

/** What one piece of a plane holds. The views last until the next piece. */
export interface PlanePiece {
  plane: number;
  type: BlockType;
  bytes: Uint8Array;
  payloadLength: number;
  lengths: Uint8Array | null;
}

class PayloadReader {
  private at = 0;

  constructor(private readonly payload: Uint8Array) {}

  get isAtEnd(): boolean {
    return this.at === this.payload.length;
  }

  take(length: number): Uint8Array {
    if (this.at + length > this.payload.length) throw new PayloadError('its planes do not fit in it');
    return this.payload.subarray(this.at, (this.at += length));
  }

  /** From 1 to `most`. */
  length(most: number): number {
    for (let place = 0, value = 0; place < LONGEST_VARINT; place++) {
      const [byte] = this.take(1);
      value += (byte & 127) << (7 * place);
      if (byte >= 128) continue;
      if (byte > 0 && value <= most) return value;
      break;
    }
    throw new PayloadError('a piece of a plane has an impossible length');
  }
}

function readLayout(reader: PayloadReader, length: number): Layout {
  const [width, lead, number, channels, order] = reader.take(5);
  const transform = TRANSFORMS.at(number);
  const isPossible =
    WIDTHS.includes(width) &&
    lead < width &&
    lead + width <= length &&
    channels >= 1 &&
    channels <= MOST_CHANNELS &&
    order <= 1;
  if (!isPossible || !transform || (transform === 'rotated' && !canRotate(width)))
    throw new PayloadError('it describes no numbers that the format allows');
  return { width, lead, transform, channels, isBigEndian: order === 1 };
}

function readPiece(reader: PayloadReader, plane: number, room: Uint8Array): PlanePiece {
  const type = typeOfByte(reader.take(1)[0]);
  const bytes = room.subarray(0, reader.length(room.length));
  const payload = reader.take(reader.length(bytes.length));
  const piece = { plane, type: type!, bytes, payloadLength: payload.length, lengths: null };
  if (type === 'huffman') return { ...piece, lengths: decodeHuffman(payload, bytes) };
  if (type === 'stored' && payload.length === bytes.length) bytes.set(payload);
  else if (type === 'run' && payload.length === 1) bytes.fill(payload[0]);
  else throw new PayloadError('a piece of a plane is of no known kind');
  return piece;
}

export type PlanesObserver = (piece: PlanePiece, layout: Layout) => void;

export function decodePlanes(payload: Uint8Array, block: Uint8Array, observe?: PlanesObserver): void {
  const reader = new PayloadReader(payload);
  const layout = readLayout(reader, block.length);
  const { width, lead } = layout;
  const count = Math.floor((block.length - lead) / width);
  const end = lead + count * width;
  block.set(reader.take(lead));
  block.set(reader.take(block.length - end), end);
  for (let plane = 0; plane < width; plane++) {
    for (let room = workspace().planes.subarray(plane * count, (plane + 1) * count); room.length > 0;) {
      const piece = readPiece(reader, plane, room);
      observe?.(piece, layout);
      room = room.subarray(piece.bytes.length);
    }
  }
  if (!reader.isAtEnd) throw new PayloadError('it goes on after its last plane');
  fromPlanes(block.subarray(lead, end), layout);
}

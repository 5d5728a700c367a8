import { crc32 } from './crc32';
import { PayloadError } from './errors';
import { damagedBlock, type BlockHeader } from './frame/frame-reader';
import { decodeHuffman } from './huffman/huffman-block';
import { decodePlanes, type PlanesObserver } from './planes/planes-block';
import { decodeSorted, type SortedObserver } from './sorted/sorted-block';

const RUN_PIECE = 512 << 10;

/** Sees the tables of a block as it is decoded, and so before it is verified. */
interface Observer {
  huffman(lengths: Uint8Array): void;
  sorted: SortedObserver;
  planes: PlanesObserver;
}

/** How much of the plain buffer a block needs. A long run repeats one piece. */
export function roomNeeded({ type, originalLength }: BlockHeader): number {
  return type === 'run' ? Math.min(originalLength, RUN_PIECE) : originalLength;
}

function decodePayload(
  { type, originalLength }: BlockHeader,
  payload: Uint8Array,
  room: Uint8Array,
  observer?: Observer,
): Uint8Array[] {
  switch (type) {
    case 'stored':
      return [payload];
    case 'run':
      room.fill(payload[0]);
      return Array.from({ length: Math.ceil(originalLength / room.length) }, (_, piece) =>
        room.subarray(0, originalLength - piece * room.length),
      );
    case 'huffman': {
      const lengths = decodeHuffman(payload, room);
      observer?.huffman(lengths);
      return [room];
    }
    case 'sorted':
      decodeSorted(payload, room, observer?.sorted);
      return [room];
    case 'planes':
      decodePlanes(payload, room, observer?.planes);
      return [room];
  }
}

/** The block's original bytes, verified. `payload` and `room` are views of the workspace. */
export function decodeBlock(
  header: BlockHeader,
  payload: Uint8Array,
  room: Uint8Array,
  observer?: Observer,
): Uint8Array[] {
  let pieces: Uint8Array[];
  try {
    pieces = decodePayload(header, payload, room.subarray(0, roomNeeded(header)), observer);
  } catch (error) {
    throw error instanceof PayloadError ? damagedBlock(header, error.message) : error;
  }
  if (pieces.reduce((checksum, piece) => crc32(piece, checksum), header.checksumBefore) !== header.checksum) {
    throw damagedBlock(header, 'its checksum does not match');
  }
  return pieces;
}

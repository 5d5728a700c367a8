import { formatCount } from '../../units';
import type { ByteSource, SeekableSource } from '../byte-source';
import { HufError } from '../errors';
import {
  BLOCK_LIMIT,
  END_RECORD,
  FORMAT_VERSION,
  PLANES_LIMIT,
  RUN_LIMIT,
  SIGNATURE,
  typeOfByte,
  type BlockType,
} from '../format';
import { explainForeignStart, followsSignature } from './signatures';

export interface BlockHeader {
  /** Counts from 0, through all the members of a file. */
  index: number;
  offset: number;
  payloadOffset: number;
  type: BlockType;
  originalLength: number;
  payloadLength: number;
  /** CRC-32 of the member's original bytes before this block, and of those up to its end. */
  checksumBefore: number;
  checksum: number;
}

// The slots of the state. It is an array, so that lanes can share it and read in turns.
const OFFSET = 0;
const BLOCKS = 1;
const IN_MEMBER = 2;
const MEMBER_LENGTH = 3;
const CHECKSUM = 4;
const STATE_LENGTH = 5;

const LONGEST_VARINT = 8;
/** A type, two lengths and a checksum. */
export const LONGEST_RECORD: number = 1 + 2 * LONGEST_VARINT + 4;

export function damagedBlock(
  { index, offset }: Pick<BlockHeader, 'index' | 'offset'>,
  cause: string,
): HufError {
  const place = `block ${formatCount(index + 1)}, which starts at byte ${formatCount(offset)}`;
  return new HufError('damaged', `This .huf is damaged in ${place}: ${cause}.`, offset);
}

function newerVersion(feature: string, offset: number): HufError {
  const message = `This .huf was made by a newer version of Huffman Workbench (it uses ${feature}). Update to open it.`;
  return new HufError('newer-version', message, offset);
}

/**
 * Walks the records of a .huf file. A file is one or more members, and a member is a signature, blocks and an end
 * record. After each block's header, the caller must read the payload with `readExactly`. This class checks the
 * file's structure, and leaves the checksums to `decodeBlock`.
 */
export class FrameReader {
  private readonly oneByte = new Uint8Array(1);

  /** `state` starts as at least STATE_LENGTH zeros. */
  constructor(
    private readonly source: ByteSource,
    private readonly state: Float64Array = new Float64Array(STATE_LENGTH),
  ) {}

  /** Returns null at the proper end of the file. */
  nextBlock(): BlockHeader | null {
    for (;;) {
      const record = this.nextRecord();
      if (record !== 'boundary') return record;
    }
  }

  /** Reads at most LONGEST_RECORD bytes: a block's header, or a boundary, which starts or ends a member. */
  nextRecord(): BlockHeader | 'boundary' | null {
    if (!this.state[IN_MEMBER]) return this.startMember() ? 'boundary' : null;
    const offset = this.state[OFFSET];
    const typeByte = this.readByte();
    if (typeByte !== END_RECORD) return this.readHeader(typeByte, offset);
    if (this.readVarint() !== this.state[MEMBER_LENGTH]) {
      const message = `This .huf is damaged: its end record, at byte ${formatCount(offset)}, does not match the blocks before it. Either it is wrong, or a block is missing.`;
      throw new HufError('damaged', message, offset);
    }
    this.state[IN_MEMBER] = 0;
    return 'boundary';
  }

  readExactly(into: Uint8Array): void {
    this.advance(this.source.read(into), into.length);
  }

  /** The headers of a whole file, found without reading the payloads. */
  static *headers(source: SeekableSource): Generator<BlockHeader> {
    const reader = new FrameReader(source);
    for (let header = reader.nextBlock(); header; header = reader.nextBlock()) {
      reader.advance(Math.min(header.payloadLength, source.size - source.position), header.payloadLength);
      source.position += header.payloadLength;
      yield header;
    }
  }

  private startMember(): boolean {
    const offset = this.state[OFFSET];
    const buffer = new Uint8Array(SIGNATURE.length);
    const start = buffer.subarray(0, this.source.read(buffer));
    if (!followsSignature(start)) {
      if (offset === 0) throw explainForeignStart(start);
      if (start.length === 0) return false;
      const message = `This .huf has extra bytes at its end, from byte ${formatCount(offset)} on.`;
      throw new HufError('trailing-bytes', message, offset);
    }
    this.advance(start.length, SIGNATURE.length);
    const version = this.readByte();
    if (version !== FORMAT_VERSION) throw newerVersion(`format version ${version}`, offset);
    this.state[IN_MEMBER] = 1;
    this.state[MEMBER_LENGTH] = 0;
    this.state[CHECKSUM] = 0;
    return true;
  }

  private readHeader(typeByte: number, offset: number): BlockHeader {
    const { state } = this;
    const type = typeOfByte(typeByte);
    if (!type) throw newerVersion(`block type ${typeByte}`, offset);
    const index = state[BLOCKS]++;
    const originalLength = this.readVarint();
    const payloadLength = this.readVarint();
    const exactPayload = type === 'stored' ? originalLength : type === 'run' ? 1 : payloadLength;
    const isPossible =
      originalLength <= (type === 'run' ? RUN_LIMIT : type === 'planes' ? PLANES_LIMIT : BLOCK_LIMIT) &&
      payloadLength >= 1 &&
      payloadLength <= originalLength &&
      payloadLength === exactPayload;
    if (!isPossible) throw damagedBlock({ index, offset }, 'its header states an impossible length');

    let checksum = 0;
    for (let place = 0; place < 4; place++) checksum += this.readByte() * 256 ** place;
    const checksumBefore = state[CHECKSUM];
    state[CHECKSUM] = checksum;
    state[MEMBER_LENGTH] += originalLength;
    return {
      index,
      offset,
      payloadOffset: state[OFFSET],
      type,
      originalLength,
      payloadLength,
      checksumBefore,
      checksum,
    };
  }

  /** Gives NaN, which passes no check, for a number that is too long or padded with zeros. */
  private readVarint(): number {
    let value = 0;
    for (let place = 0; place < LONGEST_VARINT; place++) {
      const byte = this.readByte();
      value += (byte & 127) * 128 ** place;
      if (byte < 128) return byte === 0 && place > 0 ? NaN : value;
    }
    return NaN;
  }

  private readByte(): number {
    this.readExactly(this.oneByte);
    return this.oneByte[0];
  }

  private advance(got: number, wanted: number): void {
    const offset = (this.state[OFFSET] += got);
    if (got === wanted) return;
    const message = `This .huf is cut short: it stops at byte ${formatCount(offset)}, before its end record.`;
    throw new HufError('truncated', message, offset);
  }
}

// PNG: chunks with checksums, of which the IDATs together hold one zlib stream.
import type { SeekableSource } from '../../codec/byte-source';
import { crc32 } from '../../codec/crc32';
import { formatCount, plural } from '../../units';
import { readAt, startsWith, viewOf } from '../bytes';
import { LARGEST_PICTURE, ReadError, type Detail, type Log, type Reader } from '../description';
import { checkSize, leaveUnread } from './checks';
import { Input } from './input';
import { JoinedSource } from './joined-source';
import { damaged, MOST_CHUNKS, MOST_PIXELS, tooMany } from './limits';
import type { Place } from './text';
import { readZlib } from './zlib';

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const HEADER_LENGTH = 13;
/** A chunk's length, name and checksum. */
const CHUNK_OVERHEAD = 12;

const COLOURS: Record<number, { name: string; samples: number; depths: number[] } | undefined> = {
  0: { name: 'Grey', samples: 1, depths: [1, 2, 4, 8, 16] },
  2: { name: 'RGB', samples: 3, depths: [8, 16] },
  3: { name: 'Palette', samples: 1, depths: [1, 2, 4, 8] },
  4: { name: 'Grey and alpha', samples: 2, depths: [8, 16] },
  6: { name: 'RGB and alpha', samples: 4, depths: [8, 16] },
};

/** The passes of a plain picture and of an interlaced one: first column, first row, and the steps across and down. */
const PASSES = [
  [[0, 0, 1, 1]],
  [
    [0, 0, 8, 8],
    [4, 0, 8, 8],
    [0, 4, 4, 8],
    [2, 0, 4, 4],
    [0, 2, 2, 4],
    [1, 0, 2, 2],
    [0, 1, 1, 2],
  ],
];

/** Returns how many bytes the picture inflates to. */
function readHeader(header: Uint8Array, log: Log): number {
  const width = viewOf(header).getUint32(0);
  const height = viewOf(header).getUint32(4);
  const [depth, colourType, method, , interlace] = header.subarray(8);
  const colour = COLOURS[colourType];
  log.fact('Size', `${formatCount(width)} × ${formatCount(height)} pixels`);
  if (width * height > MOST_PIXELS) throw tooMany(MOST_PIXELS, 'pixels');
  if (width * height === 0 || !colour?.depths.includes(depth) || interlace > 1)
    throw damaged('Its header describes no picture that PNG allows.');
  if (method !== 0)
    throw new ReadError('unsupported', `It uses PNG's method ${method}, which is not DEFLATE.`);
  log.fact('Colour', `${colour.name}, ${plural(depth, 'bit')} a sample${interlace ? ', interlaced' : ''}`);
  return PASSES[interlace].reduce((size, [left, top, across, down]) => {
    const columns = Math.ceil((width - left) / across);
    const rows = Math.ceil((height - top) / down);
    // Each row starts with a byte that names its filter.
    return columns > 0 ? size + rows * (1 + Math.ceil((columns * colour.samples * depth) / 8)) : size;
  }, 0);
}

/** The chunks besides the picture's that hold DEFLATE streams. */
const COMPRESSED_CHUNKS: Record<string, string | undefined> = {
  fdAT: 'of further frames of animation (fdAT), which have codes of their own',
  zTXt: 'of compressed text (zTXt), which has codes of its own',
  iCCP: 'of a compressed colour profile (iCCP), which has codes of its own',
};

/** Checks every chunk, and gathers the picture's data. Returns whether all matched their checksums. */
function* readChunks(input: Input, log: Log, data: JoinedSource): Generator<void, boolean> {
  const unread = new Map<string, number>();
  let areSound = true;
  for (let chunks = 1, type = ''; type !== 'IEND'; chunks++) {
    if (chunks > MOST_CHUNKS) throw tooMany(MOST_CHUNKS, 'chunks');
    const head = input.bytes(8);
    const length = viewOf(head).getUint32(0);
    type = String.fromCharCode(...head.subarray(4));
    if (!/^[a-z]{4}$/i.test(type)) throw damaged('A chunk has no valid name.');
    if (type === 'IDAT') data.add(input.offset, Math.min(length, input.left));
    if (length > input.left) throw damaged(`The file ends inside its ${type} chunk.`);
    let sum = crc32(head.subarray(4));
    for (const end = input.offset + length; input.offset < end; yield)
      sum = crc32(input.some(end - input.offset), sum);
    if (sum !== viewOf(input.bytes(4)).getUint32(0)) {
      const mismatch = `Its ${type} chunk does not match its checksum.`;
      // A small first letter marks a chunk that the picture can do without.
      if (/^[A-Z]/.test(type)) throw damaged(mismatch);
      log.find({ tone: 'bad', text: `${mismatch} The picture does not need it.` });
      areSound = false;
    }
    const compressed = COMPRESSED_CHUNKS[type];
    if (compressed) unread.set(compressed, (unread.get(compressed) ?? 0) + length);
    log.spend('headers', 8 * (CHUNK_OVERHEAD + (type === 'IDAT' || compressed ? 0 : length)));
    if (length === 0) yield;
  }
  for (const [what, length] of unread) leaveUnread(log, length, what);
  leaveUnread(log, input.left, 'after the last chunk');
  return areSound;
}

/** The picture, with the rows that one block holds. An interlaced picture has every row in several places. */
function pictureOf(source: SeekableSource, header: Uint8Array, size: number): (place: Place) => Detail {
  const height = viewOf(header).getUint32(4);
  const isInterlaced = header[12] !== 0;
  return ({ start, length }) => ({
    kind: 'picture',
    pages: 1,
    file: source.size <= LARGEST_PICTURE ? readAt(source, 0, source.size) : null,
    height,
    rows: isInterlaced
      ? null
      : [Math.floor((start / size) * height), Math.ceil(((start + length) / size) * height)],
  });
}

export const PNG: Reader = {
  format: 'png',
  title: 'PNG',
  introduction:
    'A PNG predicts each pixel from its neighbours, replaces repeats with copies, and writes what is left with Huffman codes.',
  recognises: (source) => startsWith(readAt(source, 0, SIGNATURE.length), SIGNATURE),
  *read(source, log) {
    log.spend('headers', 8 * SIGNATURE.length);
    const first = readAt(source, SIGNATURE.length, 8 + HEADER_LENGTH);
    if (String.fromCharCode(...first.subarray(4, 8)) === 'CgBI')
      throw new ReadError(
        'unsupported',
        "It is Apple's variant of PNG, with a CgBI chunk, which is not read here.",
      );
    if (first.length < 8 + HEADER_LENGTH || String.fromCharCode(...first.subarray(0, 8)) !== '\0\0\0\rIHDR')
      throw damaged('It does not start with a whole IHDR chunk.');
    const size = readHeader(first.subarray(8), log);

    // The data before a damaged chunk is still worth showing, so that fault waits.
    const data = new JoinedSource(source);
    let fault: ReadError | undefined;
    let areChunksSound = false;
    try {
      areChunksSound = yield* readChunks(new Input(source, SIGNATURE.length), log, data);
    } catch (error) {
      if (!(error instanceof ReadError)) throw error;
      fault = error;
    }
    try {
      if (data.size === 0) throw damaged('It has no picture data.');
      checkSize(
        yield* readZlib(new Input(data), log, {
          most: size,
          cover: pictureOf(source, first.subarray(8), size),
        }),
        size,
      );
    } catch (error) {
      if (!(error instanceof ReadError)) throw error;
      fault ??= error;
    }
    if (fault) throw fault;
    log.find({
      tone: 'good',
      text: areChunksSound
        ? 'Every chunk matches its CRC-32, and the data its Adler-32 and its size.'
        : "The picture's data matches its checksums and its size.",
    });
  },
};

// What a .huf file really holds, read from the file itself.
import type { SeekableSource } from './byte-source';
import { decodeBlock } from './decode-block';
import type { BlockType } from './format';
import { FrameReader, type BlockHeader } from './frame/frame-reader';
import { workspace } from './huffman/workspace';
import type { Layout } from './planes/layout';
import type { PlanePiece } from './planes/planes-block';
import type { Grouping } from './sorted/symbol-coder';

export interface FileSummary {
  compressedSize: number;
  originalSize: number;
  blocks: BlockHeader[];
  blockTypes: Record<BlockType, number>;
}

export interface BlockTable {
  lengths: Uint8Array;
  counts: Float64Array;
  /** In a block of planes, counted from the lowest byte. */
  plane?: number;
}

export interface Plane {
  counts: Float64Array;
  /** Its pieces' payloads, and how much of those is stored as it is. */
  size: number;
  storedSize: number;
}

export interface BlockContents {
  byteCounts: Float64Array;
  tables: BlockTable[];
  /** For a sorted block, what its ranks and zero runs came to. */
  sorted: { rankCounts: Float64Array; symbolCounts: Float64Array; groupSize: number } | null;
  numbers: { layout: Layout; planes: Plane[] } | null;
}

export const BLOCK_NAMES: Record<BlockType, string> = {
  stored: 'Stored',
  run: 'One repeated byte',
  huffman: 'Huffman',
  sorted: 'Sorted, then Huffman',
  planes: 'Byte planes',
};

export const sortedLabel = (symbol: number): string =>
  symbol < 2 ? `zeros ${symbol + 1}` : `rank ${symbol - 1}`;

/** Reads the headers only, so it checks the file's structure but not its contents. */
export function summarise(source: SeekableSource): FileSummary {
  const blocks = [...FrameReader.headers(source)];
  const summary = { compressedSize: source.size, originalSize: 0, blocks };
  const blockTypes = { stored: 0, run: 0, huffman: 0, sorted: 0, planes: 0 };
  for (const { type, originalLength } of blocks) {
    summary.originalSize += originalLength;
    blockTypes[type]++;
  }
  return { ...summary, blockTypes };
}

export function tally(symbols: Uint8Array | Uint16Array, counts: Float64Array): Float64Array {
  for (let at = 0; at < symbols.length; at++) counts[symbols[at]]++;
  return counts;
}

function readPayload(source: SeekableSource, header: BlockHeader): Uint8Array {
  const payload = workspace().packed.subarray(0, header.payloadLength);
  source.position = header.payloadOffset;
  source.read(payload);
  return payload;
}

function describeSorted(
  symbols: Uint16Array,
  { selectors, groupSize, tables: codes }: Grouping,
  length: number,
): Pick<BlockContents, 'tables' | 'sorted'> {
  const tables = codes.map((lengths) => ({ lengths, counts: new Float64Array(lengths.length) }));
  selectors.forEach((table, group) => {
    tally(symbols.subarray(group * groupSize, (group + 1) * groupSize), tables[table].counts);
  });
  const symbolCounts = tally(symbols, new Float64Array(codes[0].length));
  // Symbols from 2 up stand for one rank each, and all other ranks are zero.
  const rankCounts = symbolCounts.slice(1).fill(0, 0, 1);
  rankCounts[0] = length - rankCounts.reduce((sum, count) => sum + count);
  return { tables, sorted: { rankCounts, symbolCounts, groupSize } };
}

function notePiece(
  contents: BlockContents,
  { plane, bytes, payloadLength, lengths }: PlanePiece,
  layout: Layout,
): void {
  contents.numbers ??= { layout, planes: [] };
  const whole = (contents.numbers.planes[plane] ??= {
    counts: new Float64Array(256),
    size: 0,
    storedSize: 0,
  });
  const counts = tally(bytes, new Float64Array(256));
  counts.forEach((count, byte) => (whole.counts[byte] += count));
  whole.size += payloadLength;
  if (lengths) contents.tables.push({ lengths: lengths.slice(), counts, plane });
  else whole.storedSize += payloadLength;
}

/** Verifies the block, too. */
export function inspectBlock(source: SeekableSource, header: BlockHeader): BlockContents {
  const byteCounts = new Float64Array(256);
  const contents: BlockContents = { byteCounts, tables: [], sorted: null, numbers: null };
  const [bytes] = decodeBlock(header, readPayload(source, header), workspace().plain, {
    huffman: (lengths) => contents.tables.push({ lengths: lengths.slice(), counts: byteCounts }),
    sorted: (symbols, grouping) =>
      Object.assign(contents, describeSorted(symbols, grouping, header.originalLength)),
    planes: (piece, layout) => notePiece(contents, piece, layout),
  });
  if (header.type === 'run') byteCounts[bytes[0]] = header.originalLength;
  else tally(bytes, byteCounts);
  return contents;
}

// What the inspector shows of a .huf file and of one of its blocks.
import type { SeekableSource } from '../codec/byte-source';
import type { BlockType } from '../codec/format';
import type { BlockHeader } from '../codec/frame/frame-reader';
import { BLOCK_NAMES, inspectBlock, sortedLabel, type FileSummary, type BlockTable } from '../codec/inspect';
import { canonicalCodeStrings } from '../textbook/code/canonical';
import { entropy } from '../textbook/figures/statistics';
import { byteLabel } from '../textbook/symbols/symbol-names';
import { wholeWeights } from '../textbook/symbols/weights';
import { viewCode, type CodeView } from './code-view';
import { planeName, viewPlanes, type PlanesView } from './planes-view';

export interface FileView {
  originalSize: number;
  compressedSize: number;
  blockCount: number;
  /** How many blocks the histogram and the entropy come from. */
  sampledBlocks: number;
  byteCounts: Float64Array;
  /** In bits a byte, taking each byte by itself. */
  entropy: number;
}

export interface BlockView {
  index: number;
  type: BlockType;
  typeName: string;
  originalLength: number;
  /** With its header. */
  storedLength: number;
  entropy: number;
  commonestByte: number;
  tables: (CodeView & { title: string })[];
  planes: PlanesView | null;
  /** For a sorted block: each stage's length, and the bytes that one ideal code for it would take. */
  stages: { name: string; symbols: number; bytes: number }[];
  groupSize: number | null;
}

/** This many plain bytes take about a quarter of a second to decode. */
const SAMPLE_WORK = 128 << 20;
/** A byte of a sorted block takes as long as this many plain ones. */
const SORTED_BYTE_WORK = 16;
const LEAST_SAMPLES = 4;

export function viewFile(
  source: SeekableSource,
  { blocks, originalSize, compressedSize }: FileSummary,
): FileView {
  const work = blocks.reduce(
    (sum, block) => sum + block.originalLength * (block.type === 'sorted' ? SORTED_BYTE_WORK : 1),
    0,
  );
  const samples = Math.min(
    blocks.length,
    Math.max(LEAST_SAMPLES, Math.floor((blocks.length * SAMPLE_WORK) / (work || 1))),
  );
  const byteCounts = new Float64Array(256);
  for (let sample = 0; sample < samples; sample++) {
    const header = blocks[Math.floor(((sample + 0.5) * blocks.length) / samples)];
    inspectBlock(source, header).byteCounts.forEach((count, byte) => (byteCounts[byte] += count));
  }
  return {
    originalSize,
    compressedSize,
    blockCount: blocks.length,
    sampledBlocks: samples,
    byteCounts,
    entropy: entropy(byteCounts),
  };
}

function viewTable({ lengths, counts }: BlockTable, label: (symbol: number) => string): CodeView {
  const codes = canonicalCodeStrings(lengths);
  const used = [...lengths.keys()]
    .filter((symbol) => lengths[symbol] > 0)
    .sort((a, b) => counts[b] - counts[a]);
  const usedCounts = used.map((symbol) => counts[symbol]);
  return viewCode(
    { symbols: used.map(label), codes: used.map((symbol) => codes[symbol]) },
    wholeWeights(usedCounts),
    usedCounts,
  );
}

function stage(name: string, counts: Float64Array): BlockView['stages'][number] {
  const symbols = counts.reduce((sum, count) => sum + count);
  return { name, symbols, bytes: Math.ceil((symbols * entropy(counts)) / 8) };
}

export function viewBlock(source: SeekableSource, header: BlockHeader): BlockView {
  const { byteCounts, tables, sorted, numbers } = inspectBlock(source, header);
  return {
    index: header.index,
    type: header.type,
    typeName: BLOCK_NAMES[header.type],
    originalLength: header.originalLength,
    storedLength: header.payloadOffset - header.offset + header.payloadLength,
    entropy: entropy(byteCounts),
    commonestByte: byteCounts.indexOf(Math.max(...byteCounts)),
    tables: tables.map((table) => {
      const siblings = tables.filter(({ plane }) => plane === table.plane);
      const number = `${siblings.indexOf(table) + 1} of ${siblings.length}`;
      const plane = numbers && planeName(table.plane!, numbers.layout);
      const title = plane ? (siblings.length > 1 ? `${plane}, table ${number}` : plane) : `Table ${number}`;
      return {
        ...viewTable(table, sorted ? sortedLabel : (byte) => (numbers ? String(byte) : byteLabel(byte))),
        title,
      };
    }),
    planes: numbers && viewPlanes(numbers),
    stages: sorted
      ? [
          stage('Sorted', byteCounts),
          stage('Moved to front', sorted.rankCounts),
          stage('Zero runs packed', sorted.symbolCounts),
        ]
      : [],
    groupSize: sorted?.groupSize ?? null,
  };
}

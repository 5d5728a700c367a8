// The payload of a sorted block: Burrows-Wheeler transform, ranks, zero runs, then Huffman tables.
import { BitReader, BitWriter, bitWidth } from '../bits';
import { PayloadError } from '../errors';
import { readAlphabet, writeAlphabet } from './alphabet';
import { segmentCount, sortBlock, unsortBlock } from './burrows-wheeler';
import { chooseRule } from './choose-rule';
import { planGroups, readGroups, writeGroups } from './grouped-coding';
import type { Grouping } from './symbol-coder';
import { fromSymbols, RANK_RULES, toSymbols } from './symbols';
import { sortWorkspace } from './workspace';

/** Segments are 2^(15 + field) bytes long. */
const SEGMENT_FIELD_BITS = 3;
const LEAST_SEGMENT_BITS = 15;
/** Sixteen segments to a full block are enough to hide the memory's latency. More gain nothing. */
const USUAL_SEGMENT_BITS = 18;

interface SortedPayload {
  /** A view of the sort workspace, which lasts until the next block is sorted or decoded. */
  payload: Uint8Array;
  isCyclic: boolean;
}

/**
 * Ranks usually grow rarer as they rise. One that is common, and far commoner than the one below it, means that
 * contexts go round a set of values in turn, as the digits of a counter do.
 */
function isCyclic(counts: Int32Array[], symbolCount: number): boolean {
  const totals = counts[0].map((_, symbol) => counts.reduce((sum, table) => sum + table[symbol], 0));
  return totals.some(
    (total, symbol) => symbol > 3 && total > 2 * totals[symbol - 1] && total > symbolCount / 20,
  );
}

/** Null if the payload would not be under `sizeToBeat` bytes. */
export function encodeSorted(block: Uint8Array, sizeToBeat: number): SortedPayload | null {
  const { column, startRows, alphabet } = sortBlock(block, USUAL_SEGMENT_BITS);
  const rule = chooseRule(column, alphabet);
  const symbols = toSymbols(column, alphabet, rule, sortWorkspace().symbols);
  const plan = planGroups(symbols, alphabet.length + 1);

  const writer = new BitWriter(sortWorkspace().payload);
  const width = bitWidth(block.length);
  writer.write(USUAL_SEGMENT_BITS - LEAST_SEGMENT_BITS, SEGMENT_FIELD_BITS);
  for (const row of startRows) writer.write(row, width);
  writeAlphabet(writer, alphabet);
  writer.write(RANK_RULES.indexOf(rule), 1);
  writer.write(symbols.length, width);
  if (Math.ceil((writer.position + plan.bits) / 8) >= sizeToBeat) return null;
  writeGroups(writer, symbols, plan);
  return { payload: writer.written, isCyclic: isCyclic(plan.counts, symbols.length) };
}

/** Sees what a sorted block holds, before the next stage overwrites it. */
export type SortedObserver = (symbols: Uint16Array, grouping: Grouping) => void;

export function decodeSorted(payload: Uint8Array, block: Uint8Array, observe?: SortedObserver): void {
  const staged = sortWorkspace().payload.subarray(0, payload.length);
  staged.set(payload);
  const reader = new BitReader(staged);
  const width = bitWidth(block.length);
  const segmentBits = LEAST_SEGMENT_BITS + reader.read(SEGMENT_FIELD_BITS);
  const startRows = Array.from({ length: segmentCount(block.length, segmentBits) }, () => reader.read(width));
  const alphabet = readAlphabet(reader);
  const rule = RANK_RULES[reader.read(1)];
  const symbolCount = reader.read(width);
  if (symbolCount < 1 || symbolCount > block.length) throw new PayloadError('its symbol count is impossible');

  const symbols = sortWorkspace().symbols.subarray(0, symbolCount);
  const grouping = readGroups(reader, alphabet.length + 1, symbols);
  reader.expectEnd();
  observe?.(symbols, grouping);
  fromSymbols(symbols, alphabet, rule, sortWorkspace().column.subarray(0, block.length));
  unsortBlock(segmentBits, startRows, block);
}

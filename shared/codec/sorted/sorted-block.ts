// The payload of a sorted block: Burrows-Wheeler transform, ranks, zero runs, then Huffman tables.
import { BitReader, BitWriter, bitWidth } from '../bits';
import { PayloadError } from '../errors';
import { findAlphabet, readAlphabet, writeAlphabet } from './alphabet';
import { segmentCount, sortBlock, unsortBlock } from './burrows-wheeler';
import { chooseRule } from './choose-rule';
import type { TableChoice } from './choose-tables';
import { planGroups, readGroups, writeGroups } from './grouped-coding';
import { fromRanks, RANK_RULES, toRanks } from './ranking';
import { sortWorkspace } from './workspace';
import { packZeroRuns, unpackZeroRuns } from './zero-runs';

/** Segments are 2^(15 + field) bytes long. */
const SEGMENT_FIELD_BITS = 3;
const LEAST_SEGMENT_BITS = 15;
/** Sixteen segments to a full block are enough to hide the memory's latency. */
const USUAL_SEGMENT_BITS = 18;

/** The payload, which lasts until the next call, or null if it would not be under `sizeToBeat` bytes. */
export function encodeSorted(block: Uint8Array, sizeToBeat: number): Uint8Array | null {
  const column = sortWorkspace().column.subarray(0, block.length);
  const startRows = sortBlock(block, USUAL_SEGMENT_BITS, column);
  const alphabet = findAlphabet(block);
  const rule = chooseRule(column, alphabet);
  toRanks(column, alphabet, rule, column);
  const symbols = packZeroRuns(column, sortWorkspace().symbols);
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
  return writer.written;
}

/** What a sorted block holds. The symbols last until the next call. */
export interface SortedContents extends Omit<TableChoice, 'counts'> {
  symbols: Uint16Array;
}

export function decodeSorted(payload: Uint8Array, block: Uint8Array): SortedContents {
  const reader = new BitReader(payload);
  const width = bitWidth(block.length);
  const segmentBits = LEAST_SEGMENT_BITS + reader.read(SEGMENT_FIELD_BITS);
  const startRows = Array.from({ length: segmentCount(block.length, segmentBits) }, () => reader.read(width));
  const alphabet = readAlphabet(reader);
  const rule = RANK_RULES[reader.read(1)];
  const symbolCount = reader.read(width);
  if (symbolCount < 1 || symbolCount > block.length) throw new PayloadError('its symbol count is impossible');

  const symbols = sortWorkspace().symbols.subarray(0, symbolCount);
  const groups = readGroups(reader, alphabet.length + 1, symbols);
  reader.expectEnd();
  const column = sortWorkspace().column.subarray(0, block.length);
  unpackZeroRuns(symbols, column);
  fromRanks(column, alphabet, rule);
  unsortBlock(column, segmentBits, startRows, block);
  return { ...groups, symbols };
}

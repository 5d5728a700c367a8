// Huffman coding of symbols beyond bytes, in groups. Bits and symbols are in the sort workspace.
import type { BitReader, BitWriter } from '../bits';
import { streamCodes } from '../prefix-code';
import { sortWorkspace } from './workspace';

export const LONGEST_SORTED_CODE = 15;

export interface Grouping {
  groupSize: number;
  /** The lengths of each table's codes. */
  tables: Uint8Array[];
  /** Each group's table. */
  selectors: Uint8Array;
}

export const oneGroup = (lengths: Uint8Array, symbolCount: number): Grouping => ({
  groupSize: symbolCount,
  tables: [lengths],
  selectors: new Uint8Array(1),
});

function load({ tables, selectors }: Grouping): void {
  const space = sortWorkspace();
  tables.forEach((lengths, table) => space.codes[table].set(streamCodes(lengths)));
  space.selectors.set(selectors);
}

export function writeSymbols(writer: BitWriter, symbols: Uint16Array, grouping: Grouping): void {
  load(grouping);
  writer.resumeAt(
    sortWorkspace().kernel.encodeGroups(
      symbols.byteOffset,
      symbols.length,
      grouping.groupSize,
      writer.position,
    ),
  );
}

export function readSymbols(reader: BitReader, symbols: Uint16Array, grouping: Grouping): void {
  const { groupSize, tables } = grouping;
  load(grouping);
  const { kernel } = sortWorkspace();
  reader.resumeAt(
    kernel.decodeGroups(
      symbols.byteOffset,
      symbols.length,
      groupSize,
      reader.position,
      tables.length,
      tables[0].length,
    ),
  );
}

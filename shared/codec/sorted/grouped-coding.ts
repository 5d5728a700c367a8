// The last stage of a sorted block. The symbols are cut into groups of one size, and each group is Huffman-coded with
// one of several tables, which its selector names. The symbols and the bits are views of the sort workspace.
import { BitCounter, bitWidth, type BitReader, type BitSink, type BitWriter } from '../bits';
import { readCodeTable, writeCodeTable } from '../code-table';
import { PayloadError } from '../errors';
import { fitCode } from '../prefix-code';
import { chooseTables, halveGroups, MOST_TABLES, type TableChoice } from './choose-tables';
import { LONGEST_SORTED_CODE, oneGroup, readSymbols, writeSymbols, type Grouping } from './symbol-coder';
import { fromSymbols, toSymbols } from './symbols';
import { sortWorkspace } from './workspace';

const TABLE_COUNT_BITS = 4;
const GROUP_SIZE_BITS = 8;
const FIRST_GROUP_SIZE = 40;
/** Halving the groups again takes twice as long, so the last halving must have gained this much. */
const WORTHWHILE_GAIN = 0.007;

export interface GroupedPlan extends TableChoice {
  /** The selectors after the same ranking and zero-run stages as the bytes, and their code. */
  selectorSymbols: Uint16Array;
  selectorCode: Uint8Array;
  bits: number;
}

const tableNumbers = (count: number): Uint8Array => Uint8Array.from({ length: count }, (_, table) => table);

function writeTables(sink: BitSink, plan: Omit<GroupedPlan, 'bits'>): void {
  sink.write(plan.tables.length - 1, TABLE_COUNT_BITS);
  for (const lengths of plan.tables) writeCodeTable(sink, lengths);
  if (plan.tables.length === 1) return;
  sink.write(plan.groupSize - 1, GROUP_SIZE_BITS);
  sink.write(plan.selectorSymbols.length, bitWidth(plan.selectors.length));
  writeCodeTable(sink, plan.selectorCode);
}

function price(choice: TableChoice): GroupedPlan {
  const { tables, selectors, symbolBits } = choice;
  const space = sortWorkspace();
  space.selectors.set(selectors);
  const selectorSymbols = toSymbols(
    space.selectors.subarray(0, selectors.length),
    tableNumbers(tables.length),
    'front',
    space.spareSymbols,
  ).slice();
  const selectorCounts = new Int32Array(tables.length + 1);
  for (let at = 0; at < selectorSymbols.length; at++) selectorCounts[selectorSymbols[at]]++;
  const { lengths: selectorCode, bits: selectorBits } = fitCode(selectorCounts, LONGEST_SORTED_CODE);
  const plan = { ...choice, selectorSymbols, selectorCode };

  const header = new BitCounter();
  writeTables(header, plan);
  return { ...plan, bits: header.position + (tables.length > 1 ? selectorBits : 0) + symbolBits };
}

/** Few symbols cannot pay for many tables, and take so little time that several counts can be tried. */
function tableCountsToTry(symbolCount: number): number[] {
  if (symbolCount > 300_000) return [MOST_TABLES];
  if (symbolCount > 40_000) return [4, 7, MOST_TABLES];
  return symbolCount > 2_000 ? [1, 2, 3, 4, 6] : [1, 2, 3];
}

export function planGroups(symbols: Uint16Array, alphabetSize: number): GroupedPlan {
  let best = tableCountsToTry(symbols.length)
    .map((tableCount) => price(chooseTables(symbols.length, alphabetSize, tableCount, FIRST_GROUP_SIZE)))
    .reduce((cheapest, next) => (next.bits < cheapest.bits ? next : cheapest));
  // Structured data changes kind quickly, and goes on gaining as its groups shrink.
  for (let gain = 1; gain > WORTHWHILE_GAIN && best.tables.length > 1 && best.groupSize % 2 === 0;) {
    const finer = price(halveGroups(symbols.length, best));
    gain = 1 - finer.bits / best.bits;
    if (gain > 0) best = finer;
  }
  return best;
}

export function writeGroups(writer: BitWriter, symbols: Uint16Array, plan: GroupedPlan): void {
  const { tables, selectorSymbols, selectorCode } = plan;
  writeTables(writer, plan);
  if (tables.length > 1) {
    const staged = sortWorkspace().spareSymbols.subarray(0, selectorSymbols.length);
    staged.set(selectorSymbols);
    writeSymbols(writer, staged, oneGroup(selectorCode, staged.length));
  }
  writeSymbols(writer, symbols, plan);
}

function readSelectors(reader: BitReader, tableCount: number, groupCount: number): Uint8Array {
  const symbolCount = reader.read(bitWidth(groupCount));
  if (symbolCount > groupCount) throw new PayloadError('it has more selectors than groups');
  const symbols = sortWorkspace().spareSymbols.subarray(0, symbolCount);
  const selectors = sortWorkspace().selectors.subarray(0, groupCount);
  readSymbols(
    reader,
    symbols,
    oneGroup(readCodeTable(reader, new Uint8Array(tableCount + 1), LONGEST_SORTED_CODE), symbolCount),
  );
  fromSymbols(symbols, tableNumbers(tableCount), 'front', selectors);
  return selectors;
}

/** Fills `symbols`, and returns how they were coded. */
export function readGroups(reader: BitReader, alphabetSize: number, symbols: Uint16Array): Grouping {
  const tableCount = reader.read(TABLE_COUNT_BITS) + 1;
  const tables = Array.from({ length: tableCount }, () =>
    readCodeTable(reader, new Uint8Array(alphabetSize), LONGEST_SORTED_CODE),
  );
  let grouping = oneGroup(tables[0], symbols.length);
  if (tableCount > 1) {
    const groupSize = reader.read(GROUP_SIZE_BITS) + 1;
    grouping = {
      groupSize,
      tables,
      selectors: readSelectors(reader, tableCount, Math.ceil(symbols.length / groupSize)),
    };
  }
  readSymbols(reader, symbols, grouping);
  return grouping;
}

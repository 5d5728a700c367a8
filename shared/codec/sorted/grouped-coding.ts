// The last stage: symbols in groups, each group Huffman-coded with one of several tables.
import { BitCounter, bitWidth, type BitReader, type BitSink, type BitWriter } from '../bits';
import { readCodeTable, writeCodeTable } from '../code-table';
import { PayloadError } from '../errors';
import { codedBits, lengthsForCounts } from '../prefix-code';
import { chooseTables, halveGroups, MOST_TABLES, type TableChoice } from './choose-tables';
import { fromRanks, toRanks } from './ranking';
import { LONGEST_SORTED_CODE, SymbolDecoder, SymbolEncoder } from './symbol-coder';
import { packZeroRuns, unpackZeroRuns } from './zero-runs';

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
  const { tables, counts, selectors } = choice;
  const ranks = new Uint8Array(selectors.length);
  toRanks(selectors, tableNumbers(tables.length), 'front', ranks);
  const selectorSymbols = packZeroRuns(ranks, new Uint16Array(ranks.length));
  const selectorCounts = new Int32Array(tables.length + 1);
  for (const symbol of selectorSymbols) selectorCounts[symbol]++;
  const plan = {
    ...choice,
    selectorSymbols,
    selectorCode: lengthsForCounts(selectorCounts, LONGEST_SORTED_CODE),
  };

  const header = new BitCounter();
  writeTables(header, plan);
  const selectorBits = tables.length > 1 ? codedBits(selectorCounts, plan.selectorCode) : 0;
  const symbolBits = tables.reduce((sum, lengths, table) => sum + codedBits(counts[table], lengths), 0);
  return { ...plan, bits: header.position + selectorBits + symbolBits };
}

/** Few symbols cannot pay for many tables, and take so little time that several counts can be tried. */
function tableCountsToTry(symbolCount: number): number[] {
  if (symbolCount > 300_000) return [MOST_TABLES];
  if (symbolCount > 40_000) return [4, 7, MOST_TABLES];
  return symbolCount > 2_000 ? [1, 2, 3, 4, 6] : [1, 2, 3];
}

export function planGroups(symbols: Uint16Array, alphabetSize: number): GroupedPlan {
  let best = tableCountsToTry(symbols.length)
    .map((tableCount) => price(chooseTables(symbols, alphabetSize, tableCount, FIRST_GROUP_SIZE)))
    .reduce((cheapest, next) => (next.bits < cheapest.bits ? next : cheapest));
  // Structured data changes kind quickly, and goes on gaining as its groups shrink.
  for (let gain = 1; gain > WORTHWHILE_GAIN && best.tables.length > 1 && best.groupSize % 2 === 0;) {
    const finer = price(halveGroups(symbols, best));
    gain = 1 - finer.bits / best.bits;
    if (gain > 0) best = finer;
  }
  return best;
}

export function writeGroups(writer: BitWriter, symbols: Uint16Array, plan: GroupedPlan): void {
  const { tables, selectors, selectorSymbols, groupSize } = plan;
  writeTables(writer, plan);
  if (tables.length > 1) {
    new SymbolEncoder(plan.selectorCode).write(writer, selectorSymbols, 0, selectorSymbols.length);
  }
  const encoders = tables.map((lengths) => new SymbolEncoder(lengths));
  for (let group = 0, at = 0; group < selectors.length; group++, at += groupSize) {
    encoders[selectors[group]].write(writer, symbols, at, Math.min(at + groupSize, symbols.length));
  }
}

function readSelectors(reader: BitReader, tableCount: number, groupCount: number): Uint8Array {
  const symbolCount = reader.read(bitWidth(groupCount));
  if (symbolCount > groupCount) throw new PayloadError('it has more selectors than groups');
  const symbols = new Uint16Array(symbolCount);
  const code = readCodeTable(reader, tableCount + 1, LONGEST_SORTED_CODE);
  new SymbolDecoder(code).read(reader, symbols, 0, symbolCount);
  const selectors = new Uint8Array(groupCount);
  unpackZeroRuns(symbols, selectors);
  fromRanks(selectors, tableNumbers(tableCount), 'front');
  return selectors;
}

/** Fills `symbols`, and returns how they were coded. */
export function readGroups(
  reader: BitReader,
  alphabetSize: number,
  symbols: Uint16Array,
): Omit<TableChoice, 'counts'> {
  const tableCount = reader.read(TABLE_COUNT_BITS) + 1;
  const tables = Array.from({ length: tableCount }, () =>
    readCodeTable(reader, alphabetSize, LONGEST_SORTED_CODE),
  );
  const groupSize = tableCount > 1 ? reader.read(GROUP_SIZE_BITS) + 1 : symbols.length;
  const selectors =
    tableCount > 1
      ? readSelectors(reader, tableCount, Math.ceil(symbols.length / groupSize))
      : new Uint8Array(1);

  const decoders = tables.map((lengths) => new SymbolDecoder(lengths));
  for (let group = 0, at = 0; group < selectors.length; group++, at += groupSize) {
    decoders[selectors[group]].read(reader, symbols, at, Math.min(at + groupSize, symbols.length));
  }
  return { groupSize, tables, selectors };
}

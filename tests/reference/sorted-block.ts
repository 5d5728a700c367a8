// The "Sorted block" section of docs/format.md.

import { BitReader, must, readCodeTable, width, type Code } from './bits';

/** Gives the place that the value of this rank moves to. */
type RankRule = (rank: number, rankBefore: number) => number;

const front: RankRule = () => 0;

const cautious: RankRule = (rank, rankBefore) => {
  if (rank === 0) return 0;
  if (rank === 1) return rankBefore === 0 ? 1 : 0;
  return 1;
};

export function decodeSortedBlock(payload: Uint8Array, length: number): Uint8Array {
  const input = new BitReader(payload);
  const segmentSize = 2 ** (15 + input.bits(3));
  const sortIndexes = repeat(Math.ceil(length / segmentSize), () => input.bits(width(length)));
  for (const index of sortIndexes) must(index >= 1 && index <= length, 'a sort index is 1 to n');
  const alphabet = readAlphabet(input);
  const rankRule = input.bits(1) === 0 ? front : cautious;
  const symbolCount = input.bits(width(length));
  must(symbolCount >= 1 && symbolCount <= length, 'the symbol count is 1 to n');
  const tableCount = input.bits(4) + 1;
  const tables = repeat(tableCount, () => readCodeTable(input, alphabet.length + 1, 15));
  const symbols = readSymbols(input, symbolCount, tables);
  input.finish();

  const ranks = expandZeroRuns(symbols, length);
  const column = ranksToValues(ranks, alphabet, rankRule);
  return unsort(column, sortIndexes, segmentSize);
}

function readAlphabet(input: BitReader): number[] {
  const alphabet: number[] = [];
  let value = -1;
  for (let used = false; value < 256; used = !used) {
    const end = value + input.gamma();
    must(end <= 256, 'the alphabet ends exactly after value 255');
    for (; value < end; value++) if (used) alphabet.push(value);
  }
  must(alphabet.length > 0, 'at least one value is used');
  return alphabet;
}

function readSymbols(input: BitReader, count: number, tables: Code[]): number[] {
  if (tables.length === 1) return repeat(count, () => input.symbol(tables[0]));
  const groupSize = input.bits(8) + 1;
  const selectors = readSelectors(input, Math.ceil(count / groupSize), tables.length);
  return repeat(count, (i) => input.symbol(tables[selectors[Math.floor(i / groupSize)]]));
}

function readSelectors(input: BitReader, groupCount: number, tableCount: number): Uint8Array {
  const symbolCount = input.bits(width(groupCount));
  must(symbolCount <= groupCount, 'the selector symbol count is at most g');
  const code = readCodeTable(input, tableCount + 1, 15);
  const symbols = repeat(symbolCount, () => input.symbol(code));
  const tableNumbers = repeat(tableCount, (i) => i);
  return ranksToValues(expandZeroRuns(symbols, groupCount), tableNumbers, front);
}

function expandZeroRuns(symbols: number[], rankCount: number): Uint8Array {
  const ranks = new Uint8Array(rankCount); // all zeros, so a run only moves on
  let given = 0;
  let digitPlace = 0;
  for (const symbol of symbols) {
    if (symbol >= 2) {
      ranks[given++] = symbol - 1;
      digitPlace = 0;
    } else {
      given += (symbol + 1) * 2 ** digitPlace;
      digitPlace++;
    }
    must(given <= rankCount, 'the symbols give no more ranks than expected');
  }
  must(given === rankCount, 'the symbols give no fewer ranks than expected');
  return ranks;
}

function ranksToValues(ranks: Uint8Array, firstList: number[], rule: RankRule): Uint8Array {
  const list = [...firstList];
  let rankBefore = 0;
  return ranks.map((rank) => {
    const value = list[rank];
    const newPlace = rule(rank, rankBefore);
    for (let place = rank; place > newPlace; place--) list[place] = list[place - 1];
    list[newPlace] = value;
    rankBefore = rank;
    return value;
  });
}

function unsort(column: Uint8Array, sortIndexes: number[], segmentSize: number): Uint8Array {
  const rowsByByte = repeat<number[]>(256, () => []);
  column.forEach((byte, i) => rowsByByte[byte].push(i < sortIndexes[0] ? i : i + 1));

  // The pairs in order of byte, numbered from 1.
  const pairByte = new Uint8Array(column.length + 1);
  const pairRow = new Uint32Array(column.length + 1);
  let pair = 1;
  for (let byte = 0; byte < 256; byte++) {
    for (const row of rowsByByte[byte]) {
      pairByte[pair] = byte;
      pairRow[pair] = row;
      pair++;
    }
  }

  const block = new Uint8Array(column.length);
  let row = sortIndexes[0];
  for (let position = 0; position < block.length; position++) {
    must(row !== 0, 'unsorting meets the empty suffix only at the end');
    if (position % segmentSize === 0) {
      must(row === sortIndexes[position / segmentSize], 'a segment starts at the row of its sort index');
    }
    block[position] = pairByte[row];
    row = pairRow[row];
  }
  must(row === 0, 'unsorting ends at the empty suffix');
  return block;
}

function repeat<T>(count: number, make: (i: number) => T): T[] {
  const items: T[] = [];
  for (let i = 0; i < count; i++) items.push(make(i));
  return items;
}

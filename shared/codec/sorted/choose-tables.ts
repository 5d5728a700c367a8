// Sorts groups of symbols into a few kinds, each with its own code, by alternating two steps:
// fit a code to each kind's groups, then move each group to the code that suits it.
import { bitWidth } from '../bits';
import { lengthsForCounts } from '../prefix-code';
import { LONGEST_SORTED_CODE } from './symbol-coder';

export interface TableChoice {
  groupSize: number;
  tables: Uint8Array[];
  /** How often each table codes each symbol. */
  counts: Int32Array[];
  /** Each group's table. */
  selectors: Uint8Array;
}

/** A group's cost under three tables adds up in one word, ten bits each: 64 symbols of 15 bits fit. */
const COST_WORDS = 4;
export const MOST_TABLES: number = 3 * COST_WORDS;
/** About what a selector costs extra when it names another table than the last. */
const SWITCH_BITS = 3;
const FIRST_PASSES = 3;
const LATER_PASSES = 2;

/** Starts with kinds of equal size, from the groups with the lowest ranks to those with the highest. */
function selectByMagnitude(symbols: Uint16Array, groupSize: number, tableCount: number): Uint8Array {
  const magnitudes = new Uint16Array(Math.ceil(symbols.length / groupSize));
  const groupsBelow = new Int32Array(groupSize * 9 + 2);
  for (let group = 0, at = 0; group < magnitudes.length; group++) {
    let sum = 0;
    for (const end = Math.min(at + groupSize, symbols.length); at < end; at++) sum += bitWidth(symbols[at]);
    magnitudes[group] = sum;
    groupsBelow[sum + 1]++;
  }
  for (let sum = 1; sum < groupsBelow.length; sum++) groupsBelow[sum] += groupsBelow[sum - 1];
  const selectors = new Uint8Array(magnitudes.length);
  for (let group = 0; group < selectors.length; group++) {
    selectors[group] = (groupsBelow[magnitudes[group]] * tableCount) / selectors.length;
  }
  return selectors;
}

function tallyGroup(
  symbols: Uint16Array,
  start: number,
  groupSize: number,
  counts: Int32Array,
  change: number,
): void {
  const end = Math.min(start + groupSize, symbols.length);
  for (let at = start; at < end; at++) counts[symbols[at]] += change;
}

function packCosts(tables: Uint8Array[]): Int32Array {
  const packed = new Int32Array(tables[0].length * COST_WORDS);
  tables.forEach((lengths, table) => {
    for (let symbol = 0; symbol < lengths.length; symbol++) {
      const bits = lengths[symbol] || LONGEST_SORTED_CODE;
      packed[symbol * COST_WORDS + (table % COST_WORDS)] |= bits << (10 * Math.floor(table / COST_WORDS));
    }
  });
  return packed;
}

/**
 * The cheapest sequence of tables when each switch has a price (Viterbi). Going forward it notes, for each
 * group, the best table so far and which tables are best reached by switching from it.
 */
function selectByCost(symbols: Uint16Array, groupSize: number, tables: Uint8Array[]): Uint8Array {
  const packed = packCosts(tables);
  const tableCount = tables.length;
  const selectors = new Uint8Array(Math.ceil(symbols.length / groupSize));
  const switchesAfter = new Uint16Array(selectors.length);
  const sums = new Int32Array(COST_WORDS);
  const excess = new Int32Array(tableCount);
  for (let group = 0, at = 0; group < selectors.length; group++) {
    let a = 0,
      b = 0,
      c = 0,
      d = 0;
    for (const end = Math.min(at + groupSize, symbols.length); at < end; at++) {
      const costs = symbols[at] << 2;
      a = (a + packed[costs]) | 0;
      b = (b + packed[costs + 1]) | 0;
      c = (c + packed[costs + 2]) | 0;
      d = (d + packed[costs + 3]) | 0;
    }
    sums[0] = a;
    sums[1] = b;
    sums[2] = c;
    sums[3] = d;
    // The table's number rides in the low bits, so one branch-free minimum finds both.
    let best = 1 << 20;
    for (let table = 0; table < tableCount; table++) {
      const bits = (excess[table] += (sums[table & 3] >> (10 * (table >> 2))) & 1023);
      const gain = ((bits << 4) | table) - best;
      best += gain & (gain >> 31);
    }
    let switches = 0;
    for (let table = 0; table < tableCount; table++) {
      const margin = SWITCH_BITS - (excess[table] - (best >> 4));
      switches |= (margin >>> 31) << table;
      excess[table] = SWITCH_BITS - (margin & ~(margin >> 31));
    }
    selectors[group] = best & 15;
    switchesAfter[group] = switches;
  }
  for (let group = selectors.length - 2; group >= 0; group--) {
    const next = selectors[group + 1];
    if (((switchesAfter[group] >> next) & 1) === 0) selectors[group] = next;
  }
  return selectors;
}

function refine(
  symbols: Uint16Array,
  { groupSize, counts, selectors }: Omit<TableChoice, 'tables'>,
  passes: number,
): TableChoice {
  const fit = (kinds: Int32Array[]): Uint8Array[] =>
    kinds.map((kind) => lengthsForCounts(kind, LONGEST_SORTED_CODE));
  for (let pass = 0, moved = counts.length > 1; pass < passes && moved; pass++) {
    const next = selectByCost(symbols, groupSize, fit(counts));
    moved = false;
    for (let group = 0; group < next.length; group++) {
      if (next[group] === selectors[group]) continue;
      tallyGroup(symbols, group * groupSize, groupSize, counts[selectors[group]], -1);
      tallyGroup(symbols, group * groupSize, groupSize, counts[next[group]], 1);
      moved = true;
    }
    selectors = next;
  }

  const wanted = counts.filter((kind) => kind.some((count) => count > 0));
  const newNumbers = counts.map((kind) => wanted.indexOf(kind));
  return {
    groupSize,
    tables: fit(wanted),
    selectors: selectors.map((table) => newNumbers[table]),
    counts: wanted,
  };
}

/** `groupSize` is at most 64 and `tableCount` at most MOST_TABLES. Tables that no group wants are dropped. */
export function chooseTables(
  symbols: Uint16Array,
  alphabetSize: number,
  tableCount: number,
  groupSize: number,
): TableChoice {
  const counts = Array.from({ length: tableCount }, () => new Int32Array(alphabetSize));
  const selectors = selectByMagnitude(symbols, groupSize, tableCount);
  selectors.forEach((table, group) => tallyGroup(symbols, group * groupSize, groupSize, counts[table], 1));
  return refine(symbols, { groupSize, counts, selectors }, FIRST_PASSES);
}

/** Goes on from a choice with groups of half its size, which must be even. */
export function halveGroups(symbols: Uint16Array, choice: TableChoice): TableChoice {
  const groupSize = choice.groupSize / 2;
  const selectors = new Uint8Array(Math.ceil(symbols.length / groupSize));
  for (let group = 0; group < selectors.length; group++) selectors[group] = choice.selectors[group >> 1];
  return refine(
    symbols,
    { groupSize, counts: choice.counts.map((kind) => kind.slice()), selectors },
    LATER_PASSES,
  );
}

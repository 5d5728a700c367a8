// Sorts the groups of the workspace's symbols into a few kinds, each with its own code, by alternating two steps:
// fit a code to each kind's groups, then move each group to the code that suits it.
import { fitCode } from '../prefix-code';
import { LONGEST_SORTED_CODE, type Grouping } from './symbol-coder';
import { sortWorkspace, TABLE_SLOTS } from './workspace';

export interface TableChoice extends Grouping {
  /** How often each table codes each symbol, and the bits that this takes in all. */
  counts: Int32Array[];
  symbolBits: number;
}

export const MOST_TABLES = 12;
const FIRST_PASSES = 3;
const LATER_PASSES = 2;

/** Goes on from the workspace's selectors and counts. Tables that no group wants are dropped. */
function refine(symbolCount: number, groupSize: number, counts: Int32Array[], passes: number): TableChoice {
  const { kernel, costs, selectors: chosen } = sortWorkspace();
  for (let pass = 0, moved = counts.length > 1; pass < passes && moved; pass++) {
    counts.forEach((kind, table) => {
      const { lengths } = fitCode(kind, LONGEST_SORTED_CODE);
      for (let symbol = 0; symbol < lengths.length; symbol++)
        costs[symbol * TABLE_SLOTS + table] = lengths[symbol] || LONGEST_SORTED_CODE;
    });
    moved = kernel.regroup(symbolCount, groupSize, counts.length) !== 0;
  }

  const wanted = counts.filter((kind) => kind.some((count) => count > 0));
  const newNumbers = counts.map((kind) => wanted.indexOf(kind));
  const selectors = chosen.slice(0, Math.ceil(symbolCount / groupSize));
  const codes = wanted.map((kind) => fitCode(kind, LONGEST_SORTED_CODE));
  return {
    groupSize,
    tables: codes.map(({ lengths }) => lengths),
    selectors: wanted.length < counts.length ? selectors.map((table) => newNumbers[table]) : selectors,
    counts: wanted.map((kind) => kind.slice()),
    symbolBits: codes.reduce((sum, { bits }) => sum + bits, 0),
  };
}

const workingCounts = (tableCount: number, alphabetSize: number): Int32Array[] =>
  sortWorkspace()
    .counts.slice(0, tableCount)
    .map((kind) => kind.subarray(0, alphabetSize));

/** `groupSize` is from 5 to 255, and `tableCount` at most 16. */
export function chooseTables(
  symbolCount: number,
  alphabetSize: number,
  tableCount: number,
  groupSize: number,
): TableChoice {
  sortWorkspace().kernel.selectByMagnitude(symbolCount, groupSize, tableCount);
  return refine(symbolCount, groupSize, workingCounts(tableCount, alphabetSize), FIRST_PASSES);
}

/** Refines a choice further, with groups of half the size. Its group size must be even. */
export function halveGroups(symbolCount: number, choice: TableChoice): TableChoice {
  const { selectors } = sortWorkspace();
  for (let group = 0; group < choice.selectors.length; group++)
    selectors[2 * group] = selectors[2 * group + 1] = choice.selectors[group];
  const counts = workingCounts(choice.counts.length, choice.counts[0].length);
  counts.forEach((kind, table) => kind.set(choice.counts[table]));
  return refine(symbolCount, choice.groupSize / 2, counts, LATER_PASSES);
}

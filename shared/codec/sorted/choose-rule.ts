import { MOST_SYMBOLS } from '../huffman/workspace';
import { RANK_RULES, toSymbols, type RankRule } from './symbols';
import { sortWorkspace } from './workspace';

const SLICE = 4096;
const MOST_SLICES = 32;

/** Estimates the coded size of some symbols: their entropy, plus `bitsPerEntry` of table for each distinct one. */
export function sliceBits(symbols: Uint16Array, bitsPerEntry = 1): number {
  const counts = new Int32Array(MOST_SYMBOLS);
  for (let at = 0; at < symbols.length; at++) counts[symbols[at]]++;
  return counts.reduce(
    (sum, count) => (count ? sum + count * Math.log2(symbols.length / count) + bitsPerEntry : sum),
    0,
  );
}

/** Tries each rule on evenly spaced slices of a sorted column. */
export function chooseRule(column: Uint8Array, alphabet: Uint8Array): RankRule {
  const stride = Math.max(SLICE, Math.ceil(column.length / MOST_SLICES));
  const trials = RANK_RULES.map((rule) => {
    let bits = 0;
    for (let at = 0; at < column.length; at += stride) {
      bits += sliceBits(
        toSymbols(column.subarray(at, at + SLICE), alphabet, rule, sortWorkspace().spareSymbols),
      );
    }
    return { rule, bits };
  });
  return trials.reduce((best, trial) => (trial.bits < best.bits ? trial : best)).rule;
}

import { RANK_RULES, toSymbols, type RankRule } from './symbols';
import { sortWorkspace } from './workspace';

const SLICE = 4096;
const MOST_SLICES = 32;

/** The entropy of some symbols, plus so many bits for each distinct one that it is fitted to. */
export function sliceBits(symbols: Uint16Array, bitsPerEntry = 1): number {
  const counts = new Int32Array(257);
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

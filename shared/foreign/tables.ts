// What readers share in describing a table.
import { FAST } from '../textbook/code/arithmetic';
import { canonicalCodeStrings } from '../textbook/code/canonical';
import { limitedCodeLengths } from '../textbook/code/code-lengths';
import type { UsedTable } from './description';

/**
 * The fewest bits that codes of at most `limit` bits can take for these counts. A lone symbol takes a bit.
 * With `sparesAllOnes`, no code may be all 1s, which is the same as giving a code to one more symbol that never occurs.
 */
export function leastBits(counts: ArrayLike<number>, limit: number, { sparesAllOnes = false } = {}): number {
  const used = Array.from(counts).filter((count) => count > 0);
  const ascending = Array.from(Float64Array.from(sparesAllOnes ? [0, ...used] : used).sort());
  if (ascending.length < 2) return ascending[0] ?? 0;
  const lengths = limitedCodeLengths(ascending, Math.min(limit, ascending.length - 1), FAST);
  return ascending.reduce((bits, count, rank) => bits + count * lengths[rank], 0);
}

/** A table whose codes are canonical in the order of the symbols. A length of 0 means no code. */
export function canonicalTable(
  lengths: ArrayLike<number>,
  counts: ArrayLike<number>,
  limit: number,
): Pick<UsedTable, 'codes' | 'counts' | 'bits' | 'optimalBits'> {
  let bits = 0;
  for (let symbol = 0; symbol < lengths.length; symbol++) bits += lengths[symbol] * (counts[symbol] ?? 0);
  const codes: UsedTable['codes'] = () =>
    canonicalCodeStrings(lengths).flatMap((code, symbol) => (code ? { symbol, code } : []));
  return { codes, counts, bits, optimalBits: leastBits(counts, limit) };
}

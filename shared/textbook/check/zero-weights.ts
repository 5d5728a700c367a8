// A symbol of no weight never occurs, but its code still takes room from the others.
import { plural } from '../../units';
import { leastCost } from '../algorithms/huffman/merge-tree';
import { quotedName } from '../symbols/symbol-names';

export const leastCostWithoutZeros = (values: readonly bigint[], radix: number): bigint =>
  leastCost(
    values.filter((value) => value > 0n),
    radix,
  );

/** Such as “c”, or 3 symbols. Null if every symbol has weight. */
export function nameZeros(symbols: readonly string[], values: readonly bigint[]): string | null {
  const zeros = symbols.filter((_, row) => values[row] === 0n);
  return zeros.length === 0
    ? null
    : zeros.length === 1
      ? quotedName(zeros[0])
      : plural(zeros.length, 'symbol');
}

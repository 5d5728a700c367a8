import { UserError } from '../../failure';
import { EXACT, type Arithmetic } from './arithmetic';
import { LIMITS } from '../limits';
import { compareSymbols } from '../symbols/symbol-names';

/**
 * Canonical codes as integers: shorter codes come first, and equal lengths count up in the order given.
 * A length of 0 marks an unused symbol, whose code means nothing.
 */
function canonicalCodes<N extends number | bigint>(lengths: ArrayLike<number>, math: Arithmetic<N>): N[] {
  const zero = math.of(0);
  const one = math.of(1);

  const counts = [0];
  for (let symbol = 0; symbol < lengths.length; symbol++) {
    const length = lengths[symbol];
    while (counts.length <= length) counts.push(0);
    if (length > 0) counts[length]++;
  }

  const nextCode = [zero];
  for (let length = 1; length < counts.length; length++) {
    const firstFree = math.add(nextCode[length - 1], math.of(counts[length - 1]));
    nextCode.push(math.add(firstFree, firstFree));
  }

  const codes = new Array<N>(lengths.length).fill(zero);
  for (let symbol = 0; symbol < lengths.length; symbol++) {
    const length = lengths[symbol];
    if (length === 0) continue;
    codes[symbol] = nextCode[length];
    nextCode[length] = math.add(nextCode[length], one);
  }
  return codes;
}

/** The same codes as strings of 0 and 1, empty for an unused symbol. */
export function canonicalCodeStrings(lengths: ArrayLike<number>): string[] {
  return canonicalCodes(lengths, EXACT).map((code, symbol) =>
    lengths[symbol] === 0 ? '' : code.toString(2).padStart(lengths[symbol], '0'),
  );
}

/** True for symbols such as 1 to 12, or a1 to a12. It skips the overlong keys of the end symbol and placeholders. */
export function areNumbered(keys: readonly string[]): boolean {
  const stems = keys
    .filter((key) => key.length <= LIMITS.labelLength)
    .map((key) => /^(\D*)(0|[1-9]\d*)$/.exec(key)?.[1]);
  return stems.every((stem) => stem !== undefined && stem === stems[0]);
}

export function canonicalOrder(keys: readonly string[], lengths: readonly number[]): number[] {
  // Of two numbers, the one with fewer digits is the smaller.
  const byDigits = Number(areNumbered(keys));
  return [...keys.keys()].sort(
    (a, b) =>
      lengths[a] - lengths[b] ||
      byDigits * (keys[a].length - keys[b].length) ||
      compareSymbols(keys[a], keys[b]),
  );
}

/** Canonical codes in any radix, in which symbols of equal length go by code point, or by number. */
export function canonicalFor(keys: readonly string[], lengths: readonly number[], radix: number): string[] {
  const codes = new Array<string>(keys.length);
  let next = 0n;
  let length = 0;
  for (const row of canonicalOrder(keys, lengths)) {
    next *= BigInt(radix) ** BigInt(lengths[row] - length);
    length = lengths[row];
    codes[row] = (next++).toString(radix).padStart(length, '0');
    if (codes[row].length > length)
      throw new UserError(
        'bad-table',
        'These code lengths are too short for any prefix code, so they have no canonical form.',
      );
  }
  return codes;
}

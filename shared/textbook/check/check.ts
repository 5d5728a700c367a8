// Judges a table of codes by what it achieves, never by whether it is the table that we would have built.
import { plural } from '../../units';
import { findAmbiguity, rereadMessage } from './ambiguity';
import { withEnd } from '../code/build-code';
import { lengthsOf, measureOf, unitOf, type CodeTable } from '../code/code';
import { findClash } from './clash';
import { limitLengths } from '../algorithms/huffman/huffman';
import { buildHuffmanTree, leafDepths, leastCost } from '../algorithms/huffman/merge-tree';
import { isolated, quotedName, symbolName } from '../symbols/symbol-names';
import { findDeparture } from './replay';
import type { Finding, Verdict } from './verdict';
import {
  compareCosts,
  describeCost,
  weightedLength,
  weightText,
  sum,
  type Weights,
} from '../symbols/weights';
import { leastCostWithoutZeros, nameZeros } from './zero-weights';

/** What a code should be optimal for. */
export interface Goal {
  /** Completes the phrase "optimal for …", as "this text" does. */
  name: string;
  symbols: string[];
  weights: Weights;
  /** The best code within this limit is right too. */
  maxLength?: number | null;
}

/** The Kraft sum of longer codes has too many digits to be worth writing out. */
const LONGEST_FOR_EXACT_SUM = 16;

const finding = (holds: boolean | null, sentence: string): Finding => ({ holds, sentence });

function checkPrefixes(
  code: CodeTable,
  sequence: Uint16Array,
): Pick<Verdict, 'prefixFree' | 'isUniquelyDecodable'> {
  const clash = findClash(code);
  if (!clash)
    return {
      prefixFree: finding(true, 'Prefix-free: no code is the start of another.'),
      isUniquelyDecodable: true,
    };

  const names = code.symbols.map(symbolName);
  const separator = names.every((name) => [...name].length === 1) ? '' : ' ';
  const spell = (reading: number[]): string =>
    `“${reading.map((row) => isolated(names[row])).join(separator)}”`;
  const found = (code.reversed ? null : rereadMessage(sequence, code.codes)) ?? findAmbiguity(code.codes);
  const units = `${unitOf(code)}s`;
  const isUniquelyDecodable = found === 'unknown' ? null : found === 'none';
  const consequence =
    found === 'none'
      ? `It is still uniquely decodable. No ${units} read in two ways, but a decoder has to look ahead.`
      : found === 'unknown'
        ? 'The table is too large to tell whether it is uniquely decodable.'
        : `The ${units} ${found.bits} read both as ${spell(found.readings[0])} and as ${spell(found.readings[1])}, so it is not uniquely decodable.`;
  return { prefixFree: finding(false, `Not prefix-free: ${clash} ${consequence}`), isUniquelyDecodable };
}

function checkCompleteness({ codes, radix }: CodeTable, isPrefixFree: boolean): Finding {
  const longest = codes.reduce((most, code) => Math.max(most, code.length), 0);
  const whole = BigInt(radix) ** BigInt(longest);
  const used = sum(codes.map((code) => BigInt(radix) ** BigInt(longest - code.length)));
  const kraftSum = `its Kraft sum is ${longest <= LONGEST_FOR_EXACT_SUM ? weightText(used, whole) : used < whole ? 'below 1' : 'above 1'}`;
  if (used > whole) return finding(false, `Over-full: ${kraftSum}, so no prefix code has these lengths.`);
  if (used < whole)
    return finding(false, `Not complete: ${kraftSum}, so some ${unitOf({ radix })}s match no code.`);
  return isPrefixFree
    ? finding(true, 'Complete: every branch of the tree is used.')
    : finding(null, 'The Kraft sum is 1, so a complete prefix code with these lengths exists.');
}

/** With symbols of no weight there are two shortest codes, one that covers them and one that does not. */
function describeRivals(code: CodeTable, goal: Goal, coded: number[], best: bigint): string {
  const { symbols } = goal;
  const weights = measureOf(code, goal.weights);
  const zeros = nameZeros(symbols, weights.values);
  const [without, withAll] = zeros
    ? [leastCostWithoutZeros(weights.values, code.radix), leastCost(weights.values, code.radix)]
    : [best, best];
  if (without === withAll) return 'and no prefix code is shorter';
  const codedZeros = nameZeros(
    coded.map((row) => symbols[row]),
    coded.map((row) => weights.values[row]),
  );
  return codedZeros
    ? `the least with a code for ${codedZeros} of weight 0. Without one, ${describeCost(without, weights)} suffice`
    : `the least with no code for ${zeros} of weight 0. With one, it would take ${describeCost(withAll, weights)}`;
}

function checkLength(code: CodeTable, goal: Goal): Finding {
  const lengths = lengthsOf(code.codes);
  const lengthOf = new Map(code.symbols.map((symbol, row) => [symbol, lengths[row]]));
  const { symbols, weights } = goal;
  const missing = symbols.find((symbol, row) => weights.values[row] > 0n && !lengthOf.has(symbol));
  if (missing !== undefined)
    return finding(false, `Not right for ${goal.name}: ${quotedName(missing)} has no code.`);

  // A symbol of no weight counts only if both the goal and the table list it.
  const wanted = [...symbols.keys()].filter((row) => lengthOf.has(symbols[row]));
  const values = wanted.map((row) => weights.values[row]);
  const cost = weightedLength(
    values,
    wanted.map((row) => lengthOf.get(symbols[row])!),
  );
  const tree = buildHuffmanTree(
    wanted.map((row) => symbols[row]),
    values,
    'first-seen',
    code.radix,
  );
  const best = weightedLength(values, leafDepths(tree));
  const { more: taken, less: enough, extra } = compareCosts(cost, best, measureOf(code, weights));
  const { maxLength } = goal;
  if (cost > best && maxLength && code.radix === 2 && lengths.every((length) => length <= maxLength)) {
    if (cost === weightedLength(values, limitLengths(tree, maxLength))) {
      const limit = `within the limit of ${plural(maxLength, 'bit')}`;
      return finding(true, `Optimal for ${goal.name} ${limit}: ${taken}, against ${enough} without it.`);
    }
  }
  return cost === best
    ? finding(true, `Optimal for ${goal.name}: ${taken}, ${describeRivals(code, goal, wanted, best)}.`)
    : finding(
        false,
        `Not optimal for ${goal.name}: it takes ${taken} where ${enough} suffice, ${extra} too many.`,
      );
}

function checkMerges(
  { symbols, codes, radix }: CodeTable,
  goal: Goal,
): Pick<Verdict, 'isHuffman' | 'departure'> {
  const codeOf = new Map(symbols.map((symbol, row) => [symbol, codes[row]]));
  const { values } = goal.weights;
  if (goal.symbols.some((symbol, row) => values[row] > 0n && !codeOf.has(symbol)))
    return { isHuffman: false, departure: null };
  const wanted = [...values.keys()].filter((row) => codeOf.has(goal.symbols[row]));
  const departure = findDeparture({
    symbols: wanted.map((row) => goal.symbols[row]),
    codes: wanted.map((row) => codeOf.get(goal.symbols[row])!),
    weights: { ...goal.weights, values: wanted.map((row) => values[row]) },
    radix,
  });
  return { isHuffman: departure === null, departure };
}

/** A code with an end symbol is judged with that symbol's weight of 1. */
export const goalFor = (code: CodeTable, goal: Goal): Goal => (code.end === null ? goal : withEnd(goal));

/**
 * Without a goal, pass the sentence that says why optimality is not judged. The sequence serves only as an example of
 * ambiguous bits.
 */
export function checkCode(code: CodeTable, goal: Goal | string, sequence: Uint16Array): Verdict {
  const prefixes = checkPrefixes(code, sequence);
  const isPrefixFree = prefixes.prefixFree.holds === true;
  const shape = { ...prefixes, complete: checkCompleteness(code, isPrefixFree), departure: null };
  if (typeof goal === 'string') return { ...shape, optimal: finding(null, goal), isHuffman: null };
  if (!isPrefixFree) {
    const optimal = finding(null, 'Only a prefix-free table is judged for length.');
    return { ...shape, optimal, isHuffman: false };
  }
  return { ...shape, optimal: checkLength(code, goal), ...checkMerges(code, goal) };
}

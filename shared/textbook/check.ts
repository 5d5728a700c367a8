// Judges a table of codes by what it achieves, never by whether it is the table that we would have built.
import { plural } from '../units';
import { findAmbiguity, rereadMessage } from './ambiguity';
import { lengthsOf, limitLengths, type Code } from './build-code';
import { buildHuffmanTree, leafDepths } from './merge-tree';
import { isolated, quotedName, symbolName } from './symbol-names';
import type { Finding } from './verdict';
import { compareCosts, describeCost, weightedLength, weightText, sum, type Weights } from './weights';
import { leastCost, leastCostWithoutZeros, nameZeros } from './zero-weights';

/** What a code should be optimal for. */
export interface Goal {
  /** Follows "for", as in "this text". */
  name: string;
  symbols: string[];
  weights: Weights;
  /** The best code within this limit is right too. */
  maxLength?: number | null;
}

/** A sentence that names two clashing codes, or null for a prefix-free table. */
export function findClash({ symbols, codes }: Code): string | null {
  // Sorted, a code that starts any other starts the next one.
  const order = [...codes.keys()].sort((a, b) =>
    codes[a] === codes[b] ? a - b : codes[a] < codes[b] ? -1 : 1,
  );
  const rank = order.findIndex((row, rank) => rank > 0 && codes[row].startsWith(codes[order[rank - 1]]));
  if (rank < 0) return null;
  const [first, second] = [order[rank - 1], order[rank]];
  const [firstName, secondName] = [quotedName(symbols[first]), quotedName(symbols[second])];
  return codes[first] === codes[second]
    ? `${firstName} and ${secondName} have the same code, ${codes[first]}.`
    : `the code of ${firstName} (${codes[first]}) is the start of the code of ${secondName} (${codes[second]}).`;
}

function checkPrefixes(code: Code, message: Uint16Array): Finding {
  const clash = findClash(code);
  if (!clash)
    return { topic: 'prefix-free', holds: true, sentence: 'Prefix-free: no code is the start of another.' };

  const names = code.symbols.map(symbolName);
  const separator = names.every((name) => [...name].length === 1) ? '' : ' ';
  const spell = (rows: number[]): string => `“${rows.map((row) => isolated(names[row])).join(separator)}”`;
  const found = (code.reversed ? null : rereadMessage(message, code.codes)) ?? findAmbiguity(code.codes);
  const consequence =
    found === 'none'
      ? 'No bits read in two ways, but a decoder has to look ahead.'
      : found === 'unknown'
        ? 'The table is too large to search for bits that read in two ways.'
        : `The bits ${found.bits} read both as ${spell(found.readings[0])} and as ${spell(found.readings[1])}.`;
  return { topic: 'prefix-free', holds: false, sentence: `Not prefix-free: ${clash} ${consequence}` };
}

function checkCompleteness(codes: string[], isPrefixFree: boolean): Finding {
  const longest = codes.reduce((most, code) => Math.max(most, code.length), 0);
  const whole = 1n << BigInt(longest);
  const used = sum(codes.map((code) => whole >> BigInt(code.length)));
  const kraftSum = `its Kraft sum is ${longest <= 16 ? weightText(used, whole) : used < whole ? 'below 1' : 'above 1'}`;
  const finding = (holds: boolean | null, sentence: string): Finding => ({
    topic: 'complete',
    holds,
    sentence,
  });
  if (used > whole) return finding(false, `Over-full: ${kraftSum}, so no prefix code has these lengths.`);
  if (used < whole) return finding(false, `Not complete: ${kraftSum}, so some bits match no code.`);
  return isPrefixFree
    ? finding(true, 'Complete: every branch of the tree is used.')
    : finding(null, 'The Kraft sum is 1, so a complete prefix code with these lengths exists.');
}

/** With symbols of no weight there are two shortest codes, one that covers them and one that does not. */
function describeRivals({ symbols, weights }: Goal, coded: number[], best: bigint): string {
  const zeros = nameZeros(symbols, weights.values);
  const [without, withAll] = zeros
    ? [leastCostWithoutZeros(weights.values), leastCost(weights.values)]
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

function checkLength(code: Code, goal: Goal | string, isPrefixFree: boolean): Finding {
  const finding = (holds: boolean | null, sentence: string): Finding => ({
    topic: 'optimal',
    holds,
    sentence,
  });
  if (typeof goal === 'string') return finding(null, goal);
  if (!isPrefixFree) return finding(null, 'Only a prefix-free table can be optimal.');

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
  );
  const best = weightedLength(values, leafDepths(tree));
  const [taken, enough, extra] = compareCosts(cost, best, weights);
  const { maxLength } = goal;
  if (cost > best && maxLength && lengths.every((length) => length <= maxLength)) {
    if (cost === weightedLength(values, limitLengths(tree, values.length, maxLength))) {
      const limit = `within the limit of ${plural(maxLength, 'bit')}`;
      return finding(true, `Optimal for ${goal.name} ${limit}: ${taken}, against ${enough} without it.`);
    }
  }
  return cost === best
    ? finding(true, `Optimal for ${goal.name}: ${taken}, ${describeRivals(goal, wanted, best)}.`)
    : finding(
        false,
        `Not optimal for ${goal.name}: it takes ${taken} where ${enough} suffice, ${extra} too many.`,
      );
}

/** In place of a goal, a sentence says why optimality is not judged. */
export function checkCode(code: Code, goal: Goal | string, message: Uint16Array): Finding[] {
  const prefixes = checkPrefixes(code, message);
  const isPrefixFree = prefixes.holds === true;
  return [prefixes, checkCompleteness(code.codes, isPrefixFree), checkLength(code, goal, isPrefixFree)];
}

// Makes the question that an exercise code stands for. A code must give the same question in every release, so the
// order of the random draws here can never change. A golden file checks that.
import { lengthsOf } from '../textbook/code/code';
import { buildHuffmanTree, leafCodes, leastCost } from '../textbook/algorithms/huffman/merge-tree';
import { sum, weightedLength, weightText } from '../textbook/symbols/weights';
import type { Level } from './choices';
import { exerciseCodeOf, countsIn, weightsOf, type Question, type QuestionId } from './question';
import { Random } from './random';
import { WORDS } from './words';

const huffmanCodes = (symbols: string[], values: bigint[]): string[] =>
  leafCodes(buildHuffmanTree(symbols, values, 'leaves-first'));

function drawWeights(random: Random, level: Level, word: string, symbols: string[]): string[] {
  if (level === 1) return countsIn(word, symbols);
  if (level === 2) return symbols.map(() => String(2 + random.below(random.pick([12, 24, 48]))));
  // Each symbol gets one twentieth. Each of the rest goes to the owner of a random earlier one, so heavy symbols get
  // heavier and the tree gets deeper.
  const owners = [...symbols.keys()];
  while (owners.length < 20) owners.push(random.pick(owners));
  return symbols.map((_, row) => weightText(BigInt(owners.filter((owner) => owner === row).length), 20n));
}

/** Swaps the branches of some nodes, so that a right table is seldom the one that the app would build. */
function shuffleBranches(random: Random, codes: string[]): string[] {
  const flips = new Map<string, number>();
  const flipAt = (path: string): number => {
    if (!flips.has(path)) flips.set(path, random.below(2));
    return flips.get(path)!;
  };
  return codes.map((code) =>
    [...code].map((bit, depth) => Number(bit) ^ flipAt(code.slice(0, depth))).join(''),
  );
}

/** Gives most tables one fault. It needs at least three symbols. */
export function plantFault(random: Random, codes: string[], values: bigint[]): string[] {
  const rows = [...codes.keys()];
  const fault = random.pick(['clash', 'clash', 'gap', 'gap', 'long', 'long', 'none']);
  const row = random.pick(rows.filter((row) => codes[row].length > 1));
  if (fault === 'clash') return codes.with(row, codes[row].slice(0, -1));
  if (fault === 'gap') return codes.with(row, codes[row] + random.below(2));
  const misplaced = rows.flatMap((heavy) =>
    rows
      .filter((light) => values[heavy] > values[light] && codes[heavy].length < codes[light].length)
      .map((light) => [heavy, light]),
  );
  if (fault === 'none' || misplaced.length === 0) return codes;
  const [heavy, light] = random.pick(misplaced);
  return codes.with(heavy, codes[light]).with(light, codes[heavy]);
}

/** A question teaches nothing unless Huffman's code saves at least 3% against a fixed-length code. */
function isWorthAsking(values: bigint[]): boolean {
  const fixed = BigInt(Math.ceil(Math.log2(values.length))) * sum(values);
  return 100n * leastCost(values) <= 97n * fixed;
}

export function generate(id: QuestionId): Question {
  const { kind, level } = id;
  const random = new Random(exerciseCodeOf(id));
  for (;;) {
    const word = random.pick(WORDS[level]);
    const symbols = [...new Set(word)].sort();
    const weights = drawWeights(random, level, word, symbols);
    const { values } = weightsOf({ weights });
    if (!isWorthAsking(values)) continue;
    const baseline = level === 1 ? 'ascii' : level === 2 ? 'fixed' : random.pick(['fixed', 'ascii'] as const);
    const best = huffmanCodes(symbols, values);
    const given = kind === 'build' || kind === 'length' ? best : shuffleBranches(random, best);
    return {
      kind,
      id,
      symbols,
      weights,
      word,
      baseline,
      codes: kind === 'fault' ? plantFault(random, given, values) : given,
    };
  }
}

export function ownQuestion(symbols: string[], weights: string[], rest: Partial<Question> = {}): Question {
  const codes = rest.codes ?? huffmanCodes(symbols, weightsOf({ weights }).values);
  return { kind: 'build', id: null, symbols, weights, word: '', baseline: 'fixed', ...rest, codes };
}

/** One right code for the question's weights, whatever table it gives. */
export function bestCodes(question: Question): { codes: string[]; cost: bigint } {
  const { values } = weightsOf(question);
  const codes = huffmanCodes(question.symbols, values);
  return { codes, cost: weightedLength(values, lengthsOf(codes)) };
}

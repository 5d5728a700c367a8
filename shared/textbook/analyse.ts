// One run of the textbook: a code, a message read with it, and the figures. The window and the command share it.
import { UserError } from '../failure';
import { plural } from '../units';
import { buildCode, lengthsOf, type Code } from './build-code';
import { checkCode, findClash, type Goal } from './check';
import type { Finding } from './verdict';
import { LIMITS, refuseLength, tooLarge } from './limits';
import { countRows, readBits, readMessage, type Reading } from './message';
import type { CodeOptions, CodeSource, Direction, TableEntry } from './options';
import { LETTERS_NAME, PRESETS } from './presets';
import { statistics, type Statistics } from './statistics';
import {
  compareCosts,
  describeCost,
  exactWeights,
  weightedLength,
  wholeWeights,
  type Weights,
} from './weights';
import { leastCost, leastCostWithoutZeros, nameZeros } from './zero-weights';

export interface Exercise {
  direction: Direction;
  /** The text to encode, or the bits to decode. */
  input: string;
  source: CodeSource;
  options: CodeOptions;
}

export interface Analysis extends Reading {
  code: Code;
  /** How often the message uses each row. */
  counts: Float64Array;
  /** What `stats` and the JSON export go by: the code's weights, or for given codes the message's counts. */
  weights: Weights | null;
  stats: Statistics;
}

function read({ direction, input }: Exercise, code: Code, allowClash: boolean): Reading {
  if (direction === 'encode') return readMessage(input, code);
  const clash = findClash(code);
  if (!clash) return readBits(input, code);
  if (allowClash) return { rows: new Uint16Array(), problem: null };
  throw new UserError(
    'not-prefix-free',
    `These codes cannot be decoded, because they are not prefix-free: ${clash}`,
  );
}

/** With `allowClash`, bits under a table that is not prefix-free read as an empty message. */
export function analyse(exercise: Exercise, { allowClash = false } = {}): Analysis {
  const refusal = refuseLength(exercise.direction, exercise.input.length);
  if (refusal) throw tooLarge(refusal);
  const code = buildCode(exercise.source, exercise.options);
  const reading = read(exercise, code, allowClash);
  const counts = countRows(reading.rows, code.symbols.length);
  const weights = !code.merges && reading.rows.length > 0 ? wholeWeights(counts) : code.weights;
  const stats = statistics(code, weights, counts);
  if (stats.encodedBits + stats.symbols > LIMITS.bitsLength || stats.symbols > LIMITS.textLength) {
    throw tooLarge(
      `The message has ${plural(stats.symbols, 'symbol')} in ${plural(stats.encodedBits, 'bit')}, which is over the limit.`,
    );
  }
  return { ...reading, code, counts, weights, stats };
}

/** What the weights of a source are called in a sentence. */
export function basisName({ source, direction }: Exercise): string {
  if (source.kind === 'text') return direction === 'encode' ? 'the text' : 'the text in Encode';
  return source.kind === 'preset' ? LETTERS_NAME : 'your weights';
}

/** Judges the code for the given weights, or else for the message, or else for the table's own weights. */
export function judge(
  { code, counts, rows, problem }: Analysis,
  input: string,
  against: TableEntry[] | null,
): Finding[] {
  let goal: Goal | null = code.weights && {
    name: 'these weights',
    symbols: code.symbols,
    weights: code.weights,
  };
  if (against) {
    const weights = exactWeights(against.map((entry) => entry.weight ?? '0'));
    goal = { name: 'these weights', symbols: against.map((entry) => entry.symbol), weights };
  } else if (problem?.kind === 'missing-symbol') {
    goal = {
      name: 'this text',
      symbols: [input.slice(problem.from, problem.to)],
      weights: wholeWeights([1]),
    };
  } else if (rows.length > 0 && !problem) {
    const symbols = code.symbols.filter((_, row) => counts[row] > 0);
    goal = { name: 'this text', symbols, weights: wholeWeights(counts.filter((count) => count > 0)) };
  }
  return checkCode(code, goal ?? 'Give a text or weights to learn whether it is optimal.', rows);
}

function describeLimit(exercise: Exercise, { codes, limitCost }: Code, weights: Weights): string {
  const limit = `For ${basisName(exercise)}, the limit of ${plural(exercise.options.maxLength!, 'bit')}`;
  if (!limitCost) return `${limit} costs nothing.`;
  const limited = weightedLength(weights.values, lengthsOf(codes));
  const [extra, before] = [limitCost, limited - limitCost].map((cost) => describeCost(cost, weights));
  return `${limit} costs ${extra} more than the unlimited code's ${before}.`;
}

function describeZeros({ source, options }: Exercise, { symbols, weights }: Code): string[] {
  if (source.kind !== 'weights' || !weights) return [];
  const dropped = source.entries.length - symbols.length;
  if (options.dropZeros) return dropped > 0 ? [`Left out ${plural(dropped, 'symbol')} of weight 0.`] : [];
  const zeros = nameZeros(symbols, weights.values);
  if (!zeros) return [];
  const [withAll, without] = compareCosts(
    leastCost(weights.values),
    leastCostWithoutZeros(weights.values),
    weights,
  );
  const cost =
    withAll === without
      ? 'nothing'
      : `room: the best code takes ${withAll}, against ${without} with zeros left out`;
  return [`Coding ${zeros} of weight 0 costs ${cost}.`];
}

/** What the user should know about the code, and how it treats the message. */
export function codeNotes(exercise: Exercise, code: Code): string[] {
  const { source, options } = exercise;
  const notes: string[] = [];
  if (source.kind === 'preset') {
    notes.push(PRESETS[source.name].note);
  } else {
    if (code.reversed) notes.push('This table writes the message backwards.');
    if (code.foldCase) notes.push('This table folds lower case to capitals.');
  }
  if (options.maxLength !== null && code.merges && code.weights)
    notes.push(describeLimit(exercise, code, code.weights));
  return [...notes, ...describeZeros(exercise, code)];
}

// One run of the textbook: a code, a message read with it, and the figures. The window and the command share it.
import { UserError } from '../failure';
import { plural } from '../units';
import { buildCode, type Code } from './build-code';
import { checkCode, findClash, type Goal } from './check';
import type { Finding } from './verdict';
import { LIMITS, refuseLength, tooLarge } from './limits';
import { countRows, readBits, readMessage, type Reading } from './message';
import type { CodeOptions, CodeSource, Direction, TableEntry } from './options';
import { PRESETS } from './presets';
import { statistics, type Statistics } from './statistics';
import { describeCost, exactWeights, wholeWeights, type Weights } from './weights';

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
  /** What the shares and averages go by: the code's weights, or for given codes the message's counts. */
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
  return checkCode(code, goal, rows);
}

/** What the user should know about how the code treats the message. */
export function codeNotes({ source, options }: Exercise, code: Code): string[] {
  const notes: string[] = [];
  if (source.kind === 'preset') {
    notes.push(PRESETS[source.name].note);
  } else {
    if (code.reversed) notes.push('This table writes the message backwards.');
    if (code.foldCase) notes.push('This table folds lower case to capitals.');
  }
  if (options.maxLength !== null && code.merges && code.weights) {
    const limit = `The limit of ${plural(options.maxLength, 'bit')}`;
    notes.push(
      code.limitCost
        ? `${limit} costs ${describeCost(code.limitCost, code.weights)} more than the unlimited code.`
        : `${limit} costs nothing here.`,
    );
  }
  return notes;
}

// One run of the textbook: a code, a message read with it, and the figures. The window and the command share it.
import { plural } from '../units';
import { ALGORITHMS } from './algorithms/algorithms';
import { unitOf } from './code/code';
import { checkCode, goalFor, type Goal } from './check/check';
import { LIMITS, refuseLength, tooLarge } from './limits';
import { countRows, writeBits } from './message/message';
import type { TableEntry } from './code/source';
import { LETTERS_NAME } from './code/presets';
import { run, type Exercise, type Run } from './message/run';
import { statistics, type Statistics } from './figures/statistics';
import type { Verdict } from './check/verdict';
import { exactWeights, wholeWeights, type Weights } from './symbols/weights';

/** A run with its counts and figures. They cover the message only as far as `fault`, if there is one. */
export interface Analysis extends Run {
  /** How often the message uses each row. */
  counts: Float64Array;
  /** What `stats` and the JSON export go by: the code's weights, or for given codes the message's counts. */
  weights: Weights | null;
  stats: Statistics;
}

/** With `allowClash`, bits under a table that is not prefix-free read as an empty message. */
export function analyse(exercise: Exercise, { allowClash = false } = {}): Analysis {
  const refusal = refuseLength(exercise.direction, exercise.input.length);
  if (refusal) throw tooLarge(refusal);
  const result = run(exercise, allowClash);
  const { code, sequence } = result;
  const counts = countRows(sequence, code.symbols.length);
  const isGiven = code.kind === 'fixed' && !code.builtTree;
  const weights = isGiven && sequence.length > 0 ? wholeWeights(counts) : code.weights;
  const stats = statistics(code, weights, counts);
  if (stats.encodedBits + stats.symbols > LIMITS.bitsLength || stats.symbols > LIMITS.textLength)
    throw tooLarge(
      `The message has ${plural(stats.symbols, 'symbol')} in ${plural(stats.encodedBits, unitOf(code))}, which is over the limit.`,
    );
  return { ...result, counts, weights, stats };
}

/** The message's bits. With `lineBits`, they are broken into lines for a box. */
export function bitsOf({ sequence, code, stats }: Analysis, lineBits?: number): string {
  if (code.kind === 'fixed') return writeBits(sequence, code, stats.encodedBits, lineBits);
  return lineBits ? code.bits.replace(new RegExp(`.{${lineBits}}(?=.)`, 'g'), '$&\n') : code.bits;
}

/** What the weights of a source are called in a sentence. */
export function basisName({ source, direction, options }: Exercise): string {
  if (source.kind === 'text')
    return direction === 'encode' || ALGORITHMS[options.algorithm].kind === 'adaptive'
      ? 'the text'
      : 'the text in Encode';
  return source.kind === 'preset' ? LETTERS_NAME : 'your weights';
}

/** The message as a goal. Null if it is empty, or stops for any cause but a symbol that the code lacks. */
export function goalOfMessage(
  { code, counts, sequence, fault }: Analysis,
  input: string,
  name: string,
): Goal | null {
  // The missing symbol alone is enough for the check to fail and to name it.
  if (fault?.kind === 'missing-symbol')
    return { name, symbols: [input.slice(fault.from, fault.to)], weights: wholeWeights([1]) };
  if (sequence.length === 0 || fault) return null;
  const symbols = code.symbols.filter((_, row) => counts[row] > 0);
  return { name, symbols, weights: wholeWeights(counts.filter((count) => count > 0)) };
}

/** Judges the code for the given weights, or else for the message, or else for the table's own weights. */
export function judge(analysis: Analysis, input: string, against: TableEntry[] | null): Verdict {
  const { code, sequence } = analysis;
  const name = 'these weights';
  const goal: Goal | null = against
    ? {
        name,
        symbols: against.map((entry) => entry.symbol),
        weights: exactWeights(against.map((entry) => entry.weight ?? '0')),
      }
    : (goalOfMessage(analysis, input, 'this text') ??
      (code.weights && { name, symbols: code.symbols, weights: code.weights }));
  const unjudged = 'Give a text or weights to learn whether it is optimal.';
  return checkCode(code, goal ? goalFor(code, goal) : unjudged, sequence);
}

// The one place that decides what codes are judged against, for the window, `huf check` and the library.
import { plural } from '../../units';
import type { Analysis } from '../analyse';
import type { CodeTable } from '../code/code';
import type { TableEntry } from '../code/source';
import type { Basis } from '../figures/figures';
import { describeTotal } from '../figures/notes';
import { quotedName } from '../symbols/symbol-names';
import { exactWeights, wholeWeights } from '../symbols/weights';
import { checkCode, goalFor, type Goal } from './check';
import type { Verdict } from './verdict';

/** A table of codes, and all that it could be judged against. The weights come first, and then the message. */
export interface Submission {
  /** The code, and the message as far as the code can write it. */
  analysis: Analysis;
  /** An entry may lack its weight. Weights that are all 0 or missing say nothing, and count as none. */
  weights: TableEntry[];
  arePercentages?: boolean;
  /** The text that `analysis` encoded, or null if the codes are not meant for it. */
  message: string | null;
  /** Symbols of the table that still wait for their codes. */
  uncoded?: string[];
  maxLength?: number | null;
  wording?: Wording;
}

interface Wording {
  /** These two complete the phrase "optimal for …". */
  weights: string;
  message: string;
  /** How to supply one of them. */
  advice: string;
}

export interface Judgement {
  verdict: Verdict;
  isUnfinished: boolean;
  basis: Basis | null;
  /** What the check assumed. */
  notes: string[];
}

const PLAIN_WORDING: Wording = {
  weights: 'these weights',
  message: 'this text',
  advice: 'Give a text or weights to learn whether it is optimal.',
};

const subjectAndVerb = (symbols: string[]): string =>
  symbols.length === 1 ? `${quotedName(symbols[0])} has` : `${plural(symbols.length, 'symbol')} have`;

function goalOfWeights({ analysis, weights, arePercentages }: Submission, name: string): Goal | null {
  const weighed = weights.filter(({ weight }) => weight !== undefined);
  const exact = exactWeights(weighed.map(({ weight }) => weight!));
  if (!exact.values.some((value) => value > 0n)) return null;
  const symbols = weighed.map(({ symbol }) => symbol);
  return goalFor(analysis.code, { name, symbols, weights: { ...exact, isPercent: arePercentages } });
}

/** Null if the message is empty, or stops for any cause but a symbol that the code lacks. */
function goalOfMessage({ analysis, message }: Submission, name: string): Goal | null {
  const { code, counts, sequence, fault } = analysis;
  if (message === null) return null;
  // The missing symbol alone is enough for the check to fail and to name it.
  if (fault?.kind === 'missing-symbol')
    return { name, symbols: [message.slice(fault.from, fault.to)], weights: wholeWeights([1]) };
  if (sequence.length === 0 || fault) return null;
  const symbols = code.symbols.filter((_, row) => counts[row] > 0);
  return { name, symbols, weights: wholeWeights(counts.filter((count) => count > 0)) };
}

/** The goal's weights by the code's rows, or null if the code leaves some of them out. */
function basisOf({ name, symbols, weights }: Goal, code: CodeTable): Basis | null {
  const unplaced = new Map(symbols.map((symbol, row) => [symbol, weights.values[row]]));
  const values = code.symbols.map((symbol) => unplaced.get(symbol) ?? 0n);
  for (const symbol of code.symbols) unplaced.delete(symbol);
  if ([...unplaced.values()].some((weight) => weight > 0n)) return null;
  return { name, weights: { ...weights, values } };
}

function notesOnWeights(goal: Goal, code: CodeTable): string[] {
  const weighed = new Set(goal.symbols);
  const unweighed = code.symbols.filter((symbol) => !weighed.has(symbol));
  return [
    unweighed.length > 0 && `${subjectAndVerb(unweighed)} no weight, so the check takes it that none occurs.`,
    code.end === null && describeTotal(goal.weights),
  ].filter((note) => typeof note === 'string');
}

export function judge(submission: Submission): Judgement {
  const { analysis, weights, uncoded = [], maxLength, wording = PLAIN_WORDING } = submission;
  const { code, sequence } = analysis;
  const ofWeights = goalOfWeights(submission, wording.weights);
  const goal = ofWeights ?? goalOfMessage(submission, wording.message);
  const verdict = checkCode(code, goal ? { ...goal, maxLength } : wording.advice, sequence);
  const weightless = new Set(weights.filter(({ weight }) => weight === '0').map(({ symbol }) => symbol));
  const waiting = uncoded.filter((symbol) => !weightless.has(symbol));
  const unfinished = waiting.length > 0 && {
    optimal: { holds: false, sentence: `${subjectAndVerb(waiting)} no code yet.` },
    isHuffman: goal && false,
    departure: null,
  };
  return {
    verdict: { ...verdict, ...unfinished },
    isUnfinished: waiting.length > 0,
    basis: goal && basisOf(goal, code),
    notes: ofWeights ? notesOnWeights(ofWeights, code) : [],
  };
}

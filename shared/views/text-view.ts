// Everything that Text shows, worked out from what the user has entered.
import { exportText, hufSize } from '../export/export';
import type { ExportFormat } from '../export/formats';
import { analyse, basisName, codeNotes, type Analysis, type Exercise } from '../textbook/analyse';
import type { Code } from '../textbook/build-code';
import { checkCode, type Goal } from '../textbook/check';
import { figuresOf, type Basis, type Figures } from '../textbook/figures';
import { writeBits, writeText, type Problem } from '../textbook/message';
import type { CodeSource } from '../textbook/options';
import type { Statistics } from '../textbook/statistics';
import { weightLabel } from '../textbook/tree-layout';
import type { Finding } from '../textbook/verdict';
import { gridEntries } from './grid-entries';
import { basisOf, findGoal } from './judging';
import type { TextRequest } from './text-request';
import { viewCode, type CodeView } from './code-view';
import { mapMessage, type MessageMap } from './message-map';

/** The merges of a MergeTree, ready to be replayed. */
export interface BuildRecord {
  taken: Int32Array;
  weightLabels: string[];
  firstBit: number;
  /** False for the preset whose queue is never sorted. */
  isSorted: boolean;
  /** What was done to the codes after the merges, if anything. */
  reshaped: 'limited' | 'canonical' | null;
}

export interface TextView extends CodeView {
  stats: Statistics;
  figures: Figures;
  /** Comes with the output. */
  hufBytes: number | null;
  problem: Problem | null;
  notes: string[];
  /** For the user's own codes. */
  findings: Finding[] | null;
  build: BuildRecord | null;
  /** The bits or the decoded text. A large text leaves it out while the user types. */
  output: { text: string; map: MessageMap } | null;
}

/** An editor handles many short lines far better than one of millions of bits. */
const LINE_BITS = 2000;

function toExercise({ direction, input, source, options }: TextRequest): Exercise {
  const codeSource: CodeSource =
    source.kind === 'text'
      ? { kind: 'text', text: source.text ?? input }
      : source.kind === 'preset'
        ? source
        : { kind: source.kind, entries: gridEntries(source.rows, source.kind), habits: source.habits };
  return { direction, input, source: codeSource, options };
}

function recordBuild({ source, options }: Exercise, { code }: Analysis): BuildRecord | null {
  const { merges, weights, limitCost } = code;
  if (!merges || !weights || code.symbols.length === 0) return null;
  return {
    taken: Int32Array.from(merges.taken),
    weightLabels: merges.weights.map((weight) => weightLabel(weight, weights.denominator)),
    firstBit: merges.firstBit ^ Number(options.swap),
    isSorted: !(source.kind === 'preset' && source.name === 'swing'),
    reshaped: limitCost !== null ? 'limited' : options.canonical ? 'canonical' : null,
  };
}

/** A built code is for the weights that it came from, and the user's own codes are for their goal. */
function findBasis(exercise: Exercise, code: Code, goal: Goal | string): Basis | null {
  if (typeof goal !== 'string') return basisOf(goal, code);
  return code.weights && { name: basisName(exercise), weights: code.weights };
}

export function viewText(request: TextRequest, withOutput: boolean): TextView {
  const exercise = toExercise(request);
  const { direction, input, source } = exercise;
  const analysis = analyse(exercise, { allowClash: true });
  const { code, counts, rows, stats, problem } = analysis;
  const goal = findGoal(request.against, code);
  const basis = findBasis(exercise, code, goal);
  const view = viewCode(code.symbols, code.codes, basis?.weights ?? null, counts);
  const build = recordBuild(exercise, analysis);

  let output: TextView['output'] = null;
  if (withOutput) {
    const text =
      direction === 'encode' ? writeBits(rows, code, stats.encodedBits, LINE_BITS) : writeText(rows, code);
    output = { text, map: mapMessage(rows, code.reversed, view.rows, direction === 'encode' ? text : input) };
  }
  return {
    ...view,
    stats,
    figures: figuresOf(analysis, basis),
    hufBytes: withOutput ? hufSize(exercise, analysis) : null,
    problem,
    notes: codeNotes(exercise, code),
    findings: source.kind === 'codes' && code.symbols.length > 0 ? checkCode(code, goal, rows) : null,
    build,
    output,
  };
}

export function exportRequest(request: TextRequest, format: ExportFormat): string {
  const exercise = toExercise(request);
  const analysis = analyse(exercise, { allowClash: format !== 'json-with-bits' });
  // The fields of the JSON have their released meaning. Every other export has the weights that are on screen.
  if (format.startsWith('json')) return exportText(exercise, analysis, format);
  const basis = findBasis(exercise, analysis.code, findGoal(request.against, analysis.code));
  return exportText(exercise, { ...analysis, weights: basis?.weights ?? null }, format);
}

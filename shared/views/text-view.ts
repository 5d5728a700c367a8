// Everything that Text shows, worked out from what the user has entered.
import { exportText, hufSize } from '../export/export';
import type { ExportFormat } from '../export/formats';
import { analyse, basisName, bitsOf, type Analysis } from '../textbook/analyse';
import { blockCurve, type BlockCurve } from '../textbook/figures/block-curve';
import { measureOf, swapped, type Code } from '../textbook/code/build-code';
import { checkCode, type Goal } from '../textbook/check/check';
import type { Reshaping } from '../textbook/steps/code-steps';
import { figuresOf, type Basis, type Figures } from '../textbook/figures/figures';
import { writeText, type Problem } from '../textbook/message/message';
import { ADAPTIVE_NOTE, codeNotes } from '../textbook/figures/notes';
import type { CodeSource } from '../textbook/options';
import { toHex } from '../textbook/message/packing';
import type { Exercise } from '../textbook/message/run';
import type { Statistics } from '../textbook/figures/statistics';
import { NOT_YET_SEEN } from '../textbook/symbols/symbol-names';
import type { Finding } from '../textbook/check/verdict';
import { describeCost } from '../textbook/symbols/weights';
import { viewCode, type CodeView } from './code-view';
import { gridEntries } from './grid-entries';
import { basisOf, findGoal } from './judging';
import { mapMessage, type MessageMap } from './message-map';
import type { TextRequest } from './text-request';

export interface TextView extends CodeView {
  stats: Statistics;
  figures: Figures;
  /** Comes with the output. */
  hufBytes: number | null;
  problem: Problem | null;
  notes: string[];
  /** For the user's own codes. */
  findings: Finding[] | null;
  /** What the algorithm makes its steps from, or null for codes that were given. */
  record: unknown;
  reshaping: Reshaping | null;
  curve: BlockCurve | null;
  /** The bits or the decoded text. A large text leaves it out while the user types. */
  output: { text: string; map: MessageMap } | null;
}

/** An editor handles many short lines far better than one of millions of bits. */
const LINE_BITS = 2000;
const DEEPEST_DRAWN = 200;

function toExercise({ direction, input, source, options }: TextRequest): Exercise {
  const codeSource: CodeSource =
    source.kind === 'text'
      ? { kind: 'text', text: source.text ?? input }
      : source.kind === 'preset'
        ? source
        : {
            kind: source.kind,
            entries: gridEntries(source.rows, source.kind, options.radix),
            habits: source.habits,
          };
  return { direction, input, source: codeSource, options };
}

function recordReshaping({ source, options }: Exercise, code: Code): Reshaping | null {
  const { grown, limitCost, weights } = code;
  const { canonical, swap, maxLength } = options;
  if (source.kind !== 'lengths' && !(grown && (canonical || grown.limited))) return null;
  const paths = grown?.depths.every((depth) => depth <= DEEPEST_DRAWN)
    ? grown.paths().slice(0, code.symbols.length)
    : null;
  const limit = grown?.limited
    ? {
        maxLength: maxLength!,
        depths: grown.depths,
        cost: describeCost(limitCost!, measureOf(code, weights!)),
      }
    : null;
  return { treeCodes: paths && swap ? paths.map(swapped) : paths, limit, isSwapped: swap };
}

function viewOutput(
  { direction, input, options }: Exercise,
  analysis: Analysis,
  { rows: table }: CodeView,
): TextView['output'] {
  const { rows, code, adaptive } = analysis;
  const text =
    direction === 'decode'
      ? writeText(rows, code)
      : options.hex
        ? toHex(bitsOf(analysis), options, LINE_BITS / 8)
        : bitsOf(analysis, LINE_BITS);
  const bits = options.hex ? null : direction === 'encode' ? text : input;
  return { text, map: mapMessage(rows, code.reversed, table, bits, adaptive?.lengths ?? null) };
}

/** A built code is for the weights that it came from, and the user's own codes are for their goal. */
function findBasis(exercise: Exercise, code: Code, goal: Goal | string): Basis | null {
  if (typeof goal !== 'string') return basisOf(goal, code);
  return code.weights && { name: basisName(exercise), weights: code.weights };
}

export function viewText(request: TextRequest, withOutput: boolean): TextView {
  const exercise = toExercise(request);
  const { source, options } = exercise;
  const analysis = analyse(exercise, { allowClash: true });
  const { code, counts, rows, stats, problem, adaptive } = analysis;
  const goal = findGoal(request.against, code);
  const basis = findBasis(exercise, code, goal);
  const view = viewCode(
    adaptive ? { ...code, placeholderName: NOT_YET_SEEN } : code,
    basis?.weights ?? null,
    counts,
  );
  const hasRows = code.symbols.length > 0;
  return {
    ...view,
    stats,
    figures: figuresOf(analysis, basis),
    hufBytes: withOutput ? hufSize(exercise, analysis) : null,
    problem,
    notes: [...(adaptive && hasRows ? [ADAPTIVE_NOTE] : []), ...codeNotes(exercise, analysis)],
    findings: source.kind === 'codes' && hasRows ? checkCode(code, goal, rows) : null,
    record: adaptive?.record ?? (hasRows ? code.grown?.record() : null) ?? null,
    reshaping: hasRows ? recordReshaping(exercise, code) : null,
    curve: code.blocks && hasRows ? blockCurve(source, options) : null,
    output: withOutput ? viewOutput(exercise, analysis, view) : null,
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

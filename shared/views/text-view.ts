// Everything that Text shows, worked out from what the user has entered.
import { analyse, codeNotes, judge, type Analysis, type Exercise } from '../textbook/analyse';
import type { Finding } from '../textbook/verdict';
import { writeBits, writeText, type Problem } from '../textbook/message';
import type { CodeSource, TableEntry } from '../textbook/options';
import type { Statistics } from '../textbook/statistics';
import { parseSymbol } from '../textbook/symbol-names';
import { weightLabel } from '../textbook/tree-layout';
import type { GridRow, TextRequest } from './text-request';
import { checkRows, type TableKind } from '../import/entries';
import { exportText, hufSize } from '../export/export';
import type { ExportFormat } from '../export/formats';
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

function gridEntries(grid: GridRow[], kind: TableKind): TableEntry[] {
  const rows = grid.map(({ symbol, weight, code }, index) => ({
    place: `row ${index + 1}`,
    symbol: parseSymbol(symbol.trim() || symbol),
    weight: weight.trim(),
    code: code.trim(),
  }));
  return checkRows(
    rows.filter((row) => row.symbol !== '' || (kind === 'weights' ? row.weight : row.code) !== ''),
    kind,
  );
}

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

export function viewText(request: TextRequest, withOutput: boolean): TextView {
  const exercise = toExercise(request);
  const { direction, input, source } = exercise;
  const analysis = analyse(exercise, { allowClash: true });
  const { code, weights, counts, rows, stats, problem } = analysis;
  const view = viewCode(code.symbols, code.codes, weights, counts);

  let output: TextView['output'] = null;
  if (withOutput) {
    const text =
      direction === 'encode' ? writeBits(rows, code, stats.encodedBits, LINE_BITS) : writeText(rows, code);
    output = { text, map: mapMessage(rows, code.reversed, view.rows, direction === 'encode' ? text : input) };
  }
  const against = request.against && gridEntries(request.against, 'weights');
  return {
    ...view,
    stats,
    hufBytes: withOutput ? hufSize(exercise, analysis) : null,
    problem,
    notes: codeNotes(exercise, code),
    findings: source.kind === 'codes' && code.symbols.length > 0 ? judge(analysis, input, against) : null,
    build: recordBuild(exercise, analysis),
    output,
  };
}

export function exportRequest(request: TextRequest, format: ExportFormat): string {
  const exercise = toExercise(request);
  return exportText(exercise, analyse(exercise, { allowClash: format !== 'json-with-bits' }), format);
}

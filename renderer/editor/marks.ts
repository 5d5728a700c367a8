// Groups bits by symbol, and marks the highlighted symbol and a fault, in the visible part of a box only.
import { StateEffect, type Range } from '@codemirror/state';
import { Decoration, ViewPlugin, type EditorView, type ViewUpdate } from '@codemirror/view';
import type { Span } from '../../shared/views/message-map';

export type SpanFinder = (from: number, to: number) => Span[];

export interface Marks {
  spans: SpanFinder | null;
  isGrouped: boolean;
  highlighted: number | null;
  fault: { from: number; to: number } | null;
}

/** Marks fit the text that they are sent with. After an edit they only move along, until new ones come. */
export const setMarks = StateEffect.define<Marks>();

const GROUP = Decoration.mark({ class: 'run' });
const LIT_GROUP = Decoration.mark({ class: 'run lit' });
const LIT = Decoration.mark({ class: 'lit' });
const FAULT = Decoration.mark({ class: 'fault' });

/** At most this many marks are added in one frame. The rest wait for the next. */
const BATCH = 400;

function findRanges(view: EditorView, { spans, isGrouped, highlighted }: Marks): Range<Decoration>[] {
  const ranges: Range<Decoration>[] = [];
  for (const visible of spans && (isGrouped || highlighted !== null) ? view.visibleRanges : []) {
    for (const { row, from, to } of spans!(visible.from, visible.to)) {
      if (row === highlighted) ranges.push((isGrouped ? LIT_GROUP : LIT).range(from, to));
      else if (isGrouped) ranges.push(GROUP.range(from, to));
    }
  }
  return ranges;
}

class MarksPlugin {
  decorations = Decoration.none;
  marks: Marks | null = null;

  update({ view, transactions, docChanged, changes, viewportChanged }: ViewUpdate): void {
    if (docChanged) {
      this.marks = null;
      this.decorations = this.decorations.map(changes);
    }
    const sent = transactions.flatMap(({ effects }) => effects).findLast((effect) => effect.is(setMarks));
    if (sent) this.marks = sent.value;
    if (this.marks && (sent || viewportChanged)) this.decorate(view, this.marks);
  }

  destroy(): void {
    this.marks = null;
  }

  private decorate(view: EditorView, marks: Marks): void {
    const ranges = findRanges(view, marks);
    const most = this.decorations.size + BATCH;
    const fault = marks.fault ? [FAULT.range(marks.fault.from, marks.fault.to)] : [];
    this.decorations = Decoration.set([...ranges.slice(0, most), ...fault], true);
    if (ranges.length > most)
      requestAnimationFrame(() => this.marks === marks && view.dispatch({ effects: setMarks.of(marks) }));
  }
}

export const marksPlugin = ViewPlugin.fromClass(MarksPlugin, { decorations: (plugin) => plugin.decorations });

/** The table row of the symbol at an offset, if the marks are up to date. */
export function rowAt(view: EditorView, offset: number): number | null {
  return view.plugin(marksPlugin)?.marks?.spans?.(offset, offset + 1)[0]?.row ?? null;
}

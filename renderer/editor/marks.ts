// Draws each symbol of a box as its owner asks, and marks changed bits and a fault, in the visible part only.
import { StateEffect, type Range } from '@codemirror/state';
import { Decoration, EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import type { Span } from '../../shared/views/message-map';

export interface Marks {
  spans(from: number, to: number): Span[];
  /** Null leaves the symbol as plain text. */
  lookOf(span: Span): { class: string; caption?: string } | null;
  /** No symbol has a look, so only a highlight is worth a search. */
  isPlain: boolean;
  changedOffsets: number[];
  fault: { from: number; to: number } | null;
}

export const NO_MARKS: Marks = {
  spans: () => [],
  lookOf: () => null,
  isPlain: true,
  changedOffsets: [],
  fault: null,
};

type LitMarks = Marks & { highlighted: number | null };

/** Marks fit the text that they are sent with. After an edit they only move along, until new ones come. */
export const setMarks = StateEffect.define<LitMarks>();

const CHANGED = Decoration.mark({ class: 'changed' });
const FAULT = Decoration.mark({ class: 'fault' });

/** At most this many marks are added in one frame. The rest wait for the next. */
const BATCH = 250;

const uncaptioned = new Map<string, Decoration>();

/** A long text has thousands of marks in view, but only a few kinds. */
function markFor(classes: string, caption: string | undefined): Decoration {
  if (caption) return Decoration.mark({ class: classes, attributes: { 'data-caption': caption } });
  if (!uncaptioned.has(classes)) uncaptioned.set(classes, Decoration.mark({ class: classes }));
  return uncaptioned.get(classes)!;
}

function findRanges(
  view: EditorView,
  { spans, lookOf, isPlain, highlighted }: LitMarks,
): Range<Decoration>[] {
  const ranges: Range<Decoration>[] = [];
  for (const visible of isPlain && highlighted === null ? [] : view.visibleRanges) {
    for (const span of spans(visible.from, visible.to)) {
      const look = lookOf(span);
      const classes = span.row === highlighted ? `${look?.class ?? ''} lit` : look?.class;
      if (!classes) continue;
      ranges.push(markFor(classes, look?.caption).range(span.from, span.to));
    }
  }
  return ranges;
}

class MarksPlugin {
  symbols = Decoration.none;
  details = Decoration.none;
  marks: LitMarks | null = null;

  update({ view, transactions, docChanged, changes, viewportChanged }: ViewUpdate): void {
    if (docChanged) {
      this.marks = null;
      this.symbols = this.symbols.map(changes);
      this.details = this.details.map(changes);
    }
    const sent = transactions.flatMap(({ effects }) => effects).findLast((effect) => effect.is(setMarks));
    if (sent) this.marks = sent.value;
    if (this.marks && (sent || viewportChanged)) this.decorate(view, this.marks);
  }

  destroy(): void {
    this.marks = null;
  }

  private decorate(view: EditorView, marks: LitMarks): void {
    const ranges = findRanges(view, marks);
    const most = this.symbols.size + BATCH;
    const fault = marks.fault ? [FAULT.range(marks.fault.from, marks.fault.to)] : [];
    this.symbols = Decoration.set(ranges.slice(0, most), true);
    this.details = Decoration.set(
      [...marks.changedOffsets.map((at) => CHANGED.range(at, at + 1)), ...fault],
      true,
    );
    if (ranges.length > most)
      requestAnimationFrame(() => this.marks === marks && view.dispatch({ effects: setMarks.of(marks) }));
  }
}

export const marksPlugin = ViewPlugin.fromClass(MarksPlugin, {
  decorations: ({ details }) => details,
  // As outer marks, the symbols are not cut in two by a changed bit inside them.
  provide: (plugin) =>
    EditorView.outerDecorations.of((view) => view.plugin(plugin)?.symbols ?? Decoration.none),
});

/** The table row of the symbol at an offset, if the marks are up to date. */
export function rowAt(view: EditorView, offset: number): number | null {
  return view.plugin(marksPlugin)?.marks?.spans(offset, offset + 1)[0]?.row ?? null;
}

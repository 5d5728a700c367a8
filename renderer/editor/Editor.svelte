<script lang="ts">
  import type { Text } from '@codemirror/state';
  import type { EditorView } from '@codemirror/view';
  import { untrack } from 'svelte';
  import type { Highlight } from '../table/highlight.svelte';
  import { rowAt, setMarks, type Marks } from './marks';
  import { BoxEditor, MOVES_CARET, type BoxOptions } from './box-editor';
  import './editor.css';

  interface Props extends BoxOptions {
    /** Null while it is being worked out, and then the box stays as it is. */
    text: Text | null;
    isInput: boolean;
    /** Null while the marks are for another version of the text. */
    marks: Marks | null;
    highlight: Highlight;
  }

  let { text, isInput, marks, highlight, ...options }: Props = $props();
  /** How many pixels outside a character the pointer may be, and still point at it. */
  const SLACK = 4;
  let box: BoxEditor | undefined = $state.raw();
  /** Finds the row that the pointer or the caret is at. An edit may put another symbol there, so it is asked again. */
  let pointing: (() => number | null) | null = null;

  export const takeCaret = (): void => box?.takeCaret();
  export const select = (from: number, to: number): void => box?.select(from, to);

  function pointWith(finder: typeof pointing): void {
    pointing = finder;
    highlight.row = finder?.() ?? null;
  }

  function mountEditor(parent: HTMLElement): () => void {
    const editor = untrack(() => (box = new BoxEditor(parent, options)).view);
    const atCaret = (shift: number) => () =>
      rowAt(editor, Math.max(0, editor.state.selection.main.head + shift));
    editor.dom.addEventListener('pointermove', (event) =>
      pointWith(event.buttons ? null : () => rowUnder(editor, event)),
    );
    editor.dom.addEventListener('pointerleave', () => pointWith(null));
    editor.dom.addEventListener('focusout', () => pointWith(null));
    // Moving the caret points at the symbol after it, and an edit then points at the symbol that it changed.
    editor.dom.addEventListener(
      'keyup',
      ({ key }) => (MOVES_CARET.test(key) || key === 'Tab') && pointWith(atCaret(0)),
    );
    editor.dom.addEventListener(
      'beforeinput',
      () => (pointing &&= options.holdsBits ? atCaret(-1) : () => null),
      true,
    );
    return () => editor.destroy();
  }

  /** The nearest caret place may be before or after the character, or far from any. */
  function rowUnder(editor: EditorView, { clientX: x, clientY: y }: PointerEvent): number | null {
    const nearest = editor.posAtCoords({ x, y });
    const offset = (nearest === null ? [] : [nearest, nearest - 1, nearest - 2]).find((at) => {
      const edges = at >= 0 && at < editor.state.doc.length ? editor.coordsForChar(at) : null;
      return (
        edges &&
        x >= edges.left &&
        x <= edges.right + SLACK &&
        y >= edges.top - SLACK &&
        y <= edges.bottom + SLACK
      );
    });
    return offset === undefined ? null : rowAt(editor, offset);
  }

  $effect(() => {
    if (text) box?.show(text, isInput);
    if (marks) box?.view.dispatch({ effects: setMarks.of({ ...marks, highlighted: highlight.row }) });
  });
  $effect(() => {
    if (marks && pointing) untrack(() => pointWith(pointing));
  });
</script>

<div class="editor" {@attach mountEditor}></div>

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
    hint: string;
    /** Null while the marks are for another version of the text. */
    marks: Marks | null;
    highlight: Highlight;
  }

  let { text, isInput, hint, marks, highlight, ...options }: Props = $props();
  /** How many pixels outside a character the pointer may be, and still point at it. */
  const SLACK = 4;
  let box: BoxEditor | undefined = $state.raw();
  /** An edit changes what is pointed at. After one here the highlight follows the caret, and otherwise it ends. */
  let pointing: 'no' | 'at a symbol' | 'at the edit' = 'no';

  export const takeCaret = (): void => box?.takeCaret();
  export const select = (from: number, to: number): void => box?.select(from, to);

  function pointAt(row: number | null): void {
    pointing = row === null ? 'no' : 'at a symbol';
    highlight.row = row;
  }

  function mountEditor(parent: HTMLElement): () => void {
    const editor = untrack(() => (box = new BoxEditor(parent, options)).view);
    const { dom } = editor;
    dom.addEventListener('pointermove', (event) => pointAt(event.buttons ? null : rowUnder(editor, event)));
    dom.addEventListener('pointerleave', () => pointAt(null));
    dom.addEventListener('focusout', () => pointAt(null));
    dom.addEventListener('keyup', ({ key }) => {
      // Moving the caret points at the symbol after it.
      if (MOVES_CARET.test(key) || key === 'Tab') pointAt(rowAt(editor, editor.state.selection.main.head));
    });
    const onedit = (): void =>
      void (pointing = pointing !== 'no' && options.holdsBits ? 'at the edit' : pointing);
    dom.addEventListener('beforeinput', onedit, true);
    return () => editor.destroy();
  }

  function followEdit({ view }: BoxEditor): void {
    if (pointing === 'at a symbol') pointAt(null);
    if (pointing === 'at the edit')
      highlight.row = rowAt(view, Math.max(0, view.state.selection.main.head - 1));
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

  $effect(() => box?.setHint(hint));
  $effect(() => {
    if (text) box?.show(text, isInput);
    if (marks) box?.view.dispatch({ effects: setMarks.of({ ...marks, highlighted: highlight.row }) });
  });
  $effect(() => {
    if (marks) untrack(() => followEdit(box!));
  });
</script>

<div class="editor" {@attach mountEditor}></div>

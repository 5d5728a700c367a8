<script lang="ts">
  import type { Text } from '@codemirror/state';
  import type { EditorView } from '@codemirror/view';
  import { untrack } from 'svelte';
  import type { Highlight } from '../table/highlight.svelte';
  import { rowAt, setMarks, type Marks } from './marks';
  import { BoxEditor, type BoxOptions } from './box-editor';

  interface Props extends BoxOptions {
    /** Null while it is being worked out, and then the box stays as it is. */
    text: Text | null;
    isEditable: boolean;
    hint: string;
    /** Null while the marks are for another version of the text. */
    marks: Pick<Marks, 'spans' | 'fault'> | null;
    highlight: Highlight;
  }

  let { label, holdsBits, allows, onedit, onpasted, text, isEditable, hint, marks, highlight }: Props =
    $props();
  /** How many pixels outside a character the pointer may be, and still point at it. */
  const SLACK = 4;
  let box: BoxEditor | undefined = $state.raw();

  export const focus = (): void => box?.view.focus();
  export const select = (from: number, to: number): void => box?.select(from, to);

  function mountEditor(parent: HTMLElement): () => void {
    const editor = untrack(
      () => (box = new BoxEditor(parent, { label, holdsBits, allows, onedit, onpasted })).view,
    );
    editor.dom.addEventListener(
      'pointermove',
      (event) => (highlight.row = event.buttons ? null : rowUnder(editor, event)),
    );
    editor.dom.addEventListener('pointerleave', () => (highlight.row = null));
    editor.dom.addEventListener('focusout', () => (highlight.row = null));
    editor.dom.addEventListener('keyup', ({ key }) => {
      // Moving the caret points at the symbol after it.
      if (/^(Arrow|Home|End|Page|Tab)/.test(key))
        highlight.row = rowAt(editor, editor.state.selection.main.head);
    });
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

  $effect(() => box?.setRole(isEditable, hint));
  $effect(() => {
    if (text) box?.show(text, isEditable);
    if (!marks) return;
    box?.view.dispatch({
      effects: setMarks.of({ ...marks, isGrouped: holdsBits, highlighted: highlight.row }),
    });
  });
</script>

<div class="editor" {@attach mountEditor}></div>

<style>
  .editor {
    flex: 1;
    min-height: 0;
    contain: strict;
    font-size: 14px;
  }

  .editor :global {
    .cm-editor {
      height: 100%;
      outline: none;
    }

    .cm-scroller {
      font-family: var(--mono);
      line-height: 22px;
    }

    .cm-content {
      padding: 0 0 var(--s2);
      outline: none;
      caret-color: var(--text);
    }

    .cm-line {
      padding: 0 var(--s3);
    }

    .cm-placeholder {
      color: var(--muted);
    }

    .name-tag {
      margin: 0 1px;
      padding: 0 2px;
      border-radius: 3px;
      background: var(--sunken);
      color: var(--muted);
      font-size: 10px;
    }

    .lit .name-tag {
      background: none;
      color: inherit;
    }

    .run {
      display: inline-block;
      max-width: 100%;
      margin-right: 5px;
      padding: 0 2px;
      border-radius: 3px;
      background: var(--sunken);
      line-height: 19px;
    }

    .lit {
      border-radius: 3px;
      background: var(--accent);
      color: var(--on-accent);
    }

    .fault {
      border-radius: 3px;
      background: var(--bad-soft);
      color: var(--bad);
      outline: 1.5px solid var(--bad);
    }
  }
</style>

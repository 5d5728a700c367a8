import { history, insertNewline, isolateHistory, redo, standardKeymap, undo } from '@codemirror/commands';
import { EditorState, type ChangeSet, type Extension, type Text, type Transaction } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, placeholder } from '@codemirror/view';
import { symbolName } from '../../shared/textbook/symbol-names';
import { findPatch } from '../../shared/views/mirror';
import { marksPlugin } from './marks';

interface BoxOptions {
  label: 'Text' | 'Bits';
  placeholder: string;
  /** Says why a length is refused. A box without it is read-only. */
  refuse?: (length: number) => string | null;
}

/** A box's text with its undo history. */
export interface BoxContents {
  state: EditorState;
  text: string;
}

const STYLE_NONCE = document.querySelector<HTMLMetaElement>('meta[name=style-nonce]')?.content ?? '';

/** The contents of a text box with their undo history, which last while the box is not shown. */
export class TextBox {
  /** Changes with every edit, and only then. */
  doc: Text;
  /** Kept in step edit by edit, since joining a book's lines anew would take longer than a frame. */
  text = '';
  /** Why the last edit was not made. */
  refusal: string | null = $state(null);
  private state: EditorState;
  private held: BoxContents | null = null;
  private view: EditorView | null = null;

  constructor(readonly options: BoxOptions) {
    this.state = EditorState.create({ extensions: this.extensions() });
    this.doc = $state.raw(this.state.doc);
  }

  /** In an editable box this can be undone. */
  replace(text: string): void {
    if (text.length === this.doc.length && text === this.text) return;
    // Changing only what differs keeps an output's scroll position.
    const { keepStart, keepEnd, insert } = findPatch(this.text, text);
    const changes = { from: keepStart, to: this.doc.length - keepEnd, insert };
    const isInput = Boolean(this.options.refuse);
    const caret = isInput && { selection: { anchor: 0 }, scrollIntoView: true };
    this.dispatch(this.state.update({ changes, ...caret, annotations: isolateHistory.of('full') }), text);
  }

  /** The same object until the box changes. */
  get contents(): BoxContents {
    if (this.held?.state !== this.state) this.held = { state: this.state, text: this.text };
    return this.held;
  }

  set contents(contents: BoxContents) {
    const { state, text } = (this.held = contents);
    this.state = state;
    this.text = text;
    this.doc = state.doc;
    this.refusal = null;
    this.view?.setState(state);
  }

  /** Starts a new history. Whoever calls this keeps the old contents for Undo. */
  reset(text: string): void {
    this.contents = { state: EditorState.create({ doc: text, extensions: this.extensions() }), text };
  }

  /** False if there was nowhere to go. */
  travel(way: 'undo' | 'redo'): boolean {
    return { undo, redo }[way]({ state: this.state, dispatch: (transaction) => this.dispatch(transaction) });
  }

  show(parent: HTMLElement): EditorView {
    this.view = new EditorView({
      parent,
      state: this.state,
      dispatchTransactions: (transactions) =>
        transactions.forEach((transaction) => this.dispatch(transaction)),
    });
    return this.view;
  }

  hide(view: EditorView): void {
    if (this.view === view) this.view = null;
    view.destroy();
  }

  focus(): void {
    this.view?.focus();
  }

  select(anchor: number, head: number): void {
    if (head <= this.doc.length)
      this.dispatch(this.state.update({ selection: { anchor, head }, scrollIntoView: true }));
    this.focus();
  }

  /** `result` is the text after the transaction, where the caller has it already. */
  private dispatch(transaction: Transaction, result?: string): void {
    this.state = transaction.state;
    this.view?.update([transaction]);
    if (!transaction.docChanged) return;
    this.text = result ?? applyChanges(this.text, transaction.changes);
    this.doc = this.state.doc;
  }

  private extensions(): Extension {
    const { label, refuse } = this.options;
    const withinLimit = EditorState.transactionFilter.of((transaction) => {
      if (!transaction.docChanged) return transaction;
      this.refusal = refuse?.(transaction.changes.newLength) ?? null;
      return this.refusal ? [] : transaction;
    });
    return [
      EditorView.cspNonce.of(STYLE_NONCE),
      EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
      // With line feed as the only separator, a carriage return stays a symbol of its own.
      EditorState.lineSeparator.of('\n'),
      // The clipboard's line ends are the system's habit, not the user's symbols.
      EditorView.clipboardInputFilter.of((pasted) => pasted.replace(/\r\n?/g, '\n')),
      EditorView.lineWrapping,
      highlightSpecialChars({ render: nameTag }),
      placeholder(this.options.placeholder),
      // The standard Enter would copy the line's indentation.
      keymap.of([
        { key: 'Enter', run: (view) => !view.state.readOnly && insertNewline(view) },
        ...standardKeymap,
      ]),
      marksPlugin,
      EditorView.domEventHandlers({ beforeinput: typeOverSelection }),
      refuse ? [history(), withinLimit] : EditorState.readOnly.of(true),
      label === 'Bits' ? EditorView.clipboardOutputFilter.of(plainBits) : [],
    ];
  }
}

function applyChanges(before: string, changes: ChangeSet): string {
  let text = before;
  changes.iterChanges((from, to, newFrom, _newTo, inserted) => {
    text = text.slice(0, newFrom) + inserted.toString() + text.slice(newFrom + to - from);
  });
  return text;
}

/** Left to itself, the browser would carry the marks' colours over to the new text as inline styles. */
function typeOverSelection({ inputType, data }: InputEvent, view: EditorView): boolean {
  const { state } = view;
  if (inputType !== 'insertText' || data === null || state.selection.main.empty || state.readOnly)
    return false;
  view.dispatch(state.replaceSelection(data), { userEvent: 'input.type', scrollIntoView: true });
  return true;
}

/** Few fonts have pictures for control characters, so they go by the table's names. */
function nameTag(code: number): HTMLElement {
  const textContent = symbolName(String.fromCodePoint(code));
  return Object.assign(document.createElement('span'), { className: 'name-tag', textContent });
}

export function plainBits(bits: string): string {
  return bits.replace(/\s/g, '');
}

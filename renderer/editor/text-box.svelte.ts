import { history, insertNewline, isolateHistory, redo, standardKeymap, undo } from '@codemirror/commands';
import { EditorState, Text, type ChangeSpec, type Extension, type Transaction } from '@codemirror/state';
import { EditorView, keymap, placeholder } from '@codemirror/view';
import { draftOf, findPatch } from '../../shared/views/mirror';
import { revise } from './drafts';
import { marksPlugin } from './marks';
import { nameTags } from './name-tags';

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

const SLICE = 1 << 20;
const STYLE_NONCE = document.querySelector<HTMLMetaElement>('meta[name=style-nonce]')?.content ?? '';

/** The contents of a text box with their undo history, which last while the box is not shown. */
export class TextBox {
  /** Changes with every edit, and only then. */
  doc: Text;
  /** Kept in step edit by edit, since joining a book's lines anew would take longer than a frame. */
  draft = draftOf('');
  /** Why the last edit was not made. */
  refusal: string | null = $state(null);
  private state: EditorState;
  private held: BoxContents | null = null;
  private view: EditorView | null = null;

  constructor(readonly options: BoxOptions) {
    this.state = EditorState.create({ extensions: this.extensions() });
    this.doc = $state.raw(this.state.doc);
  }

  get text(): string {
    return this.draft.text;
  }

  /** Does the slow part of replacing a long text in short steps. Returns the last step. */
  async prepare(text: string): Promise<() => void> {
    if (text.length <= SLICE) return () => this.replace(text);
    const { draft } = this;
    const { keepStart, keepEnd, insert } = findPatch(draft.text, text);
    let lines = Text.empty;
    for (let at = 0; at <= insert.length; at += SLICE) {
      await new Promise((resolve) => setTimeout(resolve));
      lines = lines.append(Text.of(insert.slice(at, at + SLICE).split('\n')));
    }
    const change = { from: keepStart, to: draft.text.length - keepEnd, insert: lines };
    return () => (this.draft === draft ? this.change(change, text) : this.replace(text));
  }

  /** In an editable box this can be undone. `doc` is the same text in lines, where the caller has that. */
  replace(text: string, doc?: Text): void {
    if (text.length === this.doc.length && text === this.text) return;
    // Changing only what differs keeps an output's scroll position.
    const { keepStart, keepEnd, insert } = findPatch(this.text, text);
    const lines = doc?.slice(keepStart, doc.length - keepEnd) ?? insert;
    this.change({ from: keepStart, to: this.doc.length - keepEnd, insert: lines }, text);
  }

  private change(changes: ChangeSpec, text: string): void {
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
    this.draft = draftOf(text);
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
    // The text is noted first, so that it stays right even if drawing it fails.
    if (transaction.docChanged) {
      this.draft = result === undefined ? revise(this.draft, transaction) : draftOf(result);
      this.doc = this.state.doc;
    }
    this.view?.update([transaction]);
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
      nameTags,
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

/** Left to itself, the browser would carry the marks' colours over to the new text as inline styles. */
function typeOverSelection({ inputType, data }: InputEvent, view: EditorView): boolean {
  const { state } = view;
  if (inputType !== 'insertText' || data === null || state.selection.main.empty || state.readOnly)
    return false;
  view.dispatch(state.replaceSelection(data), { userEvent: 'input.type', scrollIntoView: true });
  return true;
}

export function plainBits(bits: string): string {
  return bits.replace(/\s/g, '');
}

import { insertNewline, selectAll, standardKeymap } from '@codemirror/commands';
import { Compartment, EditorState, Text, type Extension, type Transaction } from '@codemirror/state';
import { EditorView, keymap, placeholder } from '@codemirror/view';
import { unchangedEnds } from '../../shared/document/text-change';
import { marksPlugin } from './marks';
import { nameTags } from './name-tags';

export interface BoxOptions {
  label: string;
  /** Bits are copied without blanks. */
  holdsBits: boolean;
  /** Where the text comes from: the app's sample, the other box, or the user. */
  writer(): 'sample' | 'other box' | 'user';
  /** Called when the app has placed the caret, and again once the user has moved it or typed. */
  onuntouched(isUntouched: boolean): void;
  /** Asked before each edit, with the length that it would give. */
  allows(length: number): boolean;
  /** `stretch` is the same for keys typed one after another at the caret, so that Undo can take them back together. */
  onedit(text: Text, stretch: number): void;
  /** Called after `onedit` for a paste. It lies in `text` between `from` and `to`. */
  onpasted(text: Text, from: number, to: number): void;
}

const STYLE_NONCE = document.querySelector<HTMLMetaElement>('meta[name=style-nonce]')?.content ?? '';
/** After a longer change than this, the caret goes to its start and not to its end. */
const LONGEST_FOLLOWED = 2000;

export const MOVES_CARET = /^(Arrow|Home|End|Page)/;

export const plainBits = (bits: string): string => bits.replace(/\s/g, '');

/** A CodeMirror view that shows a text and reports edits. It has no history: the document has the only one. */
export class BoxEditor {
  readonly view: EditorView;
  /** Equal to the view's text, though it may be another object. */
  private shown = Text.empty;
  private stretch = 0;
  private readonly hint = new Compartment();
  /** While the caret is where the app put it, a paste replaces a text that is not the user's, and typing a sample. */
  private isUntouched = false;

  constructor(
    parent: HTMLElement,
    private readonly options: BoxOptions,
  ) {
    this.view = new EditorView({
      parent,
      extensions: this.extensions(),
      dispatchTransactions: (transactions) =>
        transactions.forEach((transaction) => this.dispatch(transaction)),
    });
  }

  setHint(hint: string): void {
    this.view.dispatch({ effects: this.hint.reconfigure(placeholder(hint)) });
  }

  /** In a text that the app wrote, the caret goes to the end, unless that is far away. */
  takeCaret(): void {
    const { length } = this.shown;
    if (this.options.writer() !== 'user' && length <= LONGEST_FOLLOWED)
      this.view.dispatch({ selection: { anchor: length } });
    this.setUntouched(true);
    this.view.focus();
  }

  /** Changes only what differs, which keeps the scroll position. With `followsChange`, the caret goes there. */
  show(text: Text, followsChange: boolean): void {
    if (text === this.shown) return;
    const { keepStart: from, keepEnd } = unchangedEnds(this.shown, text);
    const changes = {
      from,
      to: this.shown.length - keepEnd,
      insert: text.slice(from, text.length - keepEnd),
    };
    this.shown = text;
    const { length } = changes.insert;
    if (length === 0 && from === changes.to) return;
    const anchor = length > LONGEST_FOLLOWED ? from : from + length;
    const caret = followsChange && { selection: { anchor }, scrollIntoView: true };
    this.view.update([this.view.state.update({ changes, ...caret, filter: false })]);
  }

  select(anchor: number, head: number): void {
    if (head <= this.shown.length) this.view.dispatch({ selection: { anchor, head }, scrollIntoView: true });
    this.view.focus();
  }

  private setUntouched(isUntouched: boolean): void {
    this.options.onuntouched((this.isUntouched = isUntouched));
  }

  private dispatch(transaction: Transaction): void {
    const isKey = transaction.isUserEvent('input.type') || transaction.isUserEvent('delete');
    const isApart = !isKey && (transaction.docChanged || transaction.selection !== undefined);
    if (isApart) this.stretch++;
    if (transaction.docChanged) this.setUntouched(false);
    // The edit is reported first, so that it is kept even if drawing it fails.
    if (transaction.docChanged) this.options.onedit((this.shown = transaction.newDoc), this.stretch);
    if (isApart) this.stretch++;
    this.view.update([transaction]);
    if (transaction.isUserEvent('input.paste'))
      transaction.changes.iterChangedRanges((_, __, from, to) =>
        this.options.onpasted(transaction.newDoc, from, to),
      );
  }

  private extensions(): Extension {
    const { label, holdsBits, allows, writer } = this.options;
    return [
      EditorView.cspNonce.of(STYLE_NONCE),
      EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
      // With line feed as the only separator, a carriage return stays a symbol of its own.
      EditorState.lineSeparator.of('\n'),
      // Pasted line ends depend on the operating system, so they all become line feeds.
      EditorView.clipboardInputFilter.of((pasted) => pasted.replace(/\r\n?/g, '\n')),
      EditorView.lineWrapping,
      nameTags,
      // The standard Enter would copy the line's indentation.
      keymap.of([{ key: 'Enter', run: insertNewline }, ...standardKeymap]),
      marksPlugin,
      EditorView.domEventHandlers({ beforeinput: typeOverSelection }),
      EditorView.domEventObservers({
        pointerdown: () => void (writer() !== 'sample' && this.setUntouched(false)),
        // As in an address bar, the first click selects the sample and the second places the caret.
        click: (_, view) => {
          if (this.isUntouched && view.state.selection.main.empty) selectAll(view);
          this.setUntouched(false);
        },
        keydown: ({ key }) => void (MOVES_CARET.test(key) && this.setUntouched(false)),
        paste: (_, view) => void (this.isUntouched && writer() !== 'user' && selectAll(view)),
        beforeinput: ({ inputType }, view) =>
          void (this.isUntouched && writer() === 'sample' && inputType === 'insertText' && selectAll(view)),
        compositionstart: (_, view) => void (this.isUntouched && writer() === 'sample' && selectAll(view)),
      }),
      EditorState.transactionFilter.of((transaction) =>
        !transaction.docChanged || allows(transaction.changes.newLength) ? transaction : [],
      ),
      this.hint.of([]),
      holdsBits ? EditorView.clipboardOutputFilter.of(plainBits) : [],
    ];
  }
}

/** Left to itself, the browser would carry the marks' colours over to the new text as inline styles. */
function typeOverSelection({ inputType, data }: InputEvent, view: EditorView): boolean {
  const { state } = view;
  if (inputType !== 'insertText' || data === null || state.selection.main.empty) return false;
  view.dispatch(state.replaceSelection(data), { userEvent: 'input.type', scrollIntoView: true });
  return true;
}

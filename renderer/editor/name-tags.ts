// Few fonts can draw control characters, so each is shown as a tag with the name that the table gives it.
import {
  Decoration,
  MatchDecorator,
  ViewPlugin,
  WidgetType,
  type EditorView,
  type ViewUpdate,
} from '@codemirror/view';
import { symbolName } from '../../shared/textbook/symbols/symbol-names';

class NameTag extends WidgetType {
  constructor(private readonly symbol: string) {
    super();
  }

  override eq(other: NameTag): boolean {
    return other.symbol === this.symbol;
  }

  override ignoreEvent(): boolean {
    return false;
  }

  toDOM(): HTMLElement {
    return Object.assign(document.createElement('span'), {
      className: 'name-tag',
      textContent: symbolName(this.symbol),
    });
  }
}

const decorator = new MatchDecorator({
  regexp:
    /(?![\t\n])[\p{Cc}\u00ad\u061c\u200b\u200e\u200f\u2028\u2029\u202d\u202e\u2066\u2067\u2069\ufeff\ufff9-\ufffc]/gu,
  decoration: ([symbol]) => Decoration.replace({ widget: new NameTag(symbol) }),
});

/** CodeMirror's own highlightSpecialChars leaves its tags behind when the text changes above the viewport. */
export const nameTags = ViewPlugin.define(
  (view: EditorView) => ({
    tags: decorator.createDeco(view),
    update({ docChanged, viewportChanged }: ViewUpdate): void {
      if (docChanged || viewportChanged) this.tags = decorator.createDeco(view);
    },
  }),
  { decorations: ({ tags }) => tags },
);

import { describeCheck } from '../../renderer/text/result/check-words';
import { apply, type Action } from '../../shared/document/actions';
import { documentOf, exerciseOf, textOf, type TextDocument } from '../../shared/document/document';
import { rowsOnScreen } from '../../shared/document/rows';
import { exampleExercise } from '../../shared/document/starting-points';
import { readTable } from '../../shared/import/read-table';
import { pathOf } from '../../shared/textbook/code/code-tree';
import { forksOf } from '../../shared/textbook/code/flips';
import { EXAMPLES } from '../../shared/textbook/examples';
import { withTablesInUse } from '../../shared/views/text-request';
import { viewText } from '../../shared/views/text-view';

/** Text without a window: it does to a document what the controls do, and reads what they would show. */
export class Desk {
  constructor(public document: TextDocument = documentOf(exampleExercise(EXAMPLES[0]))) {}

  static example = (title: string) =>
    new Desk(documentOf(exampleExercise(EXAMPLES.find((example) => example.title === title)!)));

  /** A typical piece of homework. */
  static faced = () =>
    new Desk().paste('weights', 'A 32%, B 25%, C 18%, D 12%, E 8%, F 5%').type('message', 'FACED');

  get request() {
    return withTablesInUse(exerciseOf(this.document));
  }

  get view() {
    return viewText(this.request, true);
  }

  get boxes() {
    const { message, bits } = this.view.boxes!;
    return { message: message ?? String(this.document.message), bits: bits ?? String(this.document.bits) };
  }

  get cells() {
    return rowsOnScreen(this.document).map((row) => Object.values(row).filter(Boolean).join(' '));
  }

  get codes() {
    return Object.fromEntries(this.view.rows.map(({ symbol, code }) => [symbol, code]));
  }

  get check() {
    const { heading, tone, lines } = describeCheck(this.view, this.document);
    return `${heading} (${tone}) ${lines.map(({ sentence }) => sentence).join(' ')}`;
  }

  act(action: Action) {
    this.document = apply(this.document, action);
    return this;
  }

  type = (box: 'message' | 'bits', text: string) => this.act({ kind: 'type', box, text: textOf(text) });
  turn = (direction: 'encode' | 'decode') => this.act({ kind: 'choose-direction', direction });
  set = (options) => this.act({ kind: 'choose-options', options });
  paste = (kind, text: string) => this.act({ kind: 'replace-table', table: readTable(text, kind) });

  flip(path: string) {
    const { tree, rows } = this.view;
    const forks = forksOf(
      tree,
      rows.map(({ symbol }) => symbol),
    );
    return this.act({ kind: 'flip', fork: forks[pathOf(tree, path).at(-1)!]! });
  }

  choose(source) {
    let shown = [];
    try {
      shown = this.view.rows.map((row) => ({ ...row, weight: row.writtenWeight }));
    } catch {
      // A table with a fault has no code on show.
    }
    return this.act({ kind: 'choose-source', source, shown });
  }
}

import { apply, type Action } from '../../shared/document/actions';
import { documentOf, exerciseOf, textOf, type TextDocument } from '../../shared/document/document';
import { rowsOnScreen } from '../../shared/document/rows';
import { exampleExercise } from '../../shared/document/starting-points';
import { readTable } from '../../shared/import/read-table';
import { EXAMPLES } from '../../shared/textbook/examples';
import { withTablesInUse } from '../../shared/views/text-request';
import { viewText } from '../../shared/views/text-view';

/** Text without a window: it does to a document what the controls do, and reads what they would show. */
export class Desk {
  constructor(public document: TextDocument = documentOf(exampleExercise(EXAMPLES[0]))) {}

  static example = (title: string) =>
    new Desk(documentOf(exampleExercise(EXAMPLES.find((example) => example.title === title)!)));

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

  act(action: Action) {
    this.document = apply(this.document, action);
    return this;
  }

  type = (box: 'message' | 'bits', text: string) => this.act({ kind: 'type', box, text: textOf(text) });
  turn = (direction: 'encode' | 'decode') => this.act({ kind: 'choose-direction', direction });
  set = (options) => this.act({ kind: 'choose-options', options });
  paste = (kind, text: string) => this.act({ kind: 'replace-table', table: readTable(text, kind) });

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

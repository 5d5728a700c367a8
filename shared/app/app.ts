// The handlers that both hosts share, put together.
import type { DropIntent, HandlersFor } from './contract';
import { FilesHandlers } from './files/files-handlers';
import type { Host } from './host';
import { LookHandlers } from './look-handlers';
import { PracticeHandlers } from './practice-handlers';
import { TextHandlers } from './text/text-handlers';

export class App<File> {
  readonly text: TextHandlers<File>;
  readonly look: LookHandlers<File>;
  readonly practice: PracticeHandlers<File>;
  readonly files: FilesHandlers<File>;

  constructor(private readonly host: Host<File>) {
    this.text = new TextHandlers(host);
    this.look = new LookHandlers(host);
    this.practice = new PracticeHandlers(host);
    this.files = new FilesHandlers(host);
  }

  handlers(): HandlersFor<'text' | 'table' | 'export' | 'look' | 'practice' | 'files'> {
    return {
      ...this.text.handlers((files) => this.files.add(files)),
      ...this.look.handlers(),
      ...this.practice.handlers(),
      ...this.files.handlers(
        (file) => this.text.open(file),
        (file) => this.look.open(file),
      ),
    };
  }

  /** Files that were dropped, or passed to the app. Without a target they go to Files, but an exercise opens. */
  async receive(files: File[], intent: DropIntent = 'files'): Promise<void> {
    const [first] = files;
    if (files.length === 0) return;
    if (intent === 'archive') return this.files.addArchive(files);
    if (intent === 'look') return this.look.open(first);
    if (intent === 'text') return this.text.open(first);
    if (intent !== 'files') return this.text.openTable(first, intent);
    const isJson = files.length === 1 && /\.json$/i.test(this.host.picker.nameOf(first));
    const isExercise = isJson && (await this.host.run('isExercise', first).catch(() => false));
    return isExercise ? this.text.open(first) : this.files.add(files);
  }
}

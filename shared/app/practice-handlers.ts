// What Practice asks of its host: keeping its progress, and printing worksheets.
import { writeProgress } from '../practice/progress';
import type { HandlersFor } from './contract';
import type { Host } from './host';
import { InOrder } from './in-order';

export class PracticeHandlers<File> {
  private readonly steps = new InOrder();
  /** Changes that come during a write are written as one. */
  private unwritten: string | null = null;

  constructor(private readonly host: Host<File>) {}

  /** Resolves once every change so far is kept. */
  get saved(): Promise<unknown> {
    return this.steps.done;
  }

  handlers(): HandlersFor<'practice'> {
    const { store, run, print } = this.host;
    return {
      'practice:restore': () => this.steps.run(() => store.restoreProgress()),
      'practice:keep': (progress) => {
        this.unwritten = writeProgress(progress);
        return this.steps.run(() => this.write());
      },
      'practice:save-sheet': async ({ sheet, part }) => {
        const title = part === 'key' ? 'Save the answer key' : 'Save the worksheet';
        const ending = part === 'key' ? '-key' : '';
        const html = await run('setSheet', sheet, part);
        return print({
          title,
          name: `${sheet.copies > 1 ? 'class-set' : 'worksheet'}-${sheet.seed}${ending}.pdf`,
          html,
          paper: sheet.paper,
        });
      },
    };
  }

  private async write(): Promise<void> {
    const text = this.unwritten;
    this.unwritten = null;
    if (text !== null) await this.host.store.keepProgress(text);
  }
}

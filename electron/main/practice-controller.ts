// What Practice asks of the main process: keeping its progress, and printing worksheets.
import { basename } from 'node:path';
import { readProgress, writeProgress } from '../../shared/practice/progress';
import { readKept, writeKept } from '../jobs/kept-file';
import { replaceFile } from '../jobs/safe-file';
import type { Dialogs } from './dialogs';
import { InOrder } from './in-order';
import { printToPdf } from './printing';
import type { HandlersFor } from './renderer-link';
import { inWorker } from './workers';

export class PracticeController {
  private readonly steps = new InOrder();
  /** Changes that come during a write are written as one. */
  private unwritten: string | null = null;

  constructor(
    private readonly dialogs: Dialogs,
    private readonly path: string,
  ) {}

  /** Resolves once every change so far is on disk. */
  get saved(): Promise<unknown> {
    return this.steps.done;
  }

  handlers(): HandlersFor<'practice'> {
    return {
      'practice:restore': () => this.steps.run(() => readKept(this.path, readProgress, 'Practice')),
      'practice:keep': (progress) => {
        this.unwritten = writeProgress(progress);
        return this.steps.run(() => this.write());
      },
      'practice:save-sheet': async ({ sheet, part }) => {
        const [title, ending] = part === 'key' ? ['Save the answer key', '-key'] : ['Save the worksheet', ''];
        const path = await this.dialogs.save(title, `worksheet-${sheet.seed}${ending}.pdf`);
        if (!path) return null;
        await replaceFile(path, await printToPdf(await inWorker('setSheet', sheet, part), sheet.paper));
        return { name: basename(path) };
      },
    };
  }

  private async write(): Promise<void> {
    const text = this.unwritten;
    this.unwritten = null;
    if (text !== null) await writeKept(this.path, text);
  }
}

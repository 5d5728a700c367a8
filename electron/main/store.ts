// The files in which Text and Practice keep their work, and the wait for Text's last changes before the app quits.
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { InOrder } from '../../shared/app/in-order';
import type { HandlersFor, Kept } from '../../shared/app/contract';
import type { ProgressStore } from '../../shared/app/host';
import { readProgress, type Progress } from '../../shared/practice/progress';
import { readKept, writeKept } from '../jobs/kept-file';
import type { RendererLink } from './renderer-link';
import { inWorker } from './workers';

/** A page that has hung must not keep the app from quitting. */
const LONGEST_WAIT_MILLISECONDS = 2000;

export class Store implements ProgressStore {
  /** Reads and writes run in order, so a page that replaces a crashed one sees all that the old one sent. */
  private readonly steps = new InOrder();
  private onFlushed: (() => void) | undefined;

  constructor(
    private readonly link: RendererLink,
    private readonly folder: string,
  ) {}

  handlers(): HandlersFor<'store'> {
    const path = join(this.folder, 'text.json');
    return {
      'store:restore': () => this.steps.run(() => inWorker('restoreText', path)),
      'store:piece': (piece) => this.steps.run(() => inWorker('takeKeptPiece', piece)),
      'store:keep': (changes) => this.steps.run(() => inWorker('keepText', path, changes)),
      'store:flushed': () => this.onFlushed?.(),
    };
  }

  restoreProgress(): Promise<Kept<Progress>> {
    return readKept(join(this.folder, 'practice.json'), readProgress, 'Practice');
  }

  keepProgress(json: string): Promise<void> {
    return writeKept(join(this.folder, 'practice.json'), json);
  }

  /** Resolves once all that the user has entered is on disk. */
  async flush(): Promise<void> {
    if (this.link.isListening) {
      const flushed = new Promise<void>((resolve) => (this.onFlushed = resolve));
      this.link.announce({ kind: 'quitting' });
      await Promise.race([flushed, pause(LONGEST_WAIT_MILLISECONDS)]);
    }
    await this.steps.done;
  }
}

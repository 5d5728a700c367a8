// Text's way to its store, and the wait for its last changes before the app quits.
import { setTimeout as pause } from 'node:timers/promises';
import { InOrder } from './in-order';
import type { HandlersFor, RendererLink } from './renderer-link';
import { inWorker } from './workers';

/** A page that has hung must not keep the app from quitting. */
const LONGEST_WAIT_MILLISECONDS = 2000;

export class StoreController {
  /** A page that replaces a crashed one must read what that one was still writing. */
  private readonly steps = new InOrder();
  private onFlushed: (() => void) | undefined;

  constructor(
    private readonly link: RendererLink,
    private readonly path: string,
  ) {}

  handlers(): HandlersFor<'store'> {
    return {
      'store:restore': () => this.steps.run(() => inWorker('restoreText', this.path)),
      'store:piece': (piece) => this.steps.run(() => inWorker('takeKeptPiece', piece)),
      'store:keep': (changes) => this.steps.run(() => inWorker('keepText', this.path, changes)),
      'store:flushed': () => this.onFlushed?.(),
    };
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

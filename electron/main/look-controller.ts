// What Look inside asks of the main process. One file is open at a time.
import { basename } from 'node:path';
import { attempt } from '../jobs/failures';
import type { Dialogs } from './dialogs';
import { InOrder } from './in-order';
import type { HandlersFor, RendererLink } from './renderer-link';
import { inWorker } from './workers';

export class LookController {
  private path = '';
  /** A second request at once would start a second worker, which does not have the file. */
  private readonly steps = new InOrder();

  constructor(
    private readonly link: RendererLink,
    private readonly dialogs: Dialogs,
  ) {}

  async open(path: string, original: string | null = null): Promise<void> {
    const outcome = await attempt(() => this.steps.run(() => inWorker('openLook', path, original)));
    if (outcome.ok) this.path = path;
    this.link.announce({
      kind: 'look-opened',
      name: basename(path),
      original: original && basename(original),
      outcome,
    });
  }

  handlers(): HandlersFor<'look'> {
    const choose = async (title: string): Promise<string | undefined> =>
      (await this.dialogs.open({ title, properties: ['openFile'] }))[0];
    return {
      'look:choose': async () => {
        const path = await choose('Look inside');
        if (path) await this.open(path);
      },
      'look:compare': async () => {
        const original = await choose('Compare with the original');
        if (original) await this.open(this.path, original);
      },
      'look:read-on': ({ knownParts }) => this.steps.run(() => inWorker('readOn', knownParts)),
      'look:part': ({ index }) => this.steps.run(() => inWorker('lookAtPart', index)),
      'look:detail': ({ index, page }) => this.steps.run(() => inWorker('lookAtDetail', index, page)),
      'look:close': () => this.steps.run(() => inWorker('closeLook')),
    };
  }
}

// What Look inside asks of its host. One file is open at a time.
import type { HandlersFor } from './contract';
import { attempt } from './failures';
import type { Host } from './host';
import { InOrder } from './in-order';

export class LookHandlers<File> {
  private file: File | null = null;
  /** A second request at once would start a second worker, which does not have the file. */
  private readonly steps = new InOrder();

  constructor(private readonly host: Host<File>) {}

  async open(file: File, original: File | null = null): Promise<void> {
    const { picker, run, announce } = this.host;
    const outcome = await attempt(() => this.steps.run(() => run('openLook', file, original)));
    if (outcome.ok) this.file = file;
    announce({
      kind: 'look-opened',
      name: picker.nameOf(file),
      original: original === null ? null : picker.nameOf(original),
      outcome,
    });
  }

  handlers(): HandlersFor<'look'> {
    const { picker, run } = this.host;
    return {
      'look:choose': async () => {
        const [file] = await picker.pick('Look inside');
        if (file) await this.open(file);
      },
      'look:compare': async () => {
        const [original] = await picker.pick('Compare with the original');
        if (original && this.file) await this.open(this.file, original);
      },
      'look:read-on': ({ knownParts }) => this.steps.run(() => run('readOn', knownParts)),
      'look:part': ({ index }) => this.steps.run(() => run('lookAtPart', index)),
      'look:detail': ({ index, page }) => this.steps.run(() => run('lookAtDetail', index, page)),
      'look:close': () => this.steps.run(() => run('closeLook')),
    };
  }
}

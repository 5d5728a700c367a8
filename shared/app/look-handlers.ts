// What Look inside asks of its host. One file is open at a time.
import type { HandlersFor } from './contract';
import { attempt } from './failures';
import type { Host } from './host';
import { InOrder } from './in-order';

export class LookHandlers<File> {
  private file: File | null = null;
  /** The row of Files whose inspector has the file open, or null while it is the page Look inside. */
  private row: number | null = null;
  /** A second request at once would start a second worker, which does not have the file. */
  private readonly steps = new InOrder();

  constructor(private readonly host: Host<File>) {}

  async open(file: File, original: File | null = null): Promise<void> {
    const { picker, run, announce } = this.host;
    const outcome = await attempt(() => this.steps.run(() => run('openLook', file, original)));
    if (outcome.ok) [this.file, this.row] = [file, null];
    announce({
      kind: 'look-opened',
      name: picker.nameOf(file),
      original: original === null ? null : picker.nameOf(original),
      outcome,
    });
  }

  openForRow(row: number, file: File): Promise<void> {
    this.row = row;
    return this.steps.run(() => this.host.run('openLook', file, null));
  }

  /** Does nothing if another file has been opened since. */
  async closeForRow(row: number): Promise<void> {
    if (this.row === row) await this.steps.run(() => this.host.run('closeLook'));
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

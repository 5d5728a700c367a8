import type { BlockView, FileView } from '../../shared/views/file-view';
import { ask, messageOf } from '../app/bridge';
import { clamp } from '../ui/clamp';

/** Longer than a key takes to repeat, so that holding Down does not read every file on the way. */
const SETTLE_MILLISECONDS = 60;

/** What has been read from one job's .huf. */
export class Inspection {
  file: FileView | null = $state.raw(null);
  block: BlockView | null = $state.raw(null);
  errorMessage: string | null = $state(null);
  index = $state(0);
  private isReading = false;

  constructor(private readonly id: number) {
    $effect(() => {
      const timer = window.setTimeout(() => void this.read(), SETTLE_MILLISECONDS);
      return () => window.clearTimeout(timer);
    });
  }

  goTo(index: number): void {
    this.index = clamp(Math.round(index), 0, (this.file?.blockCount ?? 1) - 1);
    void this.read();
  }

  /** One request at a time, and then only for the block that is wanted by then. */
  private async read(): Promise<void> {
    if (this.isReading) return;
    this.isReading = true;
    try {
      const { blockCount } = (this.file ??= await ask('files:inspect', { id: this.id }));
      while (blockCount > 0 && this.block?.index !== this.index) {
        this.block = await ask('files:inspect-block', { id: this.id, index: this.index });
      }
      this.errorMessage = null;
    } catch (error) {
      this.errorMessage = `The .huf cannot be read now. ${messageOf(error)}`;
    }
    this.isReading = false;
  }
}

import type { BlockView, FileView } from '../../shared/views/file-view';
import { ask, messageOf } from '../app/bridge';
import { clamp } from '../ui/clamp';

/** Longer than a key takes to repeat, so that holding Down does not read every file on the way. */
const SETTLE_MILLISECONDS = 60;

/**
 * The summary of one job's .huf, and one of its blocks. `index` is the block that the user wants, and `block` is
 * the last that was read, so it lags until the host answers. It must be made while a component starts.
 */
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

  /** Keeps one request under way at most, and skips the blocks that the user has passed meanwhile. */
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

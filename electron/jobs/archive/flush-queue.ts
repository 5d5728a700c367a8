// Flushes what is restored, many things at a time.
import { promisify } from 'node:util';
import { flushFolder } from '../folders';
import { fs } from '../fs';

const AT_ONCE = 16;

export class FlushQueue {
  private readonly running: Promise<unknown>[] = [];
  /**
   * On macOS each of Node's flushes empties the drive's own cache, which takes some 20 ms. So there everything goes to the
   * drive in one `sync` at the end, and the flush that follows the result's naming empties the cache once.
   */
  private readonly isAllAtOnce: boolean;

  constructor(platform = process.platform) {
    this.isAllAtOnce = platform === 'darwin';
  }

  /** Closes the file afterwards. */
  async addFile(fd: number): Promise<void> {
    if (this.isAllAtOnce) fs.closeSync(fd);
    else await this.add(promisify(fs.fsync)(fd).finally(() => fs.closeSync(fd)));
  }

  async addFolder(path: string): Promise<void> {
    if (!this.isAllAtOnce) await this.add(flushFolder(path));
  }

  /** Waits until only so many flushes are under way, and throws if one has failed. */
  async settle(most = 0): Promise<void> {
    while (this.running.length > most) {
      const error = await this.running.shift();
      if (error) throw error;
    }
  }

  async finish(): Promise<void> {
    await this.settle();
    if (this.isAllAtOnce) process.getBuiltinModule('node:child_process').execFileSync('/bin/sync');
  }

  private add(flush: Promise<void>): Promise<void> {
    this.running.push(flush.catch((error: unknown) => error));
    return this.settle(AT_ONCE);
  }
}

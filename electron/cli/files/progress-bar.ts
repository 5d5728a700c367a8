import { basename } from 'node:path';
import { formatBytes, formatDuration } from '../../../shared/units';
import type { JobProgress } from '../../jobs/run-job';
import { printable, printToStandardError } from '../terminal';

const BAR_WIDTH = 20;
const NAME_WIDTH = 20;
const CLEAR_LINE = '\r\x1b[K';

/** One line of under 80 columns, redrawn in place. */
export class ProgressBar {
  private readonly started = Date.now();
  private isShown = false;

  constructor(private readonly name: string) {}

  show({ bytesRead, total }: JobProgress): void {
    const speed = bytesRead / ((Date.now() - this.started) / 1000);
    const parts = [[...printable(basename(this.name))].slice(0, NAME_WIDTH).join('')];
    if (total) {
      const done = Math.min(1, bytesRead / total);
      parts.push(
        `[${'#'.repeat(Math.round(done * BAR_WIDTH)).padEnd(BAR_WIDTH, '-')}] ${Math.floor(done * 100)}%`,
      );
    } else {
      parts.push(formatBytes(bytesRead));
    }
    if (speed > 0) parts.push(`${formatBytes(speed)}/s`);
    if (total && speed > 0) parts.push(`${formatDuration((total - bytesRead) / speed)} left`);
    printToStandardError(CLEAR_LINE + parts.join('  '));
    this.isShown = true;
  }

  clear(): void {
    if (this.isShown) printToStandardError(CLEAR_LINE);
  }
}

import type { Attachment } from 'svelte/attachments';
import { clamp } from './clamp';
import { IS_TOUCH } from './taps';

const SPARE_ROWS = 4;

/** For a table whose rows can be pointed at, with a finger too. */
export const TABLE_ROW_HEIGHT = IS_TOUCH ? 44 : 26;

/** Which rows of a long list of equal rows are in view. Only those are drawn. */
export class VirtualRows {
  private scrollTop = $state(0);
  private height = $state(0);
  /** Without the scroll bar. */
  width = $state(0);
  private scroller: HTMLElement | undefined;

  /** `headerHeight` is that of a header that sticks to the top of the scroller. */
  constructor(
    private readonly count: () => number,
    private readonly heightOfRow: number | (() => number),
    readonly headerHeight: number = 0,
  ) {}

  get rowHeight(): number {
    return typeof this.heightOfRow === 'number' ? this.heightOfRow : this.heightOfRow();
  }

  get indexes(): number[] {
    const length = Math.min(this.count(), Math.ceil(this.height / this.rowHeight) + 2 * SPARE_ROWS);
    const first = clamp(Math.floor(this.scrollTop / this.rowHeight) - SPARE_ROWS, 0, this.count() - length);
    return Array.from({ length }, (_, offset) => first + offset);
  }

  get spaceAbove(): number {
    return (this.indexes[0] ?? 0) * this.rowHeight;
  }

  get spaceBelow(): number {
    return (this.count() - this.indexes.length) * this.rowHeight - this.spaceAbove;
  }

  readonly attach: Attachment<HTMLElement> = (scroller) => {
    this.scroller = scroller;
    const measure = (): void => this.follow(scroller);
    const observer = new ResizeObserver(measure);
    observer.observe(scroller);
    scroller.addEventListener('scroll', measure, { passive: true });
    return () => observer.disconnect();
  };

  reveal(index: number): void {
    const { scroller, rowHeight } = this;
    if (!scroller) return;
    const top = index * rowHeight;
    scroller.scrollTop = clamp(
      scroller.scrollTop,
      top + rowHeight + this.headerHeight - scroller.clientHeight,
      top,
    );
    this.follow(scroller);
  }

  private follow({ scrollTop, clientHeight, clientWidth }: HTMLElement): void {
    this.width = clientWidth;
    this.scrollTop = scrollTop;
    this.height = clientHeight;
  }
}

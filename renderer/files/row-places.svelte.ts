import type { Attachment } from 'svelte/attachments';
import { SvelteMap } from 'svelte/reactivity';
import { clamp } from '../ui/clamp';

const USUAL_HEIGHT = 90;
const SPARE_PIXELS = 300;

/**
 * The positions of the rows in a long list whose rows differ in height. Only the rows in view are drawn and
 * measured. The others count as USUAL_HEIGHT until they have been drawn.
 */
export class RowPlaces {
  private readonly heights = new SvelteMap<number, number>();
  private scrollTop = $state(0);
  private height = $state(0);
  private scroller: HTMLElement | undefined;

  /** The top of each row, followed by the bottom of the last. */
  readonly tops: number[] = $derived.by(() => {
    const tops = [0];
    for (const { id } of this.rows()) tops.push(tops.at(-1)! + (this.heights.get(id) ?? USUAL_HEIGHT));
    return tops;
  });

  readonly inView: number[] = $derived.by(() => {
    const first = Math.max(
      0,
      this.tops.findLastIndex((top) => top < this.scrollTop - SPARE_PIXELS),
    );
    const after = this.tops.findIndex((top) => top > this.scrollTop + this.height + SPARE_PIXELS);
    return Array.from(
      { length: (after < 0 ? this.tops.length - 1 : after) - first },
      (_, offset) => first + offset,
    );
  });

  constructor(private readonly rows: () => { id: number }[]) {}

  measure(id: number, height: number | null | undefined): void {
    if (height) this.heights.set(id, height);
  }

  readonly attach: Attachment<HTMLElement> = (scroller) => {
    this.scroller = scroller;
    const observer = new ResizeObserver(() => this.follow(scroller));
    observer.observe(scroller);
    scroller.addEventListener('scroll', () => this.follow(scroller), { passive: true });
    return () => observer.disconnect();
  };

  reveal(index: number): void {
    const { scroller, tops } = this;
    if (!scroller || index < 0) return;
    scroller.scrollTop = clamp(scroller.scrollTop, tops[index + 1] - scroller.clientHeight, tops[index]);
    this.follow(scroller);
  }

  private follow({ scrollTop, clientHeight }: HTMLElement): void {
    this.scrollTop = scrollTop;
    this.height = clientHeight;
  }
}

import type { Attachment } from 'svelte/attachments';
import type { TreeLayout } from '../../shared/textbook/code/tree-layout';
import { childrenOf, NONE } from '../../shared/textbook/code/code-tree';
import type { Highlight } from '../table/highlight.svelte';
import { indexAfterKey } from '../ui/keys';
import { leavesInOrder, place } from './scene';
import { ZOOM_STEP, type Viewport } from './viewport.svelte';

const PAN_STEP = 60;
const PAN_KEYS: Record<string, [number, number]> = {
  ArrowLeft: [PAN_STEP, 0],
  ArrowRight: [-PAN_STEP, 0],
  ArrowUp: [0, PAN_STEP],
  ArrowDown: [0, -PAN_STEP],
};
/** A pointer that moves more pixels than this is dragging. */
const LONGEST_CLICK = 4;
/** How many pixels from a leaf's dot the pointer may be, and still point at it. */
const DOT_REACH = 8;
/** Zooming by 0 fits the tree. */
const ZOOM_KEYS: Record<string, number> = { '+': ZOOM_STEP, '=': ZOOM_STEP, '-': 1 / ZOOM_STEP, '0': 0 };

/** Turns the pointer and the keyboard on a tree into pans, zooms, highlights and flips. */
export class TreeControls {
  /** The inner node that was clicked, or reached with Up. */
  chosen: number | null = $state(null);
  /** The inner node under the pointer, if it can be flipped. */
  hovered: number | null = $state(null);
  private readonly leaves: number[];
  /** How far the pointer has moved since it went down, which tells a click from a drag. */
  private dragged = 0;
  /** Where each finger, or the mouse with its button down, last was. */
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- nothing is drawn from it
  private readonly held = new Map<number, PointerEvent>();

  constructor(
    private readonly viewport: Viewport,
    private readonly layout: () => TreeLayout,
    private readonly highlight: () => Highlight,
    /** Returns undefined for a tree whose nodes cannot be flipped. */
    private readonly flipHandler: () => ((node: number) => void) | undefined,
  ) {
    this.leaves = $derived(leavesInOrder(layout()));
  }

  readonly attach: Attachment<SVGSVGElement> = (svg) => {
    const clear = (): void => void (this.highlight().row = this.hovered = null);
    svg.addEventListener('wheel', (event) => this.onWheel(event, svg), { passive: false });
    svg.addEventListener('pointerdown', (event) => {
      this.dragged = this.held.size > 0 ? Infinity : 0;
      this.held.set(event.pointerId, event);
      svg.setPointerCapture(event.pointerId);
    });
    svg.addEventListener('pointerup', (event) => {
      if (this.dragged <= LONGEST_CLICK) this.chosen = this.forkUnder(event, svg);
    });
    svg.addEventListener('lostpointercapture', ({ pointerId }) => this.held.delete(pointerId));
    svg.addEventListener('pointermove', (event) => this.onPointerMove(event, svg));
    svg.addEventListener('keydown', (event) => this.onKey(event));
    svg.addEventListener('focus', () => svg.matches(':focus-visible') && this.goToLeaf(0));
    svg.addEventListener('pointerleave', clear);
    svg.addEventListener('blur', clear);
  };

  private onWheel(event: WheelEvent, svg: SVGSVGElement): void {
    event.preventDefault();
    const { left, top } = svg.getBoundingClientRect();
    // A pinch arrives as a wheel with Ctrl held, in much smaller steps.
    const factor = Math.exp(-event.deltaY / (event.ctrlKey ? 100 : 400));
    if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) this.viewport.pan(-event.deltaX, 0);
    else this.viewport.zoom(factor, event.clientX - left, event.clientY - top);
  }

  private onPointerMove(event: PointerEvent, svg: SVGSVGElement): void {
    const last = this.held.get(event.pointerId);
    if (last) return this.onDrag(last, event, svg);
    this.hovered = this.forkUnder(event, svg);
    const row = (event.target as Element).closest<SVGElement>('[data-row]')?.dataset.row;
    this.highlight().row = row === undefined ? this.nearestRow(event, svg) : Number(row);
  }

  /** One pointer pans. With two, the picture also grows as they move apart. */
  private onDrag(last: PointerEvent, event: PointerEvent, svg: SVGSVGElement): void {
    const right = event.clientX - last.clientX;
    const down = event.clientY - last.clientY;
    const other = [...this.held.values()].find(({ pointerId }) => pointerId !== event.pointerId);
    this.held.set(event.pointerId, event);
    this.dragged += Math.hypot(right, down);
    if (!other) return void (this.dragged > LONGEST_CLICK && this.viewport.pan(right, down));
    const spread = ({ clientX, clientY }: PointerEvent): number =>
      Math.hypot(clientX - other.clientX, clientY - other.clientY) || 1;
    const { left, top } = svg.getBoundingClientRect();
    this.viewport.zoom(spread(event) / spread(last), other.clientX - left, other.clientY - top);
  }

  private forkUnder(event: PointerEvent, svg: SVGSVGElement): number | null {
    if (!this.flipHandler()) return null;
    const { left, top } = svg.getBoundingClientRect();
    const layout = this.layout();
    const node = layout.rowAtNode.findIndex((row, node) => {
      if (row !== NONE) return false;
      const { x, y, radius } = place(layout, this.viewport, node);
      return Math.hypot(event.clientX - left - x, event.clientY - top - y) <= Math.max(radius + 2, 6);
    });
    return node >= 0 && childrenOf(layout, node).length === 2 ? node : null;
  }

  /** Up climbs from the leaf in focus, and Enter flips the node that it has reached. False for any other key. */
  private onFlipKey({ key, shiftKey }: KeyboardEvent, leaf: number | undefined): boolean {
    const flip = this.flipHandler();
    if (!flip || shiftKey) return false;
    const { children, radix } = this.layout();
    if (key === 'ArrowUp') {
      const edge = children.indexOf(this.chosen ?? leaf ?? 0);
      this.chosen = edge < 0 ? 0 : Math.floor(edge / radix);
      this.viewport.reveal(this.chosen);
    } else if (key === 'Enter' && this.chosen !== null) flip(this.chosen);
    else this.chosen = null;
    return this.chosen !== null;
  }

  /** A leaf that is drawn as a dot has no element to point at. */
  private nearestRow(event: PointerEvent, svg: SVGSVGElement): number | null {
    const { left, top } = svg.getBoundingClientRect();
    const { x, y, across, down } = this.viewport.camera;
    const layout = this.layout();
    const pointX = event.clientX - left - x;
    const pointY = event.clientY - top - y;
    let nearest: number | null = null;
    let least = DOT_REACH;
    for (const leaf of this.leaves) {
      const distance =
        Math.abs(layout.x[leaf] * across - pointX) + Math.abs(layout.depth[leaf] * down - pointY);
      if (distance < least) {
        nearest = layout.rowAtNode[leaf];
        least = distance;
      }
    }
    return nearest;
  }

  private onKey(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const current = this.leaves.findIndex((leaf) => this.layout().rowAtNode[leaf] === this.highlight().row);
    if (this.onFlipKey(event, this.leaves[current])) return event.preventDefault();
    const next = indexAfterKey(event.key, current, this.leaves.length, { sideways: true });
    if (event.key in ZOOM_KEYS) {
      this.viewport.zoom(ZOOM_KEYS[event.key]);
      if (current >= 0) this.goToLeaf(current);
    } else if (event.shiftKey && event.key in PAN_KEYS) this.viewport.pan(...PAN_KEYS[event.key]);
    else if (next !== null) this.goToLeaf(next);
    else return;
    event.preventDefault();
  }

  private goToLeaf(index: number): void {
    this.highlight().row = this.layout().rowAtNode[this.leaves[index]];
    this.viewport.reveal(this.leaves[index]);
  }
}

import { cubicOut } from 'svelte/easing';
import { prefersReducedMotion, Tween } from 'svelte/motion';
import { edges, pathsOf } from '../../shared/textbook/code/code-tree';
import type { CodeView } from '../../shared/views/code-view';
import { place } from './scene';
import { fittedView, type Viewport } from './viewport.svelte';

interface Point {
  x: number;
  y: number;
}

/** With more nodes than this, the eye cannot follow them, and moving them all would cost frames. */
const MOST_NODES = 80;
const MILLISECONDS = 280;
const STILL: Point = { x: 0, y: 0 };

/** A leaf is known from one tree to the next by its symbol, and any other node by its path. */
const keysOf = ({ tree, rows }: CodeView): string[] =>
  pathsOf(tree).map((path, node) =>
    rows[tree.rowAtNode[node]] ? `=${rows[tree.rowAtNode[node]].symbol}` : path,
  );

/** Moves the nodes of a small tree from where the last tree had them to their own places. */
export class Glide {
  /** For each node, how far from its place it started. */
  private starts: Point[] = $state.raw([]);
  private readonly left = new Tween(0, { easing: cubicOut });
  private last: CodeView | null = null;

  /** How far the node still is from its place. */
  lag(node: number): Point {
    const { x, y } = this.starts[node] ?? STILL;
    return { x: x * this.left.current, y: y * this.left.current };
  }

  follow(code: CodeView, { width, height, isFitted }: Viewport): void {
    const { last } = this;
    this.last = code;
    const areSmall = [code, last].every((one) => one && one.tree.rowAtNode.length <= MOST_NODES);
    if (!last || !areSmall || !isFitted || prefersReducedMotion.current) return void (this.starts = []);

    const [before, after] = [last, code].map(({ tree }) => fittedView(tree, width, height));
    const wasAt: Record<string, Point> = {};
    keysOf(last).forEach((key, node) => {
      const [{ x, y }, lag] = [place(last.tree, before, node), this.lag(node)];
      wasAt[key] = { x: x + lag.x, y: y + lag.y };
    });
    const from = keysOf(code).map((key) => wasAt[key]);
    // A new node grows out of its parent.
    for (const { parent, child } of edges(code.tree)) from[child] ??= from[parent];
    this.starts = from.map(({ x, y }, node) => {
      const to = place(code.tree, after, node);
      return { x: x - to.x, y: y - to.y };
    });
    void this.left.set(1, { duration: 0 });
    void this.left.set(0, { duration: MILLISECONDS });
  }
}

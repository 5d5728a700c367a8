/** The content of the not-yet-seen leaf. It is negative like any leaf's, and is the complement of no row. */
const NOT_YET_SEEN = -(2 ** 30);

/** A tree as plain data, from which it can be rebuilt. */
export interface TreeState {
  weights: number[];
  /** By place: for an inner node the number k of its pair of children, and for a leaf `~row`. */
  contents: number[];
}

export interface Move {
  kind: 'swap' | 'slide';
  from: number;
  to: number;
}

/**
 * The tree of an adaptive code, stored as a list of places with the root at place 0. Between updates, weights never
 * rise along the list. Places 2k + 1 and 2k + 2 are the siblings of pair k, and are reached by the bits 1 and 0. The
 * not-yet-seen leaf is always last.
 *
 * A node names its children by their pair, so moving it to another place takes its whole subtree along.
 */
export class AdaptiveTree {
  readonly weights: number[];
  private readonly contents: number[];
  /** By pair, the place of its parent. */
  private readonly parents: number[] = [];
  /** By row, the place of its leaf. */
  readonly leaves: number[] = [];
  onMove: ((move: Move) => void) | null = null;

  constructor({ weights, contents }: TreeState = { weights: [0], contents: [NOT_YET_SEEN] }) {
    this.weights = [...weights];
    this.contents = [...contents];
    contents.forEach((_, place) => this.link(place));
  }

  get state(): TreeState {
    return { weights: [...this.weights], contents: [...this.contents] };
  }

  get notYetSeen(): number {
    return this.contents.length - 1;
  }

  isLeaf(place: number): boolean {
    return this.contents[place] < 0;
  }

  rowAt(place: number): number {
    return ~this.contents[place];
  }

  parentOf(place: number): number {
    return this.parents[(place - 1) >> 1];
  }

  childOf(place: number, bit: number): number {
    return 2 * this.contents[place] + 2 - bit;
  }

  pathTo(place: number): string {
    let path = '';
    for (let at = place; at > 0; at = this.parentOf(at)) path = (at & 1) + path;
    return path;
  }

  /** Splits the not-yet-seen leaf into a new one and a leaf of weight 0 for the row. Returns the node above them. */
  split(row: number): number {
    const above = this.notYetSeen;
    this.contents[above] = this.parents.length;
    this.contents.push(~row, NOT_YET_SEEN);
    this.weights.push(0, 0);
    this.link(above);
    this.link(above + 1);
    return above;
  }

  /** The first place that passes the test. The places from there to `last` must all pass it, and no earlier one may. */
  firstOfRun(last: number, test: (place: number) => boolean): number {
    if (last === 0 || !test(last - 1)) return last;
    let low = 0;
    let high = last - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (test(middle)) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  /** Exchanges two subtrees, and returns where the first now is. */
  swap(from: number, to: number): number {
    if (from === to) return to;
    this.exchange(from, to);
    this.onMove?.({ kind: 'swap', from, to });
    return to;
  }

  /** Moves a subtree up to an earlier place, and those that it passes one place down. */
  slide(from: number, to: number): void {
    for (let place = from; place > to; place--) this.exchange(place, place - 1);
    if (from !== to) this.onMove?.({ kind: 'slide', from, to });
  }

  private exchange(from: number, to: number): void {
    const { weights, contents } = this;
    const weight = weights[from];
    const content = contents[from];
    weights[from] = weights[to];
    contents[from] = contents[to];
    weights[to] = weight;
    contents[to] = content;
    this.link(from);
    this.link(to);
  }

  private link(place: number): void {
    const content = this.contents[place];
    if (content >= 0) this.parents[content] = place;
    else if (content !== NOT_YET_SEEN) this.leaves[~content] = place;
  }
}

// The tree of an adaptive code, as a list of places from the root down. Weights never rise along it, and places
// 2k + 1 and 2k + 2 are siblings: the first is the right one. The not-yet-seen leaf is always last.

const NOT_YET_SEEN = -(2 ** 30);

/** All that makes a tree, as plain data. */
export interface TreeState {
  weights: number[];
  /** For an inner node, which pair its children are. For a leaf, the complement of its row. */
  holds: number[];
}

export interface Move {
  kind: 'swap' | 'slide';
  from: number;
  to: number;
}

export class AdaptiveTree {
  readonly weights: number[];
  private readonly holds: number[];
  /** The place above each pair, and the place of each row's leaf. */
  private readonly parents: number[] = [];
  readonly leaves: number[] = [];
  onMove: ((move: Move) => void) | null = null;

  constructor({ weights, holds }: TreeState = { weights: [0], holds: [NOT_YET_SEEN] }) {
    this.weights = [...weights];
    this.holds = [...holds];
    holds.forEach((_, place) => this.link(place));
  }

  get state(): TreeState {
    return { weights: [...this.weights], holds: [...this.holds] };
  }

  get notYetSeen(): number {
    return this.holds.length - 1;
  }

  isLeaf(place: number): boolean {
    return this.holds[place] < 0;
  }

  rowAt(place: number): number {
    return ~this.holds[place];
  }

  parentOf(place: number): number {
    return this.parents[(place - 1) >> 1];
  }

  childOf(place: number, bit: number): number {
    return 2 * this.holds[place] + 2 - bit;
  }

  pathTo(place: number): string {
    let path = '';
    for (let at = place; at > 0; at = this.parentOf(at)) path = (at & 1) + path;
    return path;
  }

  /** Splits the not-yet-seen leaf into a new one and a leaf of weight 0 for the row. Returns the node above them. */
  split(row: number): number {
    const above = this.notYetSeen;
    this.holds[above] = this.parents.length;
    this.holds.push(~row, NOT_YET_SEEN);
    this.weights.push(0, 0);
    this.link(above);
    this.link(above + 1);
    return above;
  }

  /** The first place of the run that ends at `last`, of which every place passes the test and no earlier one does. */
  firstOfRun(last: number, test: (place: number) => boolean): number {
    if (last === 0 || !test(last - 1)) return last;
    let [low, high] = [0, last - 1];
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
    const { weights, holds } = this;
    const [weight, held] = [weights[from], holds[from]];
    weights[from] = weights[to];
    holds[from] = holds[to];
    weights[to] = weight;
    holds[to] = held;
    this.link(from);
    this.link(to);
  }

  private link(place: number): void {
    const held = this.holds[place];
    if (held >= 0) this.parents[held] = place;
    else if (held !== NOT_YET_SEEN) this.leaves[~held] = place;
  }
}

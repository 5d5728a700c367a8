import { lengthsOf } from '../textbook/code/code';
import type { ForestPicture } from '../textbook/steps/steps';
import { describeObjection, nameTree, type NamedTree } from '../textbook/check/objection';
import { symbolName } from '../textbook/symbols/symbol-names';
import { weightLabel, type Weights } from '../textbook/symbols/weights';
import { weightsOf, type Question } from './question';

/** The tree that gets 0, and the one that gets 1. The symbols are the first nodes, and each merge makes the next. */
export type Merge = [zero: number, one: number];

/**
 * The trees that a student has built so far. It starts with one leaf for each symbol, and is whole when one tree is
 * left. Nodes are numbered as in `Merge`, and `weights.values` has an entry for every node, not only for the leaves.
 *
 * A forest never changes: `with` makes the next one. Any two roots may be merged, and `objectionTo` says whether
 * Huffman's algorithm would have merged them.
 */
export class Forest {
  /** A merged tree takes the place of its earlier part. They are not sorted, since finding the lightest is the task. */
  readonly roots: number[];
  readonly weights: Weights;
  private readonly symbols: string[];

  /** Throws a RangeError if a merge is not of two trees in the queue. */
  constructor(
    private readonly question: Question,
    readonly merges: Merge[],
  ) {
    this.symbols = question.symbols;
    this.weights = weightsOf(question);
    this.roots = [...this.symbols.keys()];
    const { values } = this.weights;
    for (const [zero, one] of merges) {
      const places = [zero, one].map((node) => this.roots.indexOf(node));
      if (zero === one || places.includes(-1)) throw new RangeError('A merge takes two trees of the queue.');
      this.roots[Math.min(...places)] = values.push(values[zero] + values[one]) - 1;
      this.roots.splice(Math.max(...places), 1);
    }
  }

  get isWhole(): boolean {
    return this.roots.length === 1;
  }

  with(merge: Merge): Forest {
    return new Forest(this.question, [...this.merges, merge]);
  }

  weightOf(node: number): string {
    return weightLabel(this.weights.values[node], this.weights);
  }

  nameOf(node: number): string {
    return nameTree([...this.pathsUnder(node).keys()].map((row) => this.symbols[row]));
  }

  /** The trees of the queue, lightest first. */
  byWeight(): number[] {
    const { values } = this.weights;
    return this.roots.toSorted((a, b) => (values[a] === values[b] ? a - b : values[a] < values[b] ? -1 : 1));
  }

  /** Why the algorithm would not make this merge, or null if it might under some way of breaking ties. */
  objectionTo(merge: Merge): string | null {
    const { values } = this.weights;
    const heavier = values[merge[0]] > values[merge[1]] ? merge[0] : merge[1];
    const passed = this.byWeight().find((node) => !merge.includes(node));
    if (passed === undefined || values[passed] >= values[heavier]) return null;
    const named = (node: number): NamedTree => ({ name: this.nameOf(node), weight: this.weightOf(node) });
    return describeObjection(named(heavier), named(passed));
  }

  /** The first merge that Huffman would not have made, counted from 0, or -1. */
  firstWrongMerge(): number {
    return this.merges.findIndex((merge, at) =>
      new Forest(this.question, this.merges.slice(0, at)).objectionTo(merge),
    );
  }

  /** The forest must be whole. */
  codes(): string[] {
    const paths = this.pathsUnder(this.roots[0]);
    return this.symbols.map((_, row) => paths.get(row)!);
  }

  picture(): ForestPicture {
    const { symbols, merges, roots } = this;
    return {
      kind: 'forest',
      roots,
      lit: [],
      node: (node) => ({
        name: node < symbols.length ? symbolName(symbols[node]) : null,
        weight: this.weightOf(node),
        children: node < symbols.length ? [] : merges[node - symbols.length],
      }),
    };
  }

  private pathsUnder(node: number, path = '', paths = new Map<number, string>()): Map<number, string> {
    if (node < this.symbols.length) return paths.set(node, path);
    this.merges[node - this.symbols.length].forEach((child, bit) =>
      this.pathsUnder(child, path + bit, paths),
    );
    return paths;
  }
}

/** Every set of code lengths that some way of breaking ties gives. It tries them all, so it is for a few symbols. */
export function tiedLengths(question: Question): number[][] {
  const found = new Map<string, number[]>();
  const grow = (forest: Forest): void => {
    if (forest.isWhole) {
      const lengths = lengthsOf(forest.codes());
      return void found.set(lengths.join(), lengths);
    }
    for (const zero of forest.roots)
      for (const one of forest.roots)
        if (zero < one && !forest.objectionTo([zero, one])) grow(forest.with([zero, one]));
  };
  grow(new Forest(question, []));
  return [...found.values()];
}

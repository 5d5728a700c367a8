// Rebuilds a given tree from the bottom, to find where Huffman's algorithm would have gone another way.
import TinyQueue from 'tinyqueue';
import { listOf } from '../../units';
import { placeholdersFor } from '../algorithms/huffman/merge-tree';
import { buildCodeTree, childrenOf, NONE, pathsOf } from '../code/code-tree';
import { PLACEHOLDER } from '../symbols/symbol-names';
import { sum, weightLabel, type Weights } from '../symbols/weights';
import { freeBranches } from './free-branches';
import { describeObjection, nameTree, type NamedTree } from './objection';
import type { Departure } from './verdict';

/** A prefix-free code, with a weight for each of its symbols. */
interface WeighedCode {
  symbols: string[];
  codes: string[];
  weights: Weights;
  radix: number;
}

/**
 * Of the merges whose children exist already, the lightest is replayed next. If the algorithm could make any of them
 * it could make that one, and making it never spoils another, so there is no need to try other orders.
 */
function findWrongMerge({ symbols, codes, weights, radix }: WeighedCode, free: string[]): Departure | null {
  const tree = buildCodeTree([...codes, ...free], radix);
  const nodes = [...tree.rowAtNode.keys()];
  const children = nodes.map((node) => childrenOf(tree, node));
  const parents = nodes.map(() => NONE);
  const totals = nodes.map((node) => weights.values[tree.rowAtNode[node]] ?? 0n);
  for (const node of nodes.toReversed()) {
    for (const child of children[node]) parents[child] = node;
    totals[node] += sum(children[node].map((child) => totals[child]));
  }
  const leavesUnder = (node: number): string[] =>
    children[node].length === 0
      ? [symbols[tree.rowAtNode[node]] ?? PLACEHOLDER]
      : children[node].flatMap(leavesUnder);
  const named = (node: number): NamedTree => ({
    name: nameTree(leavesUnder(node)),
    weight: weightLabel(totals[node], weights),
  });

  const byWeight = (a: number, b: number): number =>
    totals[a] === totals[b] ? a - b : totals[a] < totals[b] ? -1 : 1;
  const queue = new TinyQueue<number>([], byWeight);
  const ready = new TinyQueue<number>([], byWeight);
  const childrenAwaited = children.map(({ length }) => length);
  const taken = new Set<number>();
  function enqueue(node: number): void {
    queue.push(node);
    if (node !== 0 && --childrenAwaited[parents[node]] === 0) ready.push(parents[node]);
  }
  nodes.filter((node) => children[node].length === 0).forEach(enqueue);

  for (let count = 1; ready.length > 0; count++) {
    const merge = ready.pop()!;
    for (const child of children[merge]) taken.add(child);
    while (taken.has(queue.peek() ?? NONE)) queue.pop();
    const passedOver = queue.peek();
    const heaviest = children[merge].toSorted(byWeight).at(-1)!;
    if (passedOver !== undefined && totals[passedOver] < totals[heaviest]) {
      const joined = listOf(children[merge].map((child) => named(child).name));
      const objection = describeObjection(named(heaviest), named(passedOver));
      return {
        path: pathsOf(tree)[merge],
        sentence: `Merge ${count} joins ${joined}, which are not the lightest ${radix === 2 ? 'two' : radix}: ${objection}`,
      };
    }
    enqueue(merge);
  }
  return null;
}

/** Null if some run of the algorithm gives this tree. */
export function findDeparture(code: WeighedCode): Departure | null {
  const { codes, radix } = code;
  // A lone symbol hangs from one branch of the root, and leaves the others free.
  const allowed = codes.length === 1 ? radix - 1 : placeholdersFor(codes.length, radix);
  const free = freeBranches(codes, radix, allowed + 1);
  if (free.length <= allowed) return findWrongMerge(code, free);
  const [shortest] = free.toSorted((a, b) => a.length - b.length);
  return {
    path: shortest.slice(0, -1),
    sentence: `No symbol that occurs has a code that starts with ${shortest}, and Huffman wastes no such branch.`,
  };
}

// Vitter's algorithm Λ. Among nodes of one weight it keeps the leaves after the inner nodes, which keeps the tree shallow.
import type { AdaptiveTree } from './tree';
import type { AdaptiveAlgorithm } from '../algorithm';

/** Moves a node ahead of those that its new weight outranks. Returns the next node to gain weight. */
function slideAndIncrement(tree: AdaptiveTree, start: number): number {
  const { weights } = tree;
  const isLeaf = tree.isLeaf(start);
  const formerParent = tree.parentOf(start);
  // A leaf passes the inner nodes of its weight, and an inner node the leaves of the next weight.
  const passed = weights[start] + Number(!isLeaf);
  let place = start;
  while (place > 1 && weights[place - 1] === passed && tree.isLeaf(place - 1) !== isLeaf) place--;
  tree.slide(start, place);
  weights[place]++;
  return isLeaf ? tree.parentOf(place) : formerParent;
}

export const VITTER: AdaptiveAlgorithm = {
  kind: 'adaptive',
  title: 'Adaptive, Vitter',
  order:
    'no node outweighs one with a higher number, and among equal weights the leaves have the lower numbers',
  update(tree, row) {
    const { weights } = tree;
    if (row === tree.leaves.length) tree.split(row);
    const weight = weights[tree.leaves[row]];
    const leaf = tree.swap(
      tree.leaves[row],
      tree.firstOfRun(tree.leaves[row], (other) => weights[other] === weight && tree.isLeaf(other)),
    );
    // The sibling of the not-yet-seen leaf would slide past its own parent, so it waits until that has moved on.
    const waits = leaf === tree.notYetSeen - 1;
    for (let place = waits ? tree.parentOf(leaf) : leaf; place > 0;) place = slideAndIncrement(tree, place);
    weights[0]++;
    if (waits) slideAndIncrement(tree, tree.leaves[row]);
  },
};

// The algorithm of Faller, Gallager and Knuth. Before a node gains weight it trades places with the first of its weight.
import type { AdaptiveAlgorithm } from '../algorithm';

export const FGK: AdaptiveAlgorithm = {
  kind: 'adaptive',
  title: 'Adaptive, FGK',
  order: 'no node outweighs one with a higher number',
  update(tree, row) {
    const { weights } = tree;
    if (row === tree.leaves.length) tree.split(row);
    for (let place = tree.leaves[row]; ; place = tree.parentOf(place)) {
      const weight = weights[place];
      const first = tree.firstOfRun(place, (other) => weights[other] === weight);
      // The sibling of the not-yet-seen leaf weighs as much as its parent, and must first get out from under it.
      if (place > 0 && first === tree.parentOf(place)) place = tree.swap(place, first + 1);
      if (place > 0 && first !== tree.parentOf(place)) place = tree.swap(place, first);
      weights[place]++;
      if (place === 0) return;
    }
  },
};

// Replays a build: step 0 counts, step 1 queues, each merge takes two steps, and the last has the one tree.
import { formatCount, listOf, plural } from '../../../units';
import type { Chapter, ForestPicture, Opening, Step, StepRow } from '../../steps/steps';
import { isolated, PLACEHOLDER, quotedName } from '../../symbols/symbol-names';
import type { MergeTree } from './merge-tree';

/**
 * A `MergeTree` as the steps need it. Its nodes are numbered in the same way, and its weights are already written
 * out.
 */
export interface MergeRecord extends Pick<MergeTree, 'arity' | 'leafCount'> {
  taken: Int32Array;
  /** For each merge, whether the first node that it takes gets the highest digit. */
  mirrored: boolean[];
  /** For each merge, whether the first node that it leaves in the queue weighs the same as the last that it takes. */
  tied: boolean[];
  weightLabels: string[];
  /** False for the preset whose queue is never sorted. */
  isSorted: boolean;
}

const NAMED_LEAVES = 4;
const NUMBER_WORDS = ['', '', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine', 'ten'];

export function nodeReader(
  { arity, leafCount, taken, mirrored, weightLabels }: MergeRecord,
  rows: Pick<StepRow, 'name'>[],
): ForestPicture['node'] {
  return (index) => {
    const merge = index - leafCount;
    const children = merge < 0 ? [] : [...taken.subarray(arity * merge, arity * (merge + 1))];
    return {
      name: merge < 0 ? (rows[index]?.name ?? PLACEHOLDER) : null,
      weight: weightLabels[index],
      children: mirrored[merge] ? children.reverse() : children,
    };
  };
}

export const mergeCountOf = ({ leafCount, arity }: MergeRecord): number => (leafCount - 1) / (arity - 1);

/**
 * The queue after this many merges. It is the nodes that exist by then and are not yet taken, in the order of
 * `taken`.
 */
export function queueAfter({ taken, arity, leafCount }: MergeRecord, merges: number): number[] {
  return [...taken.subarray(arity * merges).filter((root) => root < leafCount + merges)];
}

/** A leaf by its symbol, and a tree by its first few: {e h p r …}. With its weight. */
function describeTree(node: ForestPicture['node'], rows: Pick<StepRow, 'symbol'>[], root: number): string {
  const { name, weight } = node(root);
  if (name !== null) return `${root < rows.length ? quotedName(rows[root].symbol) : name} (${weight})`;
  const names: string[] = [];
  const pending = [root];
  while (pending.length > 0 && names.length < NAMED_LEAVES) {
    const next = node(pending.pop()!);
    if (next.name !== null) names.push(isolated(next.name));
    pending.push(...next.children.toReversed());
  }
  // Spaces alone would not show where a name of several words ends.
  const separator = names.some((leaf) => leaf.includes(' ')) ? ', ' : ' ';
  return `{${names.join(separator)}${pending.length > 0 ? ' …' : ''}} (${weight})`;
}

export function mergeChapter(record: MergeRecord, rows: StepRow[], opening: Opening): Chapter {
  const { arity, leafCount, weightLabels, isSorted } = record;
  const mergeCount = mergeCountOf(record);
  const node = nodeReader(record, rows);
  const name = (root: number): string => describeTree(node, rows, root);
  const placeholders = leafCount - rows.length;

  function describeStep(step: number, merges: number, queue: number[]): [sentence: string, lit: number[]] {
    if (step === 2 * mergeCount + 2) {
      const alone = `One symbol leaves nothing to merge. It still needs a ${arity === 2 ? 'bit' : 'digit'}, so its code is ${rows[0].code}.`;
      return [
        rows.length === 1 ? alone : 'One tree is left. The rarer a symbol is, the deeper its leaf.',
        [],
      ];
    }
    if (step === 1) {
      const order = isSorted
        ? 'in a priority queue, lightest first'
        : 'in a plain queue, which this preset never sorts again';
      const added = ` Add ${plural(placeholders, 'placeholder')} ${PLACEHOLDER} of weight 0, so that every merge has ${arity} trees to take and no short code is wasted.`;
      return [`Make a one-leaf tree of each, and put them ${order}.${placeholders > 0 ? added : ''}`, []];
    }
    if (step % 2 === 0) {
      const lit = queue.slice(0, arity);
      const isTie = isSorted && record.tied[merges];
      const which = isSorted ? `${NUMBER_WORDS[arity]} lightest` : 'front two';
      return [
        `Take the ${which}: ${listOf(lit.map(name))}.${isTie ? ' The next weighs the same, so the tie rule decided.' : ''}`,
        lit,
      ];
    }
    const parent = leafCount + merges - 1;
    const place =
      queue.length === 1
        ? ''
        : ` It joins the queue ${isSorted ? `in place ${formatCount(queue.indexOf(parent) + 1)}` : 'at the back'}.`;
    const digits = listOf(node(parent).children.map((child, digit) => `${name(child)} gets ${digit}`));
    return [`Merge them into a tree of weight ${weightLabels[parent]}: ${digits}.${place}`, [parent]];
  }

  function step(index: number): Step {
    if (index === 0) return { ...opening, picture: { kind: 'weights', labels: weightLabels } };
    const merges = Math.min((index - 1) >> 1, mergeCount);
    const roots = queueAfter(record, merges);
    const [sentence, lit] = describeStep(index, merges, roots);
    return {
      caption: isSorted ? 'Priority queue, lightest first' : 'Queue, never sorted',
      sentence,
      picture: { kind: 'forest', roots, lit, node },
    };
  }
  return { title: 'Build the tree', length: 2 * mergeCount + 3, step };
}

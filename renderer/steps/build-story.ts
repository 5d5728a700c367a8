// Replays a build: step 0 counts, step 1 queues, each merge takes two steps, and the last reads the codes.
import { isolated, quotedName } from '../../shared/textbook/symbol-names';
import { formatCount, plural } from '../../shared/units';
import type { CodeRow } from '../../shared/views/code-view';
import type { BuildRecord } from '../../shared/views/text-view';

export interface BuildStep {
  /** Roots, in the order in which they will leave. Null while the symbols are being counted. */
  queue: number[] | null;
  lit: number[];
  sentence: string;
}

const NAMED_LEAVES = 4;

export function lastStep(rows: CodeRow[]): number {
  return 2 * rows.length;
}

/** A merged node's children: the one under bit 0, then the one under bit 1. */
export function childrenOf({ taken, firstBit }: BuildRecord, node: number): number[] {
  const merge = node - Math.ceil(taken.length / 2);
  return merge < 0 ? [] : [taken[2 * merge + firstBit], taken[2 * merge + 1 - firstBit]];
}

/** A leaf by its symbol, and a tree by its first few: {e h p r …}. */
function describeTree(rows: CodeRow[], build: BuildRecord, root: number): string {
  if (root < rows.length) return quotedName(rows[root].symbol);
  const names: string[] = [];
  const pending = [root];
  while (pending.length > 0 && names.length < NAMED_LEAVES) {
    const node = pending.pop()!;
    if (node < rows.length) names.push(isolated(rows[node].name));
    else pending.push(...childrenOf(build, node).reverse());
  }
  // Spaces alone would not show where a name of several words ends.
  const separator = names.some((name) => name.includes(' ')) ? ', ' : ' ';
  return `{${names.join(separator)}${pending.length > 0 ? ' …' : ''}}`;
}

function closingSentence(rows: CodeRow[], { reshaped }: BuildRecord): string {
  if (rows.length === 1)
    return `One symbol leaves nothing to merge. It still needs a bit, so its code is ${rows[0].code}.`;
  if (reshaped === 'limited')
    return 'One tree is left, but it is deeper than the limit. Package-merge finds the cheapest lengths within it: see Tree.';
  if (reshaped === 'canonical')
    return 'One tree is left. Its depths are the code lengths, and canonical codes of those lengths are given out in order: see Tree.';
  return `One tree is left. A symbol's code is the bits from the root to its leaf: ${quotedName(rows[0].symbol)} is ${rows[0].code}.`;
}

export function tellStep(rows: CodeRow[], build: BuildRecord, isCounted: boolean, step: number): BuildStep {
  const { taken, weightLabels, isSorted } = build;
  if (step === 0) {
    const total = plural(
      rows.reduce((sum, row) => sum + row.count, 0),
      'symbol',
    );
    const distinct = formatCount(rows.length);
    const sentence = isCounted
      ? `Count how often each symbol occurs. The text has ${total}, ${distinct} of them distinct.`
      : `Start from the weight of each symbol. There are ${distinct}.`;
    return { queue: null, lit: [], sentence };
  }

  // Whatever is in the queue leaves it in queue order, so the record of leaving gives every queue.
  const merges = Math.min((step - 1) >> 1, rows.length - 1);
  const queue = [...taken.subarray(2 * merges).filter((node) => node < rows.length + merges)];
  const name = (node: number): string => `${describeTree(rows, build, node)} (${weightLabels[node]})`;
  if (step === lastStep(rows)) return { queue, lit: [], sentence: closingSentence(rows, build) };
  if (step === 1) {
    const order = isSorted
      ? 'in a priority queue, lightest first'
      : 'in a plain queue, which this preset never sorts again';
    return { queue, lit: [], sentence: `Make a one-leaf tree of each symbol, and put them ${order}.` };
  }
  if (step % 2 === 0) {
    const [first, second, third] = queue;
    const isTie =
      isSorted && weightLabels[second] === weightLabels[third] && !weightLabels[second].startsWith('≈');
    const sentence = `Take the ${isSorted ? 'two lightest' : 'front two'}: ${name(first)} and ${name(second)}.`;
    return {
      queue,
      lit: [first, second],
      sentence: sentence + (isTie ? ' The next weighs the same, so the tie rule decided.' : ''),
    };
  }
  const parent = rows.length + merges - 1;
  const [zero, one] = childrenOf(build, parent);
  const place =
    queue.length === 1
      ? ''
      : isSorted
        ? ` It joins the queue in place ${formatCount(queue.indexOf(parent) + 1)}.`
        : ' It joins the queue at the back.';
  return {
    queue,
    lit: [parent],
    sentence: `Merge them into a tree of weight ${weightLabels[parent]}: ${name(zero)} gets 0 and ${name(one)} gets 1.${place}`,
  };
}

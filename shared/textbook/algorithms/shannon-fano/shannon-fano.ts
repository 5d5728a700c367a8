// Fano's method: list the symbols heaviest first, cut the list where its halves weigh most alike, and go on in both.
import type { FixedAlgorithm } from '../algorithm';
import { expectShortEnough } from '../../limits';
import { weightLabel } from '../../symbols/weights';
import { splitChapter, type SplitRecord } from './split-steps';

interface Split {
  from: number;
  at: number;
  to: number;
  depth: number;
}

/** `sums` are the running totals of the sorted weights. Of two cuts that are equally good, the first is taken. */
function bestCut(sums: bigint[], from: number, to: number): number {
  if (sums[from] === sums[to]) return (from + to) >> 1;
  const excess = (at: number): bigint => 2n * sums[at] - sums[from] - sums[to];
  let at = from + 1;
  while (at < to - 1 && excess(at) < 0n && excess(at + 1) < -excess(at)) at++;
  return at;
}

export const SHANNON_FANO: FixedAlgorithm<SplitRecord> = {
  kind: 'fixed',
  title: 'Shannon–Fano',
  options: [],
  isOptimal: false,
  build({ weights }, { swap }) {
    const { values } = weights;
    const order = [...values.keys()].sort((a, b) =>
      values[a] === values[b] ? 0 : values[a] > values[b] ? -1 : 1,
    );
    const sums = [0n];
    for (const row of order) sums.push(sums[sums.length - 1] + values[row]);
    const paths = new Array<string>(values.length);
    const splits: Split[] = [];
    const pending: [from: number, to: number, path: string][] =
      values.length > 0 ? [[0, values.length, '']] : [];
    while (pending.length > 0) {
      const [from, to, path] = pending.pop()!;
      if (to - from === 1) {
        paths[order[from]] = expectShortEnough(path || '0');
        continue;
      }
      const at = bestCut(sums, from, to);
      splits.push({ from, at, to, depth: path.length });
      pending.push([at, to, `${path}1`], [from, at, `${path}0`]);
    }
    const weigh = (from: number, to: number): string => weightLabel(sums[to] - sums[from], weights);
    return {
      depths: paths.map((path) => path.length),
      paths: () => paths,
      limited: null,
      record: (flippedCodes) => ({
        order,
        splits: splits.map(({ from, at, to, depth }) => ({
          from,
          at,
          to,
          upperBit: Number(flippedCodes?.[order[from]][depth] ?? swap),
          above: weigh(from, at),
          below: weigh(at, to),
        })),
      }),
    };
  },
  chapter: splitChapter,
};

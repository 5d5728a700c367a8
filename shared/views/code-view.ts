// A code as the window's table and tree show it, whether it came from Text or from a file.
import { clashingRows } from '../textbook/code/code-tree';
import { shares } from '../textbook/figures/statistics';
import { symbolName } from '../textbook/symbols/symbol-names';
import { layOutTree, type DrawableCode, type TreeLayout } from '../textbook/code/tree-layout';
import { weightText, writtenWeight, type Weights } from '../textbook/symbols/weights';

export interface CodeRow {
  symbol: string;
  name: string;
  /** Exact, and empty without weights. */
  weight: string;
  /** The weight as it is shown: a percentage if the weights were given as such. */
  writtenWeight: string;
  share: number;
  /** In the text that the code was built from, or else in the message. */
  count: number;
  code: string;
  /** Its code is the start of another, or starts with one. */
  isClashing: boolean;
  /** The end symbol, which is in the bits but not in the text. */
  isEnd?: boolean;
  /** What a symbol of some file format stands for. */
  meaning?: string;
}

export interface CodeView {
  rows: CodeRow[];
  tree: TreeLayout;
  /** What is written beside some nodes, and which are ringed. */
  tags?: Record<number, string>;
  marked?: number[];
}

export function viewCode(
  code: DrawableCode & { symbols: string[]; end?: number | null },
  weights: Weights | null,
  counts: ArrayLike<number>,
): CodeView {
  const { symbols, codes, end } = code;
  const fractions = weights && shares(weights);
  const tree = layOutTree(code, weights);
  const clashing = clashingRows(tree, codes);
  const rows = symbols.map((symbol, row) => ({
    symbol,
    name: symbolName(symbol),
    weight: weights ? weightText(weights.values[row], weights.denominator) : '',
    writtenWeight: weights ? writtenWeight(weights.values[row], weights) : '',
    share: fractions?.[row] ?? 0,
    count: counts[row],
    code: codes[row],
    isClashing: clashing.has(row),
    ...(row === end && { isEnd: true }),
  }));
  return { rows, tree };
}

// A code's table, and its tree for the forest package, as a document.
import type { Analysis } from '../textbook/analyse';
import { symbolName } from '../textbook/symbols/symbol-names';
import { layOutTree } from '../textbook/code/tree-layout';
import { latexDocument, latexForest, latexText } from './latex-parts';
import { writtenRows } from './rows';

/** Beyond these a tree overflows TeX's largest length or its nesting, and could not be read on a page anyway. */
const MOST_LEAVES = 128;
const DEEPEST = 24;

export function toLatex(analysis: Analysis): string {
  const { code, weights, stats } = analysis;
  const names = code.symbols.map(symbolName);
  const rows = writtenRows(analysis).map(
    ({ weight, code: bits }, row) =>
      `\\texttt{${latexText(names[row])}} & ${latexText(weight)} & \\texttt{${bits}} & ${bits.length} \\\\`,
  );
  const isDrawable = names.length <= MOST_LEAVES && stats.treeHeight <= DEEPEST;
  return latexDocument('LaTeX export', [
    // As one chunk, its columns line up at the first run.
    `\\setcounter{LTchunksize}{${Math.min(rows.length + 2, 500)}}`,
    '\\begin{longtable}{lrlr}',
    'Symbol & Weight & Code & Length \\\\ \\hline',
    ...rows,
    '\\end{longtable}',
    isDrawable
      ? latexForest(layOutTree(code, weights), names)
      : `The tree is left out, since it has over ${MOST_LEAVES} leaves or ${DEEPEST} levels.`,
  ]);
}

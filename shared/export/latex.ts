// A code's table, and its tree for the forest package, as a document.
import type { Analysis } from '../textbook/analyse';
import { tooLarge } from '../textbook/limits';
import { symbolName } from '../textbook/symbols/symbol-names';
import { layOutTree } from '../textbook/code/tree-layout';
import { latexDocument, latexForest, latexText } from './latex-parts';
import { writtenRows } from './rows';

/** Beyond these a tree overflows TeX's largest length or its nesting, and could not be read on a page anyway. */
const MOST_LEAVES = 128;
const DEEPEST = 24;

const TOO_LARGE = `it has over ${MOST_LEAVES} leaves or ${DEEPEST} levels`;

function drawTree({ code, weights, stats }: Analysis): string | null {
  if (code.symbols.length > MOST_LEAVES || stats.treeHeight > DEEPEST) return null;
  return latexForest(layOutTree(code, weights), code.symbols.map(symbolName));
}

export function toLatexTree(analysis: Analysis): string {
  const tree = drawTree(analysis);
  if (tree === null)
    throw tooLarge(`LaTeX cannot draw this tree, since ${TOO_LARGE}. Export it as SVG instead.`);
  return latexDocument('LaTeX tree', [tree]);
}

export function toLatex(analysis: Analysis): string {
  const names = analysis.code.symbols.map(symbolName);
  const rows = writtenRows(analysis).map(
    ({ weight, code: bits }, row) =>
      `\\texttt{${latexText(names[row])}} & ${latexText(weight)} & \\texttt{${bits}} & ${bits.length} \\\\`,
  );
  return latexDocument('LaTeX export', [
    // If longtable sets all the rows at once, the columns line up without a second run of LaTeX.
    `\\setcounter{LTchunksize}{${Math.min(rows.length + 2, 500)}}`,
    '\\begin{longtable}{lrlr}',
    'Symbol & Weight & Code & Length \\\\ \\hline',
    ...rows,
    '\\end{longtable}',
    drawTree(analysis) ?? `The tree is left out, since ${TOO_LARGE}.`,
  ]);
}

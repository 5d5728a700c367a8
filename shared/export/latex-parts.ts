// The pieces of a LaTeX document that pdflatex can compile, whatever the symbols are.
import { NONE } from '../textbook/code/code-tree';
import { codePointNames } from '../textbook/symbols/symbol-names';
import type { TreeLayout } from '../textbook/code/tree-layout';

/** The characters beyond ASCII that the standard fonts can show, and how each is written. */
const KNOWN: Record<string, string> = {
  '␣': '\\textvisiblespace{}',
  '\u00a0': '~',
  '∅': '$\\emptyset$',
  '≈': '$\\approx$',
  '×': '$\\times$',
  '…': '\\dots{}',
  '–': '--',
  '“': '``',
  '”': "''",
};
const ACCENTED = /[À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿ]/;

/** Punctuation is written by its character code, so none can act as a command, start a ligature or confuse forest's parser. */
export function latexText(text: string): string {
  return text.replace(/[\u2068\u2069]/g, '').replace(/[^A-Za-z0-9 .:;()/+]/gu, (character) => {
    if (character in KNOWN || ACCENTED.test(character)) return KNOWN[character] ?? character;
    if (character === ',' || character === '?' || character === '=') return `{${character}}`;
    return /[ -~]/.test(character)
      ? `\\texttt{\\symbol{${character.charCodeAt(0)}}}`
      : `\\textlangle{}${codePointNames(character)}\\textrangle{}`;
  });
}

export function latexDocument(kind: string, body: string[], paper = 'a4paper'): string {
  return [
    `% From Huffman Workbench, ${kind} version 1.`,
    `\\documentclass[${paper}]{article}`,
    '\\usepackage[margin=2cm]{geometry}',
    '\\usepackage{forest,graphicx,longtable}',
    '\\setlength{\\parindent}{0pt}',
    '% Shrinks what is too wide or too tall for the page.',
    '\\newsavebox{\\fitted}',
    '\\newcommand{\\fit}[1]{\\sbox{\\fitted}{#1}%',
    '  \\ifdim\\wd\\fitted>\\linewidth\\sbox{\\fitted}{\\resizebox{\\linewidth}{!}{\\usebox{\\fitted}}}\\fi',
    '  \\ifdim\\ht\\fitted>0.8\\textheight\\sbox{\\fitted}{\\resizebox{!}{0.8\\textheight}{\\usebox{\\fitted}}}\\fi',
    '  \\usebox{\\fitted}}',
    '\\begin{document}',
    ...body,
    '\\end{document}\n',
  ].join('\n');
}

/** The tree for the forest package. `names` has the label of each row's leaf. */
export function latexForest(
  { children, rowAtNode, radix, weightLabels, zeroSide }: TreeLayout,
  names: string[],
): string {
  function write(node: number, digit: number | null, depth: number): string {
    const weight = latexText(weightLabels[node] ?? '');
    const isLeaf = rowAtNode[node] !== NONE;
    const content = isLeaf
      ? `\\texttt{${latexText(names[rowAtNode[node]])}}${weight && `\\\\\\footnotesize ${weight}`}`
      : weight;
    const edge =
      digit === null
        ? ''
        : `, edge label={node[midway,fill=white,inner sep=1pt,font=\\scriptsize]{${digit}}}`;
    const below = [...children.subarray(radix * node, radix * (node + 1))].map((child, at) =>
      child === NONE ? '' : `\n${write(child, at, depth + 1)}`,
    );
    if (zeroSide === 'right') below.reverse();
    return `${'  '.repeat(depth)}[{${content}}${isLeaf ? ', align=center' : ', rounded corners=6pt'}${edge}${below.join('')}]`;
  }
  return `\\begin{center}\\fit{\\begin{forest}\nfor tree={draw, child anchor=north, l sep=6mm, s sep=5mm, minimum size=5mm}\n${write(0, null, 0)}\n\\end{forest}}\\end{center}`;
}

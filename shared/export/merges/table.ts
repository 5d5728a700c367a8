// All the merges as one table: what each takes, what it makes, and the queue that it leaves.
import type { Analysis } from '../../textbook/analyse';
import type { CodeOptions } from '../../textbook/options';
import { htmlTable } from '../html';
import { latexDocument, latexText } from '../latex-parts';
import { escapeMarkdown } from '../markdown';
import { queuesOf } from './queues';

const MOST_SYMBOLS = 256;

interface MergeTable {
  headings: string[];
  rows: string[][];
  caveat: string | null;
}

function tabulate(analysis: Analysis, options: CodeOptions): MergeTable {
  const { node, stages, caveat } = queuesOf(analysis, options, MOST_SYMBOLS);
  const leaves = (root: number): string[] => {
    const { name, children } = node(root);
    return name === null ? children.flatMap(leaves) : [name];
  };
  const describe = (root: number): string =>
    `${node(root).name ?? `{${leaves(root).join(' ')}}`} (${node(root).weight})`;
  const digits = Array.from({ length: analysis.code.radix }, (_, digit) => digit);
  const rows = stages.map(({ queue, made }, merge) => [
    ...(made === null
      ? ['Start', ...digits.map(() => ''), '']
      : [String(merge), ...node(made).children.map(describe), node(made).weight]),
    queue.map(describe).join(', '),
  ]);
  return {
    headings: ['Merge', ...digits.map((digit) => `Gets ${digit}`), 'Sum', 'Queue afterwards'],
    rows,
    caveat,
  };
}

export function mergesToMarkdown(analysis: Analysis, options: CodeOptions): string {
  const { headings, rows, caveat } = tabulate(analysis, options);
  const lines = [headings, headings.map(() => '---'), ...rows].map(
    (cells) => `| ${cells.map(escapeMarkdown).join(' | ')} |\n`,
  );
  return `<!-- From Huffman Workbench, table of merges version 1. -->\n\n${caveat ? `${caveat}\n\n` : ''}${lines.join('')}`;
}

export function mergesToHtml(analysis: Analysis, options: CodeOptions): string {
  const { headings, rows, caveat } = tabulate(analysis, options);
  return htmlTable('table of merges', headings, rows) + (caveat ? `<p>${caveat}</p>\n` : '');
}

export function mergesToLatex(analysis: Analysis, options: CodeOptions): string {
  const { headings, rows, caveat } = tabulate(analysis, options);
  const { radix } = analysis.code;
  const wrapped = (share: number): string => `p{${share.toFixed(2)}\\linewidth}`;
  const line = (cells: string[]): string =>
    `${cells.map((cell) => `\\raggedright ${latexText(cell)}`).join(' & ')} \\tabularnewline \\hline`;
  return latexDocument('table of merges', [
    ...(caveat ? [caveat] : []),
    `\\begin{longtable}{l${wrapped(0.44 / radix - 0.025).repeat(radix)}l${wrapped(0.36)}}`,
    ...[headings, ...rows].map(line),
    '\\end{longtable}',
  ]);
}

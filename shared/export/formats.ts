// Every export of a code. To add one, write its function in a file of this folder and give it an entry here. `huf table --format`
// then takes its name, and the window offers it if the entry has a `menu`.
import type { Analysis } from '../textbook/analyse';
import type { CodeOptions } from '../textbook/options';
import { toC } from './c';
import { toCsv } from './csv';
import { toDot } from './dot';
import { toHtml } from './html';
import { toJson, toJsonWithBits } from './json';
import { toLatex, toLatexTree } from './latex';
import { toMapSvg } from './map-svg';
import { toMarkdown } from './markdown';
import { mergesToSvg } from './merges/stages';
import { mergesToHtml, mergesToLatex, mergesToMarkdown } from './merges/table';
import { toSvg } from './svg';

export type ExportMenuName = 'table' | 'tree' | 'map' | 'merges';

export interface Export {
  /** `hufBytes` compresses the message to learn its size, so it is called only by an export that states that. */
  write(analysis: Analysis, options: CodeOptions, hufBytes: () => number | null): string;
  /** The name under which it is first offered for saving. */
  file: string;
  /** Its place in an Export menu. Without one, the window uses it only where `export-items.ts` names it. */
  menu?: [name: ExportMenuName, label: string, hint: string];
  /** It is refused if the table has no `rows`, or if a fault cuts the `message` short. */
  needs?: 'rows' | 'message';
}

// prettier-ignore
const EXPORTS = {
  csv: { write: toCsv, file: 'code-table.csv', menu: ['table', 'CSV', 'For spreadsheets'] },
  json: { write: toJson, file: 'code-table.json', menu: ['table', 'JSON', 'For programs'] },
  'json-with-bits': { write: toJsonWithBits, file: 'message.json', menu: ['table', 'JSON with the bits', 'For someone to decode'], needs: 'message' },
  markdown: { write: toMarkdown, file: 'code-table.md', menu: ['table', 'Markdown', 'For documents'] },
  html: { write: toHtml, file: 'code-table.html' },
  latex: { write: toLatex, file: 'code-table.tex', menu: ['table', 'LaTeX', 'The table and the tree'], needs: 'rows' },
  c: { write: toC, file: 'code-table.c', menu: ['table', 'C', 'Arrays of codes and lengths'], needs: 'rows' },
  svg: { write: toSvg, file: 'code-tree.svg', menu: ['tree', 'SVG', 'Sharp at any size'] },
  'tree-latex': { write: toLatexTree, file: 'code-tree.tex', menu: ['tree', 'LaTeX', 'For the forest package'], needs: 'rows' },
  dot: { write: toDot, file: 'code-tree.dot', menu: ['tree', 'DOT', 'For Graphviz'] },
  'map-svg': { write: toMapSvg, file: 'code-map.svg', menu: ['map', 'SVG', 'Sharp at any size'], needs: 'rows' },
  'merges-markdown': { write: mergesToMarkdown, file: 'merges.md', menu: ['merges', 'Table in Markdown', 'For documents'] },
  'merges-html': { write: mergesToHtml, file: 'merges.html' },
  'merges-latex': { write: mergesToLatex, file: 'merges.tex', menu: ['merges', 'Table in LaTeX', 'For pdflatex'] },
  'merges-svg': { write: mergesToSvg, file: 'merges.svg', menu: ['merges', 'Picture in SVG', 'Sharp at any size'] },
} satisfies Record<string, Export>;

export type ExportFormat = keyof typeof EXPORTS;
export const EXPORT_FORMATS = Object.keys(EXPORTS) as ExportFormat[];
export const exportOf = (format: ExportFormat): Export => EXPORTS[format];

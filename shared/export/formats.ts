/** Each export, by the name under which it is first offered for saving. */
export const EXPORT_FILES = {
  csv: 'code-table.csv',
  json: 'code-table.json',
  'json-with-bits': 'message.json',
  markdown: 'code-table.md',
  html: 'code-table.html',
  c: 'code-table.c',
  latex: 'code-table.tex',
  svg: 'code-tree.svg',
  dot: 'code-tree.dot',
  'tree-latex': 'code-tree.tex',
  'merges-markdown': 'merges.md',
  'merges-html': 'merges.html',
  'merges-latex': 'merges.tex',
  'merges-svg': 'merges.svg',
};

export type ExportFormat = keyof typeof EXPORT_FILES;
export const EXPORT_FORMATS = Object.keys(EXPORT_FILES) as ExportFormat[];

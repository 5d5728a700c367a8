export const EXPORT_FORMATS = [
  'csv',
  'json',
  'json-with-bits',
  'markdown',
  'c',
  'latex',
  'svg',
  'dot',
] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

// What the export menus offer.
import type { ExportFormat } from '../../shared/export/formats';
import type { SavedExercise } from '../../shared/import/exercise-schema';
import { ask } from '../app/bridge';
import { copyPicture, copyText, saveExport, savePicture } from './exporting';

export interface ExportItem {
  group: string;
  label: string;
  hint: string;
  run(exercise: SavedExercise): Promise<void>;
}

const write = (exercise: SavedExercise, format: ExportFormat): Promise<string> =>
  ask('export:write', { exercise, format });

function saving(group: string, label: string, hint: string, format: ExportFormat): ExportItem {
  return { group, label, hint, run: (exercise) => saveExport(exercise, format) };
}

/** A word processor takes the table, and a plain editor the Markdown. */
function copyingTable(group: string, label: string, markdown: ExportFormat, html: ExportFormat): ExportItem {
  const run = async (exercise: SavedExercise): Promise<void> => {
    const withoutVersion = (await write(exercise, markdown)).replace(/^<!--.*-->\s*/, '');
    await copyText('the table', withoutVersion, await write(exercise, html));
  };
  return { group, label, hint: 'To paste into a document', run };
}

function copyingPicture(group: string, label: string, format: ExportFormat): ExportItem {
  const run = async (exercise: SavedExercise): Promise<void> => copyPicture(await write(exercise, format));
  return { group, label, hint: 'To paste into a document', run };
}

function savingPng(group: string, label: string, name: 'tree' | 'merges', format: ExportFormat): ExportItem {
  const run = async (exercise: SavedExercise): Promise<void> =>
    savePicture(name, 'png', await write(exercise, format));
  return { group, label, hint: 'For slides', run };
}

/** An adaptive code's last table decodes nothing, so only its bits are worth saving. */
export function tableExports({ hasBits = false, isAdaptive = false } = {}): ExportItem[] {
  const withBits = hasBits
    ? [saving('Save as', 'JSON with the bits', 'For someone to decode', 'json-with-bits')]
    : [];
  if (isAdaptive) return withBits;
  return [
    copyingTable('Copy', 'Copy the table', 'markdown', 'html'),
    saving('Save as', 'CSV', 'For spreadsheets', 'csv'),
    saving('Save as', 'JSON', 'For programs', 'json'),
    ...withBits,
    saving('Save as', 'Markdown', 'For documents', 'markdown'),
    saving('Save as', 'LaTeX', 'The table and the tree', 'latex'),
    saving('Save as', 'C', 'Arrays of codes and lengths', 'c'),
  ];
}

export const TREE_EXPORTS: ExportItem[] = [
  copyingPicture('The tree', 'Copy the tree', 'svg'),
  saving('The tree', 'SVG', 'Sharp at any size', 'svg'),
  savingPng('The tree', 'PNG', 'tree', 'svg'),
  saving('The tree', 'LaTeX', 'For the forest package', 'tree-latex'),
  saving('The tree', 'DOT', 'For Graphviz', 'dot'),
];

const MERGES = 'All the merges';

export const MERGE_EXPORTS: ExportItem[] = [
  copyingTable(MERGES, 'Copy as a table', 'merges-markdown', 'merges-html'),
  copyingPicture(MERGES, 'Copy as a picture', 'merges-svg'),
  saving(MERGES, 'Table in Markdown', 'For documents', 'merges-markdown'),
  saving(MERGES, 'Table in LaTeX', 'For pdflatex', 'merges-latex'),
  saving(MERGES, 'Picture in SVG', 'Sharp at any size', 'merges-svg'),
  savingPng(MERGES, 'Picture in PNG', 'merges', 'merges-svg'),
];

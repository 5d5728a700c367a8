// The window's work that grows with its input, other than file jobs. It all runs in a worker.
import { compress } from '../../shared/codec/in-memory';
import { summarise, type FileSummary } from '../../shared/codec/inspect';
import { LIMITS } from '../../shared/textbook/limits';
import { UserError } from '../../shared/failure';
import { writeExercise } from '../../shared/export/exercise';
import { sheetToHtml } from '../../shared/export/worksheet/html';
import { pagesOf } from '../../shared/export/worksheet/pages';
import type { SheetPart } from '../../shared/practice/choices';
import type { SheetOrder } from '../../shared/practice/sheet';
import { checkExercise } from '../../shared/import/exercise';
import type { Choices } from '../../shared/import/choices';
import { kindToOffer } from '../../shared/import/guess-kind';
import type { TableKind } from '../../shared/import/roles';
import { viewTable, type TableView } from '../../shared/views/table-view';
import { viewBlock, viewFile, type BlockView, type FileView } from '../../shared/views/file-view';
import { nextTextPiece, serveText, takeTextPiece } from '../../shared/views/text-server';
import { exportRequest, messageOf } from '../../shared/views/text-view';
import { folderContents } from './archive/folder-contents';
import { withFileSource } from './descriptors';
import { fs } from './fs';
import { LOOK_TASKS } from './look';
import { openForText, readText } from './read-text';
import { keepText, restoreText, takeKeptPiece } from './text-store';
import { replaceFile } from './safe-file';

/** Paging through a large file's blocks must not walk all its headers each time. */
let lastSummary: { key: string; summary: FileSummary } | undefined;

function summaryOf(path: string): FileSummary {
  const { ino, size, ctimeMs } = fs.statSync(path);
  const key = [path, ino, size, ctimeMs].join();
  if (lastSummary?.key !== key) lastSummary = { key, summary: withFileSource(path, summarise) };
  return lastSummary.summary;
}

interface ImportOptions {
  choices?: Choices | null;
  encoding?: string;
  isKindSure?: boolean;
}

export const TASKS = {
  ...LOOK_TASKS,
  serveText,
  takeTextPiece,
  nextTextPiece,
  exportRequest,
  messageOf,
  openForText,
  keepText,
  takeKeptPiece,
  restoreText,
  saveExercise: (path: string, exercise: unknown): Promise<void> =>
    replaceFile(path, writeExercise(checkExercise(exercise))),
  setSheet: (order: SheetOrder, part: SheetPart): string => sheetToHtml(pagesOf(order, part)),
  folderContents,
  viewTable,
  kindToOffer,
  importTable: (
    path: string,
    kind: TableKind,
    { choices = null, encoding, isKindSure }: ImportOptions = {},
  ): TableView => viewTable(readText(path, LIMITS.tableFileLength, encoding), kind, choices, isKindSure),
  async saveHuf(path: string, text: string): Promise<{ originalSize: number; size: number }> {
    const original = new TextEncoder().encode(text);
    const packed = compress(original);
    await replaceFile(path, packed);
    return { originalSize: original.length, size: packed.length };
  },
  inspectFile: (path: string): FileView =>
    withFileSource(path, (source) => viewFile(source, summaryOf(path))),
  inspectBlock(path: string, index: number): BlockView {
    const header = summaryOf(path).blocks.at(index);
    if (!header) throw new UserError('source-changed', 'The file has changed, and no longer has this block.');
    return withFileSource(path, (source) => viewBlock(source, header));
  },
};

export type TaskName = keyof typeof TASKS;

export interface Task {
  name: TaskName;
  args: unknown[];
}

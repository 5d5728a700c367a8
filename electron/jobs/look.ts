// The file that Look inside has open. It lives in a worker of its own, which reads on a slice at a time.
import { UserError } from '../../shared/failure';
import type { Detail, Part } from '../../shared/foreign/description';
import { Inspection } from '../../shared/foreign/inspection';
import { expectReader } from '../../shared/foreign/readers';
import { viewLook, viewPart, type LookView, type PartView } from '../../shared/views/look-view';
import { openFileSource, withFileSource } from './descriptors';
import { fs } from './fs';
import { readOriginal } from './read-whole';

/** Between slices the worker answers for blocks, and hears that it should stop. */
const SLICE_MILLISECONDS = 80;

let open: { inspection: Inspection; close(): void } | null = null;

function current(): Inspection {
  if (open) return open.inspection;
  throw new UserError('gone', 'That file is no longer open.');
}

function partAt(index: number): Part {
  const part = current().parts.at(index);
  if (part) return part;
  throw new UserError('gone', 'The file has no such block.');
}

function closeLook(): void {
  open?.close();
  open = null;
}

function readOn(knownParts: number): LookView {
  const deadline = performance.now() + SLICE_MILLISECONDS;
  return viewLook(
    current().advance(() => performance.now() > deadline),
    knownParts,
  );
}

export const LOOK_TASKS = {
  canLookInside(path: string): boolean {
    try {
      return fs.statSync(path).isFile() && withFileSource(path, expectReader) !== undefined;
    } catch {
      return false;
    }
  },
  /** On a failure, whatever was open stays open. */
  openLook(path: string, originalPath: string | null): void {
    if (!fs.statSync(path).isFile()) throw new UserError('not-a-file', 'It is not a plain file.');
    const options = originalPath === null ? {} : { original: readOriginal(originalPath) };
    const { source, close } = openFileSource(path);
    try {
      const inspection = new Inspection(expectReader(source), source, options);
      closeLook();
      open = { inspection, close };
    } catch (error) {
      close();
      throw error;
    }
  },
  readOn,
  lookAtPart: (index: number): PartView => viewPart(partAt(index)),
  lookAtDetail: (index: number, page: number): Detail | null => partAt(index).detail?.(page) ?? null,
  closeLook,
};

// The file that Look inside has open. It lives in a worker of its own, which reads on a slice at a time.
import { UserError } from '../failure';
import type { Detail, Part } from '../foreign/description';
import { Inspection } from '../foreign/inspection';
import { expectReader } from '../foreign/readers';
import { viewLook, viewPart, type LookView, type PartView } from '../views/look-view';
import type { OpenFile } from './open-file';

/** Reading pauses this often, so that the worker can answer other requests, such as one to close the file. */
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

export function closeLook(): void {
  open?.close();
  open = null;
}

export function readOn(knownParts: number): LookView {
  const deadline = performance.now() + SLICE_MILLISECONDS;
  return viewLook(
    current().advance(() => performance.now() > deadline),
    knownParts,
  );
}

export function canLookInside({ source }: OpenFile): boolean {
  try {
    return expectReader(source) !== undefined;
  } catch {
    return false;
  }
}

/** Takes over the file. On a failure, whatever was open stays open. */
export function openLook({ source, close }: OpenFile, original?: Uint8Array): void {
  try {
    const inspection = new Inspection(expectReader(source), source, { original });
    closeLook();
    open = { inspection, close };
  } catch (error) {
    close();
    throw error;
  }
}

export const lookAtPart = (index: number): PartView => viewPart(partAt(index));
export const lookAtDetail = (index: number, page: number): Detail | null =>
  partAt(index).detail?.(page) ?? null;

// The one contract between the renderer and the main process. The renderer never names a path:
// it refers to jobs by number, and only the preload can turn a dropped file into a path.
import * as v from 'valibot';
import { METHODS, type Method } from './codec/methods';
import type { Failure, Outcome } from './failure';
import type { DecodedText } from './import/decode-text';
import { EXPORT_FORMATS } from './export/formats';
import type { ImportedTable } from './import/read-table';
import type { BlockView, FileView } from './views/file-view';
import { longText, tableKind, textRequest, whole } from './views/text-request';
import type { PatchedView } from './views/text-server';

const nothing = v.undefined();
const job = v.object({ id: whole });
const patch = v.object({ keepStart: whole, keepEnd: whole, insert: longText });

/** What each request carries. The main process refuses anything else. */
export const PAYLOADS = {
  'app:ready': nothing,
  'app:copy': v.object({ text: longText }),
  'text:view': v.object({
    turn: whole,
    request: textRequest,
    message: patch,
    bits: v.nullable(patch),
    withOutput: v.boolean(),
  }),
  'text:open': nothing,
  'text:save': v.object({ text: longText }),
  'text:send-to-files': nothing,
  'table:import': v.object({ kind: tableKind }),
  'table:paste': v.object({ kind: tableKind, text: longText }),
  'export:save': v.object({ request: textRequest, format: v.picklist(EXPORT_FORMATS) }),
  'export:draw': v.object({ request: textRequest }),
  'export:save-png': v.object({ png: v.instance(Uint8Array) }),
  'files:choose': nothing,
  'files:cancel': job,
  'files:remove': job,
  'files:remove-finished': nothing,
  'files:accept-folder': v.object({ id: whole, direction: v.picklist(['compress', 'decompress']) }),
  'files:cancel-all': nothing,
  'files:reveal': job,
  'files:save-as': job,
  'files:open-in-text': job,
  'files:inspect': job,
  'files:inspect-block': v.object({ id: whole, index: whole }),
  'settings:method': v.object({ method: v.picklist(METHODS) }),
  'settings:choose-folder': nothing,
  'settings:reset-folder': nothing,
};

/** Sent by the preload alone. */
export const DROPPED_PATHS = v.array(v.pipe(v.string(), v.nonEmpty()));

export type RequestName = keyof typeof PAYLOADS;
export type Payload<Name extends RequestName> = v.InferOutput<(typeof PAYLOADS)[Name]>;

/** A saved file's name. Null, here and below, means that the user cancelled a dialog. */
type Saved = { name: string } | null;

interface Answers {
  'text:view': PatchedView;
  'text:save': { name: string; originalSize: number; size: number } | null;
  'table:import': ImportedTable | null;
  'table:paste': ImportedTable;
  'export:save': Saved;
  'export:draw': string;
  'export:save-png': Saved;
  'files:inspect': FileView;
  'files:inspect-block': BlockView;
}

export type Answer<Name extends RequestName> = Name extends keyof Answers ? Answers[Name] : void;

export type JobState =
  | { kind: 'waiting' }
  | { kind: 'running'; fraction: number; bytesPerSecond: number; secondsLeft: number | null }
  | { kind: 'done'; outputName: string; inputSize: number; outputSize: number }
  | { kind: 'failed'; failure: Failure }
  | { kind: 'folder'; files: number; hufs: number; folders: number; skipped: number };

export interface JobRow {
  id: number;
  name: string;
  direction: 'compress' | 'decompress';
  state: JobState;
}

export interface FileSettings {
  method: Method;
  /** Null means beside the source. */
  outputFolder: string | null;
}

export type MenuCommand = 'open' | 'save' | 'show-text' | 'show-files' | 'switch-direction' | 'undo' | 'redo';

/** What the main process announces. It holds these back until the renderer is ready. */
export type AppEvent =
  | { kind: 'command'; command: MenuCommand }
  | { kind: 'example'; index: number }
  | { kind: 'settings'; settings: FileSettings }
  | { kind: 'jobs'; changed: JobRow[]; removed: number[] }
  | { kind: 'jobs-added'; firstId: number }
  | { kind: 'text-opened'; name: string; outcome: Outcome<DecodedText> };

export interface Bridge {
  request<Name extends RequestName>(name: Name, payload: Payload<Name>): Promise<Outcome<Answer<Name>>>;
  /** Takes the `File` objects of a drop, and answers how many of them are not on a disk. */
  drop(files: unknown[]): Promise<number>;
  listen(listener: (event: AppEvent) => void): void;
}

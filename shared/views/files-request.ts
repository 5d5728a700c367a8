// What Files asks of the main process, and the rows that it is told about.
import * as v from 'valibot';
import { METHODS, type Method } from '../codec/methods';
import type { Failure } from '../failure';
import type { BlockView, FileView } from './file-view';
import { whole } from './text-request';

const nothing = v.undefined();
const job = v.object({ id: whole });

export const FILE_PAYLOADS = {
  'files:choose': nothing,
  'files:cancel': job,
  'files:retry': job,
  'files:other-method': job,
  'files:remove': job,
  'files:remove-finished': nothing,
  'files:accept-folder': v.object({ id: whole, direction: v.picklist(['compress', 'decompress']) }),
  'files:cancel-all': nothing,
  'files:reveal': job,
  'files:save-as': job,
  'files:open-in-text': job,
  'files:look-inside': job,
  'files:inspect': job,
  'files:inspect-block': v.object({ id: whole, index: whole }),
  'settings:method': v.object({ method: v.picklist(METHODS) }),
  'settings:choose-folder': nothing,
  'settings:reset-folder': nothing,
};

export interface FileAnswers {
  'files:inspect': FileView;
  'files:inspect-block': BlockView;
}

export type JobState =
  | { kind: 'waiting' }
  | { kind: 'running'; fraction: number; bytesPerSecond: number; secondsLeft: number | null }
  | {
      kind: 'done';
      outputName: string;
      inputSize: number;
      outputSize: number;
      opensInText: boolean;
      note?: string;
    }
  | { kind: 'failed'; failure: Failure }
  | { kind: 'folder'; files: number; hufs: number; folders: number; skipped: number };

export interface JobRow {
  id: number;
  name: string;
  direction: 'compress' | 'decompress';
  /** Means nothing for a restore or a folder. */
  method: Method;
  /** Rows are listed by this. Two tries at one file share it, so that they can be compared. */
  place: number;
  /** Which of its files Look inside would show, if it can read either. */
  readable?: 'source' | 'result';
  state: JobState;
}

export function isActive({ state }: JobRow): boolean {
  return state.kind === 'waiting' || state.kind === 'running';
}

/** A folder that has something to offer is still waiting for the user's answer. */
export function isFinished(row: JobRow): boolean {
  const { state } = row;
  return state.kind === 'folder' ? state.files + state.hufs + state.folders === 0 : !isActive(row);
}

export function otherMethod(method: Method): Method {
  return method === 'huffman' ? 'smallest' : 'huffman';
}

export interface FileSettings {
  method: Method;
  /** Null means beside the source. */
  outputFolder: string | null;
}

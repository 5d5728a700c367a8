import { UserError } from '../../failure';
import type { TreeSize } from '../../archive/summary';
import type { ArchiveTree } from '../../views/archive-tree';
import type { RunTask } from '../tasks';
import type { JobRow, JobState } from './requests';

export type Done = Extract<JobState, { kind: 'done' }>;

export interface FileInFolder<File> {
  source: File;
  /** The folders that it is in, from the dropped one down. */
  within: string;
}

/** A file or a folder at the top of a dropped folder: its size for one archive, and its files to be done one by one. */
export interface FolderItem<File> {
  name: string;
  size: TreeSize;
  /** How many things an archive could not take. */
  omitted: number;
  compress: FileInFolder<File>[];
  decompress: FileInFolder<File>[];
}

export interface FolderContents<File> {
  items: FolderItem<File>[];
  /** When anything in it last changed, in seconds since 1970. */
  changed: number;
}

/**
 * One row of Files as its host knows it: the `JobRow` that the renderer sees, and the files behind it. The `JobList`
 * owns it and sets its state. The host's `JobRunner` fills in what it learns while it runs the job.
 */
export interface Entry<File> extends JobRow {
  /** Only an archive can have more than one. */
  sources: File[];
  /** `ask` waits for the user where the source leaves a choice, and `file` takes it as a single file without asking. */
  task: 'ask' | 'file' | 'pack' | 'unpack';
  size: number;
  /** As it was when the file was added or retried. */
  outputFolder: string | null;
  /** The folders to make below the output folder. */
  within: string;
  /** The last result. If the entry runs again, this is copied to `chosen`, or without that is made smaller. */
  output: { file: File; state: Done } | null;
  /** Known once its source has been found to be compressed. */
  restoredName?: string;
  folder?: FolderContents<File>;
  /** The names of the folder's items that the user has unticked. */
  leftOut?: string[];
  /** What the row's archive holds, once that has been asked for. */
  archive?: ArchiveTree;
  /** Set by Save as. */
  chosen?: { file: File; mayReplace: boolean };
  controller?: AbortController;
}

export function runningState(bytesRead: number, total: number | null, started: number): JobState {
  const bytesPerSecond = bytesRead / (Math.max(1, Date.now() - started) / 1000);
  return {
    kind: 'running',
    fraction: total ? Math.min(1, bytesRead / total) : 0,
    bytesPerSecond,
    secondsLeft: total && bytesRead ? Math.max(0, total - bytesRead) / bytesPerSecond : null,
  };
}

/** Records `file` as the entry's result, and returns the state that shows it. */
export async function finish<File>(
  entry: Entry<File>,
  file: File,
  facts: Omit<Done, 'kind' | 'canShrink' | 'opensInText'>,
  run: RunTask<File>,
): Promise<Done> {
  const isCompression = entry.direction === 'compress';
  const state: Done = {
    kind: 'done',
    ...facts,
    canShrink: isCompression && entry.method === 'huffman' && facts.inputSize > 0,
    opensInText:
      !facts.tree && (await run('opensInText', isCompression ? entry.sources[0] : file).catch(() => false)),
  };
  entry.output = { file, state };
  if (isCompression) entry.archive = undefined;
  return state;
}

export const noGain = (): UserError =>
  new UserError('no-gain', 'The other method does not make it any smaller.');

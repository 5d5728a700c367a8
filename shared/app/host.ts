// What the app needs from whatever it runs in: Electron's main process, or a web page. `File` is the host's own way to
// refer to a file, a path or a Blob, which nothing here looks into and the renderer never sees.
import type { Paper, Progress } from '../practice/progress';
import type { AppEvent, Kept, Saved } from './contract';
import type { Entry } from './files/entry';
import type { FileSettings, JobState } from './files/requests';
import type { RunTask } from './tasks';

export interface NamedFile<File> {
  file: File;
  /** With the folders that it is in. */
  name: string;
}

export interface Picker<File> {
  nameOf(file: File): string;
  /** Opens any folders among them. Null if there are more than `most`. */
  listFiles(files: File[], most: number): Promise<NamedFile<File>[] | null>;
  /** Empty if the user cancels. */
  pick(
    title: string,
    options?: { isMultiple?: boolean; isFolder?: boolean; tables?: string[] },
  ): Promise<File[]>;
  /** `contents` is called once there is somewhere to put it. `isReopened` is for a file that Text can open again. */
  save(
    title: string,
    name: string,
    contents: () => Promise<string | Uint8Array>,
    isReopened?: boolean,
  ): Promise<Saved>;
  /** For a host that lists recent files. */
  remember?(files: File[], view: 'text' | 'files'): void;
}

export interface ProgressStore {
  restoreProgress(): Promise<Kept<Progress>>;
  keepProgress(json: string): Promise<void>;
}

/** Makes a PDF of a page, or else prints it. */
export type Printer = (sheet: { title: string; name: string; html: string; paper: Paper }) => Promise<Saved>;

export interface JobRunner<File> {
  readonly settings: FileSettings;
  /** Resolves with the row's final state, and reports those on the way. */
  perform(entry: Entry<File>, signal: AbortSignal, report: (state: JobState) => void): Promise<JobState>;
  sizeOf(file: File): Promise<number>;
  /** Throws if the file has been moved or deleted since its row was made. */
  expectPresent?(file: File): Promise<void>;
  /** From 0 to 1, or null when nothing runs. */
  showProgress?(fraction: number | null): void;
}

export interface Host<File> {
  announce(event: AppEvent): void;
  run: RunTask<File>;
  picker: Picker<File>;
  store: ProgressStore;
  print: Printer;
  jobs: JobRunner<File>;
}

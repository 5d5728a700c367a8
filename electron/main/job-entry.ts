// One row of Files as the main process knows it, and the work that it stands for.
import type { BigIntStats } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { MOST_LISTED } from '../../shared/views/archive';
import type { JobRow, JobState } from '../../shared/views/files-request';
import {
  archivePath,
  listArchive,
  packFolders,
  restoreFolder,
  type ArchiveControls,
} from '../jobs/archive/archive-jobs';
import type { FolderContents } from '../jobs/archive/folder-contents';
import type { Packed } from '../jobs/archive/pack';
import { errorCode, toFailure } from '../jobs/failures';
import { fs } from '../jobs/fs';
import { statIfPresent } from '../jobs/job-input';
import type { Target } from '../jobs/job-output';
import { outputPath } from '../jobs/names';
import { osPath } from '../jobs/raw-names';
import { runJob, supervise, type JobProgress, type JobResult } from '../jobs/run-job';
import { classify, opensInText } from './classify';
import { archivePool, inWorker, lanePool } from './workers';

type Done = Extract<JobState, { kind: 'done' }>;
type FileTarget = Extract<Target, { kind: 'file' }>;

export interface Entry extends JobRow {
  /** Only an archive can have more than one. */
  sources: string[];
  /** `ask` waits for the user where the source leaves a choice, and `file` takes it as a single file without asking. */
  task: 'ask' | 'file' | 'pack' | 'unpack';
  size: number;
  /** As it was when the file was added or retried. */
  outputFolder: string | null;
  /** The folders to make below the output folder. */
  within: string;
  /** The result, as it was when we wrote it. */
  output: { path: string; stats: BigIntStats | null; state: Done } | null;
  folder?: FolderContents;
  /** Set by Save as. */
  chosen?: FileTarget;
  controller?: AbortController;
}

function runningState({ bytesRead, total }: JobProgress, started: number): JobState {
  const bytesPerSecond = bytesRead / (Math.max(1, Date.now() - started) / 1000);
  return {
    kind: 'running',
    fraction: total ? Math.min(1, bytesRead / total) : 0,
    bytesPerSecond,
    secondsLeft: total && bytesRead ? Math.max(0, total - bytesRead) / bytesPerSecond : null,
  };
}

export function usualPath({ sources, task, direction }: Entry, folder?: string): string {
  return task === 'pack' ? archivePath(sources, folder) : outputPath(sources[0], direction, folder);
}

/** The chosen folder itself is never made again: if it has gone, so may its disk. */
async function resultFolder({ outputFolder, within }: Entry): Promise<string | undefined> {
  if (outputFolder === null) return undefined;
  if (within !== '' && (await statIfPresent(outputFolder)))
    await fs.promises.mkdir(osPath(join(outputFolder, within)), { recursive: true });
  return join(outputFolder, within);
}

/** The state in which the row waits for the user, or null if there is nothing to ask. */
async function findQuestion(entry: Entry, controls: ArchiveControls): Promise<JobState | null> {
  const [source] = entry.sources;
  const found = await classify(source);
  entry.direction = found.kind === 'decompress' || found.kind === 'archive' ? 'decompress' : 'compress';
  if (entry.task !== 'ask') return null;
  if (found.kind === 'packed') return found;
  if (found.kind === 'folder') {
    const reading = inWorker('folderContents', source);
    await supervise(reading, controls.signal, () => Promise.resolve());
    const { size, compress, decompress } = (entry.folder = await reading);
    return { kind: 'folder', ...size, plain: compress.length, hufs: decompress.length };
  }
  if (found.kind !== 'archive') return null;
  try {
    return { kind: 'archive', ...(await listArchive(source, controls)) };
  } catch (error) {
    if (!['not-tar', 'bad-tar', 'unsupported-tar', 'too-many'].includes(errorCode(error))) throw error;
    return { kind: 'archive', files: 0, folders: 0, bytes: 0, first: [], fault: toFailure(error).message };
  }
}

async function code(
  entry: Entry,
  target: FileTarget | undefined,
  controls: ArchiveControls,
): Promise<JobResult & { tree?: Packed }> {
  const { sources, task, direction, method } = entry;
  const folder = target ? undefined : await resultFolder(entry);
  if (task === 'unpack')
    return restoreFolder(sources[0], { parent: folder ?? dirname(sources[0]), ifTaken: 'number' }, controls);
  const file = target ?? { kind: 'file', path: usualPath(entry, folder), ifTaken: 'number' };
  if (task === 'pack') return packFolders(sources, method, file, controls);
  const operation = direction === 'compress' ? { kind: direction, method } : { kind: direction };
  return runJob({ operation, source: sources[0], target: file }, controls);
}

async function keep(entry: Entry, path: string, done: Omit<Done, 'outputName'>): Promise<Done> {
  const state = { ...done, outputName: basename(path) };
  entry.output = { path, stats: await statIfPresent(path), state };
  return state;
}

async function finish(entry: Entry, result: JobResult & { tree?: Packed }): Promise<Done> {
  const { inputSize, outputSize, note, tree } = result;
  const isCompression = entry.direction === 'compress';
  const path = result.outputPath ?? entry.chosen!.path;
  return keep(entry, path, {
    kind: 'done',
    inputSize,
    outputSize,
    note,
    canShrink: isCompression && entry.method === 'huffman' && inputSize > 0,
    opensInText: await opensInText(isCompression ? entry.sources[0] : path).then(
      (opens) => opens && !tree,
      () => false,
    ),
    tree: tree && {
      ...tree,
      omitted: tree.omissions.length,
      omissions: tree.omissions.slice(0, MOST_LISTED),
    },
  });
}

/** The earlier result is replaced only by a smaller one of the same source, and only if nobody has touched it. */
async function makeSmaller(
  entry: Entry,
  { path, stats, state }: NonNullable<Entry['output']>,
  controls: ArchiveControls,
): Promise<Done> {
  const now = await statIfPresent(path);
  const isOurs =
    now !== null && now.ino === stats?.ino && now.size === stats.size && now.ctimeNs === stats.ctimeNs;
  const sources = await Promise.all(entry.sources.map(statIfPresent));
  const isSourceSame = sources.every((source) => source && stats && source.ctimeNs <= stats.ctimeNs);
  const trees =
    entry.task === 'pack' && isSourceSame
      ? await Promise.all(entry.sources.map((source) => inWorker('folderContents', source)))
      : [];
  const areTreesSame = trees.every(({ changed }) => 1000 * changed <= Number(stats?.ctimeMs));
  const ifTaken = isOurs && isSourceSame && areTreesSame ? 'replace' : 'number';
  try {
    const done = await finish(
      entry,
      await code(entry, { kind: 'file', path, ifTaken, onlyBelow: state.outputSize }, controls),
    );
    return ifTaken === 'replace' || !now
      ? done
      : { ...done, remark: `${basename(path)} was kept, since it or its source has changed.` };
  } catch (error) {
    entry.method = 'huffman';
    const { code, message } = toFailure(error);
    return { ...state, canShrink: code !== 'no-gain', remark: `${message} The earlier result stays.` };
  }
}

/** Resolves with the row's final state, and reports those on the way. */
export async function perform(
  entry: Entry,
  signal: AbortSignal,
  report: (state: JobState) => void,
): Promise<JobState> {
  const started = Date.now();
  const onProgress = (progress: JobProgress): void => report(runningState(progress, started));
  const controls = { pool: lanePool, archivePool, signal, onProgress };
  onProgress({ bytesRead: 0, total: null });
  const { output, chosen } = entry;
  if (output && !chosen) return makeSmaller(entry, output, controls);

  let done: Done;
  // A result that has gone is made again, or Retry could never succeed.
  if (output && chosen && (await statIfPresent(output.path))) {
    const copy = await runJob({ operation: { kind: 'copy' }, source: output.path, target: chosen }, controls);
    done = await keep(entry, copy.outputPath ?? chosen.path, output.state);
  } else {
    const question = entry.task === 'pack' ? null : await findQuestion(entry, controls);
    if (question) return question;
    done = await finish(entry, await code(entry, chosen, controls));
  }
  entry.chosen = undefined;
  const isRenamed = chosen && entry.direction === 'compress';
  return isRenamed
    ? { ...done, remark: 'This app and the huf command open a .huf. Zip programs do not.' }
    : done;
}

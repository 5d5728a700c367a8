// Does the work that a row of Files stands for, on paths.
import type { BigIntStats } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { archiveState, folderState, treeFacts } from '../../shared/app/files/tree-states';
import { choosePart } from '../../shared/archive/listing';
import type { TreeResult } from '../../shared/archive/summary';
import type { JobState } from '../../shared/app/files/requests';
import { archivePath, listArchive, packFolders, type ArchiveControls } from '../jobs/archive/archive-jobs';
import { finish, runningState, type Done, type Entry as AnyEntry } from '../../shared/app/files/entry';
import { UserError } from '../../shared/failure';
import { patternFor } from '../jobs/archive/exclusion';
import { restoreFolder, type RestoreOrder } from '../jobs/archive/restore-folder';
import { makeOutputFolder } from '../jobs/folders';
import { statIfPresent } from '../jobs/job-input';
import type { Target } from '../jobs/job-output';
import { fittedPath, outputPath } from '../jobs/names';
import { inFolder } from '../jobs/raw-names';
import { runJob, supervise, type JobProgress, type JobResult } from '../jobs/run-job';
import { archivePool, inWorker, lanePool } from './workers';

type Entry = AnyEntry<string>;
type FileTarget = Extract<Target, { kind: 'file' }>;

/** The stats of each row's result just after it was written, to tell later whether anyone has changed it. */
const writtenAs = new WeakMap<object, BigIntStats | null>();

export async function expectPresent(path: string): Promise<void> {
  if (!(await statIfPresent(path)))
    throw new UserError('gone', `${basename(path)} has been moved or deleted.`);
}

export async function sizeOf(path: string): Promise<number> {
  const stats = await statIfPresent(path);
  return stats?.isFile() ? Number(stats.size) : 0;
}

export function usualPath({ sources, task, direction, restoredName }: Entry, folder?: string): string {
  if (restoredName) return fittedPath(folder ?? dirname(sources[0]), restoredName);
  return task === 'pack' ? archivePath(sources, folder) : outputPath(sources[0], direction, folder);
}

/**
 * Makes the subfolder that the result goes in, but never the chosen folder itself, whose disk may have been removed.
 */
async function resultFolder({ outputFolder, within }: Entry): Promise<string | undefined> {
  if (outputFolder === null) return undefined;
  if (within !== '' && (await statIfPresent(outputFolder)))
    await makeOutputFolder(join(outputFolder, within));
  return join(outputFolder, within);
}

/** The state in which the row waits for the user, or null if there is nothing to ask. */
async function findQuestion(entry: Entry, controls: ArchiveControls): Promise<JobState | null> {
  const [source] = entry.sources;
  const isFolder = (await statIfPresent(source))?.isDirectory();
  const found = isFolder ? { kind: 'folder' as const } : await inWorker('classify', source);
  entry.restoredName = 'restoredName' in found ? found.restoredName : undefined;
  entry.direction = entry.restoredName ? 'decompress' : 'compress';
  if (entry.task !== 'ask') return null;
  if (found.kind === 'packed') return found;
  if (found.kind === 'folder') {
    const reading = inWorker('folderContents', source);
    await supervise(reading, controls.signal, () => Promise.resolve());
    entry.folder = await reading;
    return folderState(entry);
  }
  return found.kind === 'archive' ? archiveState(entry, listArchive(source, controls)) : null;
}

async function runEntry(
  entry: Entry,
  target: FileTarget | undefined,
  controls: ArchiveControls,
): Promise<JobResult & { tree?: TreeResult }> {
  const { sources, task, direction, method, part, leftOut } = entry;
  const folder = target ? undefined : await resultFolder(entry);
  if (task === 'unpack') {
    const what: Pick<RestoreOrder, 'choose' | 'loneFile'> =
      part === undefined
        ? { loneFile: 'in a folder' }
        : { loneFile: 'by itself', choose: (entries) => choosePart(entries, part) };
    return restoreFolder(
      sources[0],
      { parent: folder ?? dirname(sources[0]), ifTaken: 'number', ...what },
      controls,
    );
  }
  const file = target ?? { kind: 'file', path: usualPath(entry, folder), ifTaken: 'number' };
  const exclude = leftOut?.map((name) => patternFor(inFolder(sources[0], name)));
  if (task === 'pack') return packFolders({ paths: sources, exclude }, method, file, controls);
  const operation = direction === 'compress' ? { kind: direction, method } : { kind: direction };
  return runJob({ operation, source: sources[0], target: file }, controls);
}

async function recordResult(
  entry: Entry,
  { outputPath, inputSize, outputSize, note, tree }: JobResult & { tree?: TreeResult },
): Promise<Done> {
  const path = outputPath ?? entry.chosen!.file;
  const stats = await statIfPresent(path);
  const done = await finish(
    entry,
    path,
    { outputName: basename(path), inputSize, outputSize, note, ...(tree && treeFacts(tree)) },
    inWorker,
  );
  writtenAs.set(entry.output!, stats);
  return done;
}

/** The earlier result is replaced only by a smaller one of the same source, and only if nobody has touched it. */
async function makeSmaller(
  entry: Entry,
  output: NonNullable<Entry['output']>,
  controls: ArchiveControls,
): Promise<Done> {
  const { file: path, state } = output;
  const stats = writtenAs.get(output);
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
  const done = await recordResult(
    entry,
    await runEntry(entry, { kind: 'file', path, ifTaken, onlyBelow: state.outputSize }, controls),
  );
  return ifTaken === 'replace' || !now
    ? done
    : { ...done, remark: `${basename(path)} was kept, since it or its source has changed.` };
}

/**
 * Takes a row one step on. A row with a result is compressed again to make it smaller, or is copied to the place
 * chosen with Save as. Any other row is coded, unless the user must first be asked what to do with it.
 */
export async function perform(
  entry: Entry,
  signal: AbortSignal,
  report: (state: JobState) => void,
): Promise<JobState> {
  const started = Date.now();
  const onProgress = ({ bytesRead, total }: JobProgress): void =>
    report(runningState(bytesRead, total, started));
  const controls = { pool: lanePool, archivePool, signal, onProgress };
  onProgress({ bytesRead: 0, total: null });
  const { output } = entry;
  const chosen: FileTarget | undefined = entry.chosen && {
    kind: 'file',
    path: entry.chosen.file,
    ifTaken: entry.chosen.mayReplace ? 'replace' : 'number',
  };
  if (output && !chosen) return makeSmaller(entry, output, controls);

  let done: Done;
  // A result that has gone is made again, or Retry could never succeed.
  if (output && chosen && (await statIfPresent(output.file))) {
    const copy = await runJob({ operation: { kind: 'copy' }, source: output.file, target: chosen }, controls);
    const file = copy.outputPath ?? chosen.path;
    done = { ...output.state, outputName: basename(file) };
    writtenAs.set((entry.output = { file, state: done }), await statIfPresent(file));
  } else {
    const question = entry.task === 'pack' ? null : await findQuestion(entry, controls);
    if (question) return question;
    done = await recordResult(entry, await runEntry(entry, chosen, controls));
  }
  entry.chosen = undefined;
  const isRenamed = chosen && entry.direction === 'compress';
  return isRenamed
    ? { ...done, remark: 'This app and the huf command open a .huf. Zip programs do not.' }
    : done;
}

// Packs folders into one .tar.huf, and restores them. The lanes code the bytes as in any job, and a ThreadPipe joins
// them to one more thread, which writes or reads the tar.
import { basename, dirname, join, resolve } from 'node:path';
import { summarise } from '../../../shared/codec/inspect';
import type { Method } from '../../../shared/codec/methods';
import { MOST_ENTRIES, type Listing } from '../../../shared/views/archive';
import { withFileSource } from '../descriptors';
import { cancelled } from '../../../shared/app/failures';
import { fs } from '../fs';
import { JobInput, statIfPresent } from '../job-input';
import { openOutput, type Target } from '../job-output';
import type { JobMemory } from '../lanes/job-memory';
import type { LaneTask } from '../lanes/lane';
import { LaneTeam } from '../lanes/lane-team';
import { ThreadPipe } from '../lanes/thread-pipe';
import { outputPath } from '../names';
import { osPath } from '../raw-names';
import { supervise, type JobControls, type JobResult } from '../run-job';
import type { WorkerPool } from '../worker-pool';
import type { ArchiveTask, ArchiveWork } from './archive-worker';
import { BLOCK } from './entry';
import type { Packed } from './pack';
import { folderTaken, makeTemporaryFolder, nameFolder, removeFolder } from './safe-folder';
import { topName } from './survey';
import type { Unpacked } from './unpack';

export interface ArchiveControls extends JobControls {
  pool: WorkerPool<LaneTask>;
  archivePool: WorkerPool<ArchiveTask>;
}

export type ArchiveResult = JobResult & { tree: Packed };

/** Where a restored folder goes. Without `name`, it is named after the archive's top folder, or else the archive. */
export interface FolderTarget {
  parent: string;
  name?: string;
  ifTaken: 'fail' | 'number';
}

/** The archive goes beside its sources. It is named after a lone source, or after the folder that holds several. */
export function archivePath(sources: string[], folder?: string): string {
  const beside = /(^|[\\/])\.{1,2}[\\/]*$/.test(sources[0])
    ? dirname(resolve(sources[0]))
    : dirname(sources[0]);
  return outputPath(
    `${topName(sources.length === 1 ? sources[0] : beside)}.tar`,
    'compress',
    folder ?? beside,
  );
}

/** The lanes either compress from the pipe into `output`, or decompress from `input` into the pipe. */
type Coding = { method: Method; output: number | null } | { input: JobInput };

/** Runs the lanes and the tar's thread side by side, joined by a pipe. The result is that of the tar's thread. */
async function runWithTarThread<Result>(
  work: ArchiveWork,
  coding: Coding,
  controls: ArchiveControls,
  team: LaneTeam,
): Promise<{ result: Result; memory: JobMemory }> {
  const pipe = new ThreadPipe();
  const { memory } = team;
  const input = 'input' in coding ? coding.input : null;
  const ends: Pick<LaneTask, 'operation' | 'input' | 'output'> =
    'input' in coding
      ? { operation: { kind: 'decompress' }, input: coding.input.fd, output: pipe.buffer }
      : { operation: { kind: 'compress', method: coding.method }, input: pipe.buffer, output: coding.output };
  const task: LaneTask = { ...ends, textOnly: false, leavesHoles: false, memory: memory.buffer };
  const tar = controls.archivePool.run<Result>({ ...work, pipe: pipe.buffer });
  const coded = team.run(controls.pool, task, input?.size ?? null, controls.threads).then(() => pipe.end());
  try {
    await supervise(Promise.all([coded, tar]), controls.signal, async () => {
      controls.onProgress?.({
        bytesRead: memory.bytesRead,
        total: input ? input.size : pipe.expectedBytes || null,
      });
      await input?.expectUnchanged();
    });
    await input?.expectUnchanged();
    return { result: await tar, memory };
  } catch (error) {
    memory.stop();
    pipe.cancel();
    // The caller cannot remove the temporary folder while the tar's thread still writes to it.
    await Promise.allSettled([tar]);
    throw error;
  }
}

export async function packFolders(
  sources: string[],
  method: Method,
  target: Target,
  controls: ArchiveControls,
): Promise<ArchiveResult> {
  const sourceStats = await Promise.all(
    sources.map((source) => fs.promises.stat(osPath(source), { bigint: true })),
  );
  const output = await openOutput(target, sourceStats);
  const team = new LaneTeam();
  try {
    const archive =
      target.kind === 'file'
        ? target.ifTaken === 'replace'
          ? await statIfPresent(target.path)
          : null
        : fs.fstatSync(output.fd!, { bigint: true });
    const work: ArchiveWork = {
      kind: 'pack',
      sources,
      archiveId: archive && { dev: archive.dev, ino: archive.ino },
    };
    const { result: tree, memory } = await runWithTarThread<Packed>(
      work,
      { method, output: output.fd },
      controls,
      team,
    );
    const path = await output.commit(controls.signal);
    return {
      inputSize: tree.bytes,
      outputSize: memory.bytesWritten,
      outputPath: path,
      isSourceRemoved: false,
      tree,
    };
  } catch (error) {
    await output.discard();
    throw error;
  } finally {
    team.closeWhenEnded(output);
  }
}

async function readArchive<Result>(
  source: string | null,
  work: ArchiveWork,
  controls: ArchiveControls,
): Promise<{ result: Result; memory: JobMemory }> {
  const input = await JobInput.open(source);
  const team = new LaneTeam();
  return runWithTarThread<Result>(work, { input }, controls, team).finally(() => team.closeWhenEnded(input));
}

export async function listArchive(source: string, controls: ArchiveControls): Promise<Listing> {
  return (await readArchive<Listing>(source, { kind: 'list' }, controls)).result;
}

/** Only an archive this large can be past the limit, and counting its entries is far quicker than making them. */
function mayHaveTooManyEntries(source: string): boolean {
  try {
    return (
      fs.statSync(osPath(source)).isFile() &&
      withFileSource(source, summarise).originalSize > MOST_ENTRIES * BLOCK
    );
  } catch {
    // The job itself will say what is wrong.
    return false;
  }
}

/** A null source is standard input. */
export async function restoreFolder(
  source: string | null,
  { parent, name, ifTaken }: FolderTarget,
  controls: ArchiveControls,
): Promise<ArchiveResult> {
  if (name && ifTaken === 'fail' && (await statIfPresent(join(parent, name))))
    throw folderTaken(join(parent, name));
  if (source !== null && mayHaveTooManyEntries(source))
    await listArchive(source, { ...controls, onProgress: undefined });
  const temporary = await makeTemporaryFolder(parent);
  try {
    const root = join(temporary, 'contents');
    await fs.promises.mkdir(osPath(root));
    // A new folder's mode shows what the user's umask allows.
    const umask = ~(await fs.promises.stat(osPath(root))).mode & 0o777;
    const work: ArchiveWork = { kind: 'unpack', root, umask: process.platform === 'win32' ? 0 : umask };
    const { result: tree, memory } = await readArchive<Unpacked>(source, work, controls);
    if (controls.signal?.aborted) throw cancelled();
    const archiveName = basename(outputPath(source ?? 'archive.huf', 'decompress')).replace(
      /(?<=[^.])\.tar$/i,
      '',
    );
    const wanted = join(parent, name ?? (tree.top || archiveName));
    const path = await nameFolder(join(root, tree.top), wanted, ifTaken, tree.topMode);
    return {
      inputSize: memory.bytesRead,
      outputSize: tree.bytes,
      outputPath: path,
      isSourceRemoved: false,
      tree,
    };
  } finally {
    await removeFolder(temporary);
  }
}

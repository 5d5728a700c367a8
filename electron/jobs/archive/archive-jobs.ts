// Packs folders into one .tar.huf, and reads one. The lanes code the bytes as in any job, and a ThreadPipe joins
// them to one more thread, which writes or reads the tar.
import { dirname, resolve } from 'node:path';
import type { Listing } from '../../../shared/archive/listing';
import type { Method } from '../../../shared/codec/methods';
import type { TreeResult } from '../../../shared/archive/summary';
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
import { topName, type Sources } from './survey';

export interface ArchiveControls extends JobControls {
  pool: WorkerPool<LaneTask>;
  archivePool: WorkerPool<ArchiveTask>;
}

export type ArchiveResult = JobResult & { tree: TreeResult };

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
  sources: Sources,
  method: Method,
  target: Target,
  controls: ArchiveControls,
): Promise<ArchiveResult> {
  const sourceStats = await Promise.all(
    sources.paths.map((source) => fs.promises.stat(osPath(source), { bigint: true })),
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
    const { result: tree, memory } = await runWithTarThread<TreeResult>(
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

/** A null source is standard input. */
export async function readArchive<Result>(
  source: string | null,
  work: ArchiveWork,
  controls: ArchiveControls,
): Promise<{ result: Result; memory: JobMemory }> {
  const input = await JobInput.open(source);
  const team = new LaneTeam();
  return runWithTarThread<Result>(work, { input }, controls, team).finally(() => team.closeWhenEnded(input));
}

export async function listArchive(source: string | null, controls: ArchiveControls): Promise<Listing> {
  return (await readArchive<Listing>(source, { kind: 'list' }, controls)).result;
}

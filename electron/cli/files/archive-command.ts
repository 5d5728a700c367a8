// huf compress --tar and huf decompress --tar.
import { basename, dirname, join } from 'node:path';
import { formatBytes, formatSaving, plural } from '../../../shared/units';
import { archivePath, packFolders, restoreFolder, type ArchiveResult } from '../../jobs/archive/archive-jobs';
import type { ArchiveTask } from '../../jobs/archive/archive-worker';
import { errorCode, toFailure } from '../../../shared/app/failures';
import { fs } from '../../jobs/fs';
import { WorkerPool } from '../../jobs/worker-pool';
import type { FileFlags } from './file-flags';
import { chooseTarget, planFileJob, pool, runFileJob, withProgress } from './file-job';
import { EXIT, expectRedirectedInput, inputName, printMessage, reportFailure, usage } from '../terminal';

const archivePool = new WorkerPool<ArchiveTask>(join(import.meta.dirname, 'archive-worker.cjs'));

function compress(sources: string[], flags: FileFlags): Promise<ArchiveResult> {
  const target = chooseTarget('compress', sources[0], archivePath(sources, flags.outputDir), flags);
  return withProgress(sources[0], target, flags, (controls) =>
    packFolders(sources, flags.method ?? 'huffman', target, { pool, archivePool, ...controls }),
  );
}

/** Null if the tar itself was written out. */
async function decompress(name: string, flags: FileFlags): Promise<ArchiveResult | null> {
  const source = name === '-' ? null : name;
  const { output, outputDir, stdout } = flags;
  if (source === null) expectRedirectedInput();
  if (stdout || output === '-')
    return runFileJob(planFileJob('decompress', source, undefined, flags), name, flags).then(() => null);
  const place =
    output === undefined
      ? { parent: outputDir ?? dirname(name) }
      : { parent: dirname(output), name: basename(output) };
  return withProgress(name, null, flags, (controls) =>
    restoreFolder(source, { ...place, ifTaken: 'fail' }, { pool, archivePool, ...controls }),
  );
}

/** What was left out is said even with -q. */
function report(
  command: 'compress' | 'decompress',
  { inputSize, outputSize, outputPath, tree }: ArchiveResult,
  { quiet }: FileFlags,
): void {
  for (const { path, reason } of tree.omissions) printMessage(`huf: ${path}: Not kept. ${reason}`);
  if (tree.omissions.some(({ isLoss }) => isLoss)) process.exitCode = EXIT.failure;
  if (quiet || outputPath === null) return;
  const counts = `${plural(tree.files, 'file')} in ${plural(tree.folders, 'folder')}`;
  const saving = outputSize < inputSize ? formatSaving(inputSize, outputSize) : formatBytes(outputSize);
  printMessage(
    command === 'compress'
      ? `Saved ${outputPath}: ${counts}, ${saving}`
      : `Restored ${outputPath}: ${counts}, ${formatBytes(outputSize)}`,
  );
}

/** Each folder gets an archive of its own, unless -c or -o names one place for them all. */
export async function runArchiveCommand(
  command: 'compress' | 'decompress',
  names: string[],
  flags: FileFlags,
): Promise<void> {
  if (command === 'compress' && names.includes('-')) throw usage('--tar needs a folder to compress');
  if (command === 'decompress' && flags.output !== undefined && names.length > 1)
    throw usage('-o takes one input file only');
  if (flags.outputDir !== undefined) fs.mkdirSync(flags.outputDir, { recursive: true });
  const isOneArchive = command === 'compress' && (flags.stdout || flags.output !== undefined);
  for (const group of isOneArchive ? [names] : names.map((name) => [name])) {
    try {
      const result = await (command === 'compress' ? compress(group, flags) : decompress(group[0], flags));
      if (result) report(command, result, flags);
    } catch (error) {
      if (errorCode(error) === 'EPIPE') throw error;
      const name = group.find((name) => name === (error as NodeJS.ErrnoException).path) ?? group.join(', ');
      reportFailure(toFailure(error), inputName(name));
    }
  }
}

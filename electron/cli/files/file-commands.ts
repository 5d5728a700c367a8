// huf compress, decompress and test: which files they take, and what is said of each.
import { basename, dirname, join, relative, resolve } from 'node:path';
import { UserError, type Outcome } from '../../../shared/failure';
import { formatBytes, formatSaving } from '../../../shared/units';
import { attempt, cancelled } from '../../../shared/app/failures';
import { fs } from '../../jobs/fs';
import { hasHufExtension, hasPackedExtension } from '../../../shared/app/files/names';
import { runJob, type Job, type JobResult } from '../../jobs/run-job';
import type { FileFlags } from './file-flags';
import { isSmallFileJob, planFileJob, runFileJob, type FileCommand } from './file-job';
import { exists, expandPatterns, filesUnder } from '../operands';
import { interruptibly } from './signals';
import {
  expectRedirectedInput,
  printable,
  printMessage,
  printResult,
  reportFailure,
  STANDARD_INPUT,
  usage,
} from '../terminal';

function report(command: FileCommand, name: string, result: JobResult, { rm }: FileFlags): void {
  const { inputSize, outputSize, outputPath, isSourceRemoved, note } = result;
  if (command === 'test') printResult(`${printable(name)}: OK\n`);
  else if (outputPath !== null) {
    const outcome =
      command === 'compress'
        ? `Saved ${outputPath}, ${formatSaving(inputSize, outputSize)}`
        : `Restored ${outputPath}, ${formatBytes(outputSize)}`;
    printMessage(isSourceRemoved ? `${outcome}, and removed ${name}` : outcome);
  }
  if (note) printMessage(`huf: ${name}: ${note}`);
  if (rm && !isSourceRemoved && name !== STANDARD_INPUT) {
    const rule = note
      ? 'never removes a file that has no checksum'
      : 'removes only a plain file whose result is one too';
    printMessage(`huf: ${name}: Kept, since --rm ${rule}.`);
  }
}

/** Flushing a file takes far longer than coding a small one, and a disk flushes many in the time of one. */
const SMALL_JOBS_AT_ONCE = 32;

interface InputFile {
  /** Null for standard input. */
  path: string | null;
  /** Where its result goes, if not beside it. */
  folder: string | undefined;
}

/** `likeGzip` leaves a .huf alone rather than compress it again, and finds NAME.huf for NAME. */
function* inputFilesOf(
  command: FileCommand,
  names: string[],
  flags: FileFlags,
  likeGzip: boolean,
): Generator<InputFile> {
  const named = (path: string | null): InputFile => ({ path, folder: flags.outputDir });
  const under = (top: string, path: string): InputFile => ({
    path,
    folder: flags.outputDir && join(flags.outputDir, basename(resolve(top)), relative(top, dirname(path))),
  });
  const skip = (path: string, what: string): void =>
    void (flags.quiet || printMessage(`huf: ${path}: Skipped, since it is ${what}.`));
  for (const name of names) {
    if (name === '-') yield named(null);
    else if (flags.recursive && fs.existsSync(name) && fs.statSync(name).isDirectory()) {
      if (fs.lstatSync(name).isSymbolicLink()) skip(name, 'a link');
      else
        for (const path of filesUnder(name, skip))
          if (command === 'compress' ? !hasHufExtension(path) : hasPackedExtension(path))
            yield under(name, path);
    } else if (!likeGzip) yield named(name);
    else if (command !== 'compress')
      yield named(!exists(name) && exists(`${name}.huf`) ? `${name}.huf` : name);
    else if (hasHufExtension(name) && exists(name) && !flags.force && !flags.stdout && !flags.output)
      skip(name, 'a .huf already');
    else yield named(name);
  }
}

/** One failure does not stop the other files. */
export async function runFileCommand(
  command: FileCommand,
  operands: string[],
  flags: FileFlags,
  { likeGzip = false } = {},
): Promise<void> {
  const names = operands.length > 0 ? expandPatterns(operands) : ['-'];
  if (flags.outputDir !== undefined && names.includes('-') && !flags.tar)
    throw usage('standard input has no name to put in --output-dir: use -o');
  if (flags.tar && command !== 'test')
    return (await import('./archive-command')).runArchiveCommand(command, names, flags);
  if (flags.output !== undefined && names.length > 1) throw usage('-o takes one input file only');
  const conclude = (name: string, outcome: Outcome<JobResult>): void => {
    if (outcome.ok) return void (flags.quiet || report(command, name, outcome.value, flags));
    const { code, message } = outcome.failure;
    if (code === 'EPIPE') throw new UserError(code, message);
    const hint =
      code === 'EISDIR'
        ? command === 'compress'
          ? ' Use --tar to put it into one file, or -r for each of its files.'
          : ' Use -r for each of its files.'
        : '';
    reportFailure({ code, message: message + hint }, name);
  };

  // Small jobs gather here and run together. The batch runs before any larger job, so reports stay in order.
  const batch = new Map<string, Job>();
  const batchPaths = new Set<string>();
  const runBatch = async (): Promise<void> => {
    if (batch.size === 0) return;
    await interruptibly(async (signal) => {
      const outcomes = await Promise.all(
        [...batch.values()].map((job) => attempt(() => runJob(job, { pool: null, signal }))),
      );
      [...batch.keys()].forEach(
        (name, index) => (outcomes[index].ok || !signal.aborted) && conclude(name, outcomes[index]),
      );
      if (signal.aborted && outcomes.some(({ ok }) => !ok)) throw cancelled();
    });
    batch.clear();
    batchPaths.clear();
  };

  for (const { path, folder } of inputFilesOf(command, names, flags, likeGzip)) {
    const name = path ?? STANDARD_INPUT;
    const planned = await attempt(() => {
      if (path === null && command !== 'compress') expectRedirectedInput();
      return planFileJob(command, path, folder, flags);
    });
    const job = planned.ok ? planned.value : null;
    // A job that uses another's source or result must wait for it.
    const paths =
      job?.target.kind === 'file' ? [name, job.target.path].map((used) => resolve(used).toLowerCase()) : [];
    if (batch.size === SMALL_JOBS_AT_ONCE || paths.some((used) => batchPaths.has(used))) await runBatch();
    if (job && isSmallFileJob(job)) {
      batch.set(name, job);
      for (const used of paths) batchPaths.add(used);
      continue;
    }
    await runBatch();
    conclude(name, planned.ok ? await attempt(() => runFileJob(planned.value, name, flags)) : planned);
  }
  await runBatch();
}

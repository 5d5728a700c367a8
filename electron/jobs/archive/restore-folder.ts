// Restores all or some of a .tar.huf under a temporary name, and then gives it its own.
import { basename, join } from 'node:path';
import { cancelled } from '../../../shared/app/failures';
import { BLOCK, type TarEntry } from '../../../shared/archive/entry';
import type { Choice } from '../../../shared/archive/listing';
import { summarise } from '../../../shared/codec/inspect';
import { MOST_ENTRIES } from '../../../shared/archive/summary';
import { withFileSource } from '../descriptors';
import { flushFolder } from '../folders';
import { fs } from '../fs';
import { statIfPresent } from '../job-input';
import { outputPath } from '../names';
import { listNames, osPath } from '../raw-names';
import { runJob } from '../run-job';
import { nameFile } from '../safe-file';
import { listArchive, readArchive, type ArchiveControls, type ArchiveResult } from './archive-jobs';
import { folderTaken, makeTemporaryFolder, nameFolder, removeFolder } from './safe-folder';
import type { Unpacked } from './unpack';

export interface RestoreOrder {
  parent: string;
  /** Without it, the folder is named after the archive's top folder, or else the archive. */
  name?: string;
  ifTaken: 'fail' | 'number';
  /** Without it, everything is restored. */
  choose?(entries: TarEntry[]): Choice;
  /** Whether a single file gets a folder round it. */
  loneFile: 'in a folder' | 'by itself';
}

const isPlainFile = (source: string | null): source is string =>
  source !== null && fs.statSync(osPath(source)).isFile();

/** Only an archive this large can be past the limit, and counting its entries is far quicker than making them. */
function mayHaveTooManyEntries(source: string | null): boolean {
  try {
    return isPlainFile(source) && withFileSource(source, summarise).originalSize > MOST_ENTRIES * BLOCK;
  } catch {
    // The job itself will say what is wrong.
    return false;
  }
}

/** A choice takes two readings, so a stream is first copied into `temporary`. */
async function readableTwice(
  source: string | null,
  temporary: string,
  controls: ArchiveControls,
): Promise<string> {
  if (isPlainFile(source)) return source;
  const path = join(temporary, 'archive');
  await runJob(
    { operation: { kind: 'copy' }, source, target: { kind: 'file', path, ifTaken: 'fail' } },
    controls,
  );
  return path;
}

async function nameResult(
  root: string,
  tree: Unpacked,
  source: string | null,
  order: RestoreOrder,
  signal?: AbortSignal,
): Promise<string> {
  const { parent, name, ifTaken, loneFile } = order;
  if (loneFile === 'by itself' && tree.files === 1 && tree.folders === 0) {
    const [file] = listNames(root);
    const path = await nameFile(join(root, file), join(parent, file), ifTaken);
    await flushFolder(parent);
    return path;
  }
  const archiveName = basename(outputPath(source ?? 'archive.huf', 'decompress')).replace(
    /(?<=[^.])\.tar$/i,
    '',
  );
  return nameFolder(
    join(root, tree.top),
    join(parent, name ?? (tree.top || archiveName)),
    ifTaken,
    tree.topMode,
    signal,
  );
}

/** A null source is standard input. */
export async function restoreFolder(
  source: string | null,
  order: RestoreOrder,
  controls: ArchiveControls,
): Promise<ArchiveResult> {
  const { parent, name, ifTaken, choose } = order;
  if (name && ifTaken === 'fail' && (await statIfPresent(join(parent, name))))
    throw folderTaken(join(parent, name));
  const temporary = await makeTemporaryFolder(parent);
  try {
    const archive = choose ? await readableTwice(source, temporary, controls) : source;
    const listing =
      choose || mayHaveTooManyEntries(source)
        ? await listArchive(archive, { ...controls, onProgress: undefined })
        : null;
    const choice = choose?.(listing!.entries);
    const root = join(temporary, 'contents');
    await fs.promises.mkdir(osPath(root));
    // A new folder's mode shows what the user's umask allows.
    const umask = process.platform === 'win32' ? 0 : ~(await fs.promises.stat(osPath(root))).mode & 0o777;
    const { result: tree, memory } = await readArchive<Unpacked>(
      archive,
      { kind: 'unpack', root, umask, choice },
      controls,
    );
    if (controls.signal?.aborted) throw cancelled();
    return {
      inputSize: memory.bytesRead,
      outputSize: tree.bytes,
      outputPath: await nameResult(root, tree, source, order, controls.signal),
      isSourceRemoved: false,
      tree,
    };
  } finally {
    await removeFolder(temporary);
  }
}

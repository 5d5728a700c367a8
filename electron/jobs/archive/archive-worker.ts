// The thread that turns folders into a tar, or a tar into a folder, while the lanes code it.
import { list } from '../../../shared/archive/listing';
import { TarReader } from '../../../shared/archive/tar-reader';
import { ThreadPipe } from '../lanes/thread-pipe';
import { serve } from '../serve';
import { pack, type FileId } from './pack';
import type { Sources } from './survey';
import { unpack, type UnpackOrder } from './unpack';

export type ArchiveWork =
  | { kind: 'pack'; sources: Sources; archiveId: FileId | null }
  | ({ kind: 'unpack' } & UnpackOrder)
  | { kind: 'list' };

export type ArchiveTask = ArchiveWork & { pipe: SharedArrayBuffer };

serve<ArchiveTask>((task) => {
  const pipe = new ThreadPipe(task.pipe);
  if (task.kind === 'pack') return pack(task.sources, pipe, task.archiveId);
  const buffer = new Uint8Array(512 << 10);
  const reader = new TarReader(() => buffer.subarray(0, pipe.readSome(buffer)));
  return task.kind === 'list' ? list(reader) : unpack(reader, task, () => pipe.expectUncancelled());
});

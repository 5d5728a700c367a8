// The thread that turns folders into a tar, or a tar into a folder, while the lanes code it.
import { ThreadPipe } from '../lanes/thread-pipe';
import { serve } from '../serve';
import { pack, type FileId } from './pack';
import { list, unpack } from './unpack';

export type ArchiveWork =
  | { kind: 'pack'; sources: string[]; archiveId: FileId | null }
  | { kind: 'unpack'; root: string; umask: number }
  | { kind: 'list' };

export type ArchiveTask = ArchiveWork & { pipe: SharedArrayBuffer };

serve<ArchiveTask>((task) => {
  const pipe = new ThreadPipe(task.pipe);
  if (task.kind === 'pack') return pack(task.sources, pipe, task.archiveId);
  return task.kind === 'list' ? list(pipe) : unpack(pipe, task.root, task.umask);
});

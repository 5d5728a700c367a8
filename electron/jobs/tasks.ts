// The app's tasks on files that are paths, and the few that only the desktop has.
import { basename } from 'node:path';
import type { OpenFile } from '../../shared/app/open-file';
import { createTasks } from '../../shared/app/tasks';
import { UserError } from '../../shared/failure';
import { folderContents } from './archive/folder-contents';
import { openFileSource } from './descriptors';
import { fs } from './fs';
import { folderGiven } from './job-input';
import { listFiles } from './list-files';
import { osPath } from './raw-names';
import { keepText, restoreText } from './text-store';

function openPath(path: string): OpenFile {
  const stats = fs.statSync(osPath(path));
  if (stats.isDirectory()) throw folderGiven();
  if (!stats.isFile()) throw new UserError('not-a-file', 'It is a device or a pipe, not a plain file.');
  return { name: basename(path), ...openFileSource(path) };
}

export const TASKS = { ...createTasks(openPath), keepText, restoreText, folderContents, listFiles };

export type TaskName = keyof typeof TASKS;

export interface Task {
  name: TaskName;
  args: unknown[];
}

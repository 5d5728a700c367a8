// Lists the files in dropped folders, for a host that has no disk and so cannot do that itself.
import { UserError } from '../../shared/failure';
import { MOST_HAND_INS } from '../../shared/practice/choices';

/** Stops once there are too many files to mark. Each file is named by its path within the dropped folder. */
export async function filesUnder(dropped: FileSystemEntry[]): Promise<File[]> {
  const files: File[] = [];
  const entries = [...dropped];
  try {
    for (const entry of entries) {
      if (files.length > 2 * MOST_HAND_INS) break;
      if (entry.isFile) {
        const file = await new Promise<File>((resolve, reject) =>
          (entry as FileSystemFileEntry).file(resolve, reject),
        );
        files.push(new File([file], entry.fullPath.replace(/^\/([^/]*\/)?/, '')));
        continue;
      }
      const reader = (entry as FileSystemDirectoryEntry).createReader();
      // A reader gives a folder's entries in batches, and then an empty one.
      for (;;) {
        const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
          reader.readEntries(resolve, reject),
        );
        if (batch.length === 0) break;
        entries.push(...batch);
      }
    }
  } catch {
    throw new UserError(
      'no-folders',
      'This browser cannot open a dropped folder here. Drop its files instead.',
    );
  }
  return files;
}

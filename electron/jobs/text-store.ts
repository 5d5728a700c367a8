// Keeps Text between runs. It runs in a worker of its own, which holds the long texts between changes.
import { dirname, join } from 'node:path';
import { readExercise } from '../../shared/import/exercise';
import type { KeptText, TextChanges } from '../../shared/app/text/kept-text';
import { assembleKeptText } from '../../shared/app/text/text-tasks';
import { fs } from './fs';
import { readKept, writeKept } from './kept-file';
import { isTemporaryName } from './names';

export const keepText = (path: string, changes: TextChanges): Promise<void> =>
  writeKept(path, assembleKeptText(changes));

/** A run that was killed while writing has left a copy of the user's text, which File > New would never clear. */
function removeLeftovers(folder: string): void {
  for (const name of fs.readdirSync(folder)) {
    if (isTemporaryName(name) && !isTemporaryName(name, process.pid))
      fs.rmSync(join(folder, name), { force: true });
  }
}

export async function restoreText(path: string): Promise<KeptText> {
  removeLeftovers(dirname(path));
  const { kept, warning } = await readKept(path, readExercise, 'Text');
  return { exercise: kept, warning };
}

// Keeps Text between runs. It runs in a worker of its own, which holds the long texts between changes.
import { dirname, join } from 'node:path';
import { writeExercise } from '../../shared/export/exercise';
import { checkExercise, readExercise } from '../../shared/import/exercise';
import type { KeptText, TextChanges } from '../../shared/views/kept-text';
import { TurnMirror, type Piece } from '../../shared/views/mirror';
import { fs } from './fs';
import { readKept, writeKept } from './kept-file';
import { isTemporaryName } from './names';

const turns = new TurnMirror();

export const takeKeptPiece = (piece: Piece): void => turns.takePiece(piece);

export async function keepText(path: string, { turn, message, bits, rest }: TextChanges): Promise<void> {
  const mirror = turns.take(turn);
  const texts = { message: mirror.receive('message', message), bits: mirror.receive('bits', bits) };
  const exercise = checkExercise({ ...JSON.parse(mirror.receive('rest', rest)), ...texts });
  await writeKept(path, writeExercise(exercise));
}

/** A run that was killed while writing has left a copy of the user's text, which File > New would never clear. */
function removeLeftovers(folder: string): void {
  for (const name of fs.readdirSync(folder)) {
    if (isTemporaryName(name) && !isTemporaryName(name, process.pid))
      fs.rmSync(join(folder, name), { force: true });
  }
}

export async function restoreText(path: string): Promise<KeptText> {
  removeLeftovers(dirname(path));
  const { kept, trouble } = await readKept(path, readExercise, 'Text');
  return { exercise: kept, trouble };
}

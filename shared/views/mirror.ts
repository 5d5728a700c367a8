// Long strings that both ends of a channel hold, so that only what changes has to cross it.
import { UserError } from '../failure';

/** Keeps the start and the end of a string, and replaces what lies between. */
export interface Patch {
  keepStart: number;
  keepEnd: number;
  insert: string;
}

/** Whole chunks compare natively, far faster than a loop over characters. */
const CHUNK = 4096;

export function findPatch(before: string, after: string): Patch {
  const most = Math.min(before.length, after.length) - CHUNK;
  let [keepStart, keepEnd] = [0, 0];
  const nextChunk = (text: string): string => text.slice(keepStart, keepStart + CHUNK);
  const lastChunk = (text: string): string =>
    text.slice(text.length - keepEnd - CHUNK, text.length - keepEnd);
  while (keepStart <= most && nextChunk(before) === nextChunk(after)) keepStart += CHUNK;
  while (keepStart + keepEnd <= most && lastChunk(before) === lastChunk(after)) keepEnd += CHUNK;
  return { keepStart, keepEnd, insert: after.slice(keepStart, after.length - keepEnd) };
}

/** One end's copies. Each patch that one end sends, the other must receive, in order. */
export class Mirror {
  private readonly held = new Map<string, string>();

  send(name: string, text: string): Patch {
    const patch = findPatch(this.held.get(name) ?? '', text);
    this.held.set(name, text);
    return patch;
  }

  receive(name: string, { keepStart, keepEnd, insert }: Patch): string {
    const before = this.held.get(name) ?? '';
    const isSame = before.slice(keepStart, before.length - keepEnd) === insert;
    const text = isSame
      ? before
      : before.slice(0, keepStart) + insert + before.slice(before.length - keepEnd);
    this.held.set(name, text);
    return text;
  }
}

/** The worker's end. Turn 0 starts afresh, and a worker that has missed a turn, being new, says so. */
export class TurnMirror {
  private mirror = new Mirror();
  private nextTurn = 0;

  take(turn: number): Mirror {
    if (turn === 0) this.mirror = new Mirror();
    else if (turn !== this.nextTurn) throw new UserError('out-of-step', 'The worker has lost the text.');
    this.nextTurn = turn + 1;
    return this.mirror;
  }
}

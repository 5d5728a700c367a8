// Both ends of a channel hold a copy of each long text, by name, so that only what changes has to cross it. A change
// crosses as a patch of the last version that was sent, so each end must receive every patch, in order. The requests
// are numbered as turns: a worker that has missed one, being new, says so, and the other end starts afresh.
import { UserError } from '../../failure';

/** Keeps the start and the end of a string, and replaces what lies between. */
export interface Patch {
  keepStart: number;
  keepEnd: number;
  insert: string;
}

/** Whole chunks compare natively, far faster than a loop over characters. */
const CHUNK = 4096;

function findPatch(before: string, after: string): Patch {
  const most = Math.min(before.length, after.length) - CHUNK;
  let keepStart = 0;
  let keepEnd = 0;
  const nextChunk = (text: string): string => text.slice(keepStart, keepStart + CHUNK);
  const lastChunk = (text: string): string =>
    text.slice(text.length - keepEnd - CHUNK, text.length - keepEnd);
  while (keepStart <= most && nextChunk(before) === nextChunk(after)) keepStart += CHUNK;
  while (keepStart + keepEnd <= most && lastChunk(before) === lastChunk(after)) keepEnd += CHUNK;
  return { keepStart, keepEnd, insert: after.slice(keepStart, after.length - keepEnd) };
}

/** Copying a longer string between processes would stall them both. */
const PIECE = 256 << 10;

/** A long patch crosses as leading pieces of its text, one a message, and then itself with the rest. */
export function splitPatch(patch: Patch): { pieces: string[]; last: Patch } {
  const count = Math.max(0, Math.ceil(patch.insert.length / PIECE) - 1);
  const pieces = Array.from({ length: count }, (_, at) => patch.insert.slice(at * PIECE, (at + 1) * PIECE));
  return { pieces, last: { ...patch, insert: patch.insert.slice(count * PIECE) } };
}

/** One end's copies, as plain strings. */
export class Mirror {
  private readonly held = new Map<string, string>();
  private readonly sent = new Map<string, string>();
  private readonly pieces = new Map<string, string>();

  send(name: string, text: string): Patch {
    const before = this.sent.get(name) ?? '';
    this.sent.set(name, text);
    return findPatch(before, text);
  }

  receivePiece(name: string, piece: string): void {
    this.pieces.set(name, (this.pieces.get(name) ?? '') + piece);
  }

  receive(name: string, { keepStart, keepEnd, insert: rest }: Patch): string {
    const insert = (this.pieces.get(name) ?? '') + rest;
    this.pieces.delete(name);
    const before = this.held.get(name) ?? '';
    const isSame = before.slice(keepStart, before.length - keepEnd) === insert;
    const text = isSame
      ? before
      : before.slice(0, keepStart) + insert + before.slice(before.length - keepEnd);
    this.held.set(name, text);
    return text;
  }
}

export interface Piece {
  turn: number;
  name: string;
  piece: string;
}

/** The worker's end. Turn 0 starts afresh. */
export class TurnMirror {
  private mirror = new Mirror();
  private nextTurn = 0;

  take(turn: number): Mirror {
    if (turn === 0) this.mirror = new Mirror();
    else if (turn !== this.nextTurn) throw new UserError('out-of-step', 'The worker has lost the text.');
    this.nextTurn = turn + 1;
    return this.mirror;
  }

  takePiece({ turn, name, piece }: Piece): void {
    this.take(turn).receivePiece(name, piece);
  }
}

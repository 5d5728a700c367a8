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

/** Texts are compared this many characters at a time, which is far faster than one by one. So a patch is not minimal. */
const STRIDE = 4096;

function findPatch(before: string, after: string): Patch {
  const most = Math.min(before.length, after.length) - STRIDE;
  let keepStart = 0;
  let keepEnd = 0;
  const nextStride = (text: string): string => text.slice(keepStart, keepStart + STRIDE);
  const lastStride = (text: string): string =>
    text.slice(text.length - keepEnd - STRIDE, text.length - keepEnd);
  while (keepStart <= most && nextStride(before) === nextStride(after)) keepStart += STRIDE;
  while (keepStart + keepEnd <= most && lastStride(before) === lastStride(after)) keepEnd += STRIDE;
  return { keepStart, keepEnd, insert: after.slice(keepStart, after.length - keepEnd) };
}

/** Copying a longer string between processes would stall them both. */
const PIECE_LENGTH = 256 << 10;

/** Cuts a long patch into `pieces` of its text, to be sent first and one at a time, and a `last` patch with the rest. */
export function splitPatch(patch: Patch): { pieces: string[]; last: Patch } {
  const count = Math.max(0, Math.ceil(patch.insert.length / PIECE_LENGTH) - 1);
  const pieces = Array.from({ length: count }, (_, at) =>
    patch.insert.slice(at * PIECE_LENGTH, (at + 1) * PIECE_LENGTH),
  );
  return { pieces, last: { ...patch, insert: patch.insert.slice(count * PIECE_LENGTH) } };
}

/**
 * One end's copies, as plain strings. The two directions are apart: what this end has `sent` under a name is what the
 * other end has `received` under it. `pieces` holds the start of a patch whose last part has not yet come.
 */
export class Mirror {
  private readonly received = new Map<string, string>();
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
    const before = this.received.get(name) ?? '';
    const isSame = before.slice(keepStart, before.length - keepEnd) === insert;
    const text = isSame
      ? before
      : before.slice(0, keepStart) + insert + before.slice(before.length - keepEnd);
    this.received.set(name, text);
    return text;
  }
}

export interface Piece {
  turn: number;
  name: string;
  piece: string;
}

/** The worker's end, which checks that no request was missed. Turn 0 starts afresh with empty copies. */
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

// The worker's end of Text's channel. A key in a book sends a few thousand characters each way, not millions.
import type { TextRequest } from './text-request';
import { splitPatch, TurnMirror, type Patch, type Piece } from './mirror';
import { viewText, type TextView } from './text-view';

/** A request whose texts come as patches, and are empty in the request itself. */
export interface PatchedRequest {
  turn: number;
  request: TextRequest;
  message: Patch;
  bits: Patch | null;
  withOutput: boolean;
}

/** A view whose output's text and rows come as patches, and are empty in the view itself. */
export interface PatchedView {
  view: TextView;
  /** So many pieces come before the patches, each when it is asked for. */
  patches: { text: Patch; rows: Patch; pieceCount: number } | null;
}

const turns = new TurnMirror();
let unsent: Omit<Piece, 'turn'>[] = [];

export const takeTextPiece = (piece: Piece): void => turns.takePiece(piece);

export function nextTextPiece(turn: number): Omit<Piece, 'turn'> {
  turns.take(turn);
  return unsent.shift()!;
}

export function serveText({ turn, request, message, bits, withOutput }: PatchedRequest): PatchedView {
  const mirror = turns.take(turn);
  const text = mirror.receive('message', message);
  const input = bits ? mirror.receive('bits', bits) : text;
  const source = request.source.kind === 'text' ? { ...request.source, text } : request.source;
  const view = viewText({ ...request, input, source }, withOutput);
  if (!view.output) return { view, patches: null };

  const { output } = view;
  unsent = [];
  const send = (name: string, whole: string): Patch => {
    const { pieces, last } = splitPatch(mirror.send(name, whole));
    unsent.push(...pieces.map((piece) => ({ name, piece })));
    return last;
  };
  const patches = { text: send(request.direction, output.text), rows: send('rows', output.map.rows) };
  return {
    view: { ...view, output: { text: '', map: { ...output.map, rows: '' } } },
    patches: { ...patches, pieceCount: unsent.length },
  };
}

// The worker's end of Text's channel. A key in a book sends a few thousand characters each way, not millions.
import type { TextRequest } from './text-request';
import { TurnMirror, type Patch } from './mirror';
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
  patches: { text: Patch; rows: Patch } | null;
}

const turns = new TurnMirror();

export function serveText({ turn, request, message, bits, withOutput }: PatchedRequest): PatchedView {
  const mirror = turns.take(turn);
  const text = mirror.receive('message', message);
  const input = bits ? mirror.receive('bits', bits) : text;
  const source = request.source.kind === 'text' ? { ...request.source, text } : request.source;
  const view = viewText({ ...request, input, source }, withOutput);
  if (!view.output) return { view, patches: null };

  const { output } = view;
  return {
    view: { ...view, output: { text: '', map: { ...output.map, rows: '' } } },
    patches: {
      text: mirror.send(request.direction, output.text),
      rows: mirror.send('rows', output.map.rows),
    },
  };
}

import type { Text } from '@codemirror/state';
import type { Box, TextDocument } from '../../../shared/document/document';
import type { Outcome } from '../../../shared/failure';
import { Mirror } from '../../../shared/app/text/mirror';
import { withTablesInUse } from '../../../shared/views/text-request';
import type { PatchedView } from '../../../shared/app/text/text-server';
import type { TextView } from '../../../shared/views/text-view';
import { bridge } from '../../app/bridge';
import { ChangeSender } from './change-sender';

/** What follows from one document. */
export interface Answer {
  document: TextDocument;
  view: TextView;
  /** What the two boxes show, if that was asked for. */
  texts: Record<Box, Text> | null;
}

/** The renderer's end of the channel that text-server.ts serves. Takes one request at a time. */
export class TextClient {
  private link = new ChangeSender('text:piece');
  private sequence = new Mirror();

  async view(document: TextDocument, withBoxes: boolean): Promise<Outcome<Answer>> {
    const { link } = this;
    const message = await link.patchFor('message', document.message);
    const bits = await link.patchFor('bits', document.bits);
    const exercise = withTablesInUse({ ...document, message: '', bits: '' });
    const outcome = await bridge.request('text:view', {
      turn: link.nextTurn(),
      exercise,
      message,
      bits,
      withBoxes,
    });
    if (!outcome.ok && outcome.failure.code !== 'out-of-step') return outcome;
    const answer = outcome.ok && (await this.complete(document, outcome.value));
    if (answer) return { ok: true, value: answer };
    this.link = new ChangeSender('text:piece');
    this.sequence = new Mirror();
    return this.view(document, withBoxes);
  }

  /** Fetches the long strings of a view. Null if the worker has lost them meanwhile. */
  private async complete(document: TextDocument, { view, patches }: PatchedView): Promise<Answer | null> {
    if (!view.boxes || !patches) return { document, view, texts: null };
    const { link } = this;
    for (let left = patches.pieceCount; left > 0; left--) {
      const next = await bridge.request('text:next-piece', { turn: link.nextTurn() });
      if (!next.ok) return null;
      const { name, piece } = next.value;
      (name === 'sequence' ? this.sequence : link.mirror).receivePiece(name, piece);
    }
    view.boxes.map.sequence = this.sequence.receive('sequence', patches.sequence);
    const textIn = (box: Box): Text =>
      patches[box] ? link.mirror.receive(box, patches[box]) : document[box];
    return { document, view, texts: { message: textIn('message'), bits: textIn('bits') } };
  }
}

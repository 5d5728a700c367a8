import type { Outcome } from '../../shared/failure';
import type { Direction } from '../../shared/textbook/options';
import type { Draft } from '../../shared/views/mirror';
import type { TextRequest } from '../../shared/views/text-request';
import type { PatchedView } from '../../shared/views/text-server';
import type { TextView } from '../../shared/views/text-view';
import { bridge } from '../app/bridge';
import { Uplink } from './uplink';

/** The renderer's end of the channel that text-server.ts serves. Takes one request at a time. */
export class TextClient {
  private link = new Uplink('text:piece');

  async view(
    question: { request: TextRequest; drafts: Record<Direction, Draft> },
    withOutput: boolean,
  ): Promise<Outcome<TextView>> {
    const { link } = this;
    const { request, drafts } = question;
    const { direction, source } = request;
    const message = await link.patchFor(
      'message',
      direction === 'encode' || source.kind === 'text' ? drafts.encode : '',
    );
    const bits = direction === 'decode' ? await link.patchFor('bits', drafts.decode) : null;
    const outcome = await bridge.request('text:view', {
      turn: link.nextTurn(),
      request: { ...request, input: '', source: source.kind === 'text' ? { ...source, text: null } : source },
      message,
      bits,
      withOutput,
    });
    if (!outcome.ok && outcome.failure.code !== 'out-of-step') return outcome;
    if (outcome.ok && (await this.fillOutput(outcome.value, direction)))
      return { ok: true, value: outcome.value.view };
    this.link = new Uplink('text:piece');
    return this.view(question, withOutput);
  }

  /** False if the worker has lost it meanwhile. */
  private async fillOutput({ view, patches }: PatchedView, direction: Direction): Promise<boolean> {
    if (!view.output || !patches) return true;
    const { link } = this;
    for (let left = patches.pieceCount; left > 0; left--) {
      const next = await bridge.request('text:next-piece', { turn: link.nextTurn() });
      if (!next.ok) return false;
      link.mirror.receivePiece(next.value.name, next.value.piece);
    }
    view.output.text = link.mirror.receive(direction, patches.text);
    view.output.map.rows = link.mirror.receive('rows', patches.rows);
    return true;
  }
}

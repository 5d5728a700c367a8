import type { Outcome } from '../../shared/failure';
import type { TextRequest } from '../../shared/views/text-request';
import { Mirror } from '../../shared/views/mirror';
import type { TextView } from '../../shared/views/text-view';
import { bridge } from '../app/bridge';

/** The renderer's end of the channel that text-server.ts serves. Takes one request at a time. */
export class TextClient {
  private mirror = new Mirror();
  private turn = 0;

  async view(request: TextRequest, withOutput: boolean): Promise<Outcome<TextView>> {
    const { direction, input, source } = request;
    const turn = this.turn++;
    const outcome = await bridge.request('text:view', {
      turn,
      request: { ...request, input: '', source: source.kind === 'text' ? { ...source, text: null } : source },
      message: this.mirror.send(
        'message',
        direction === 'encode' ? input : source.kind === 'text' ? (source.text ?? '') : '',
      ),
      bits: direction === 'decode' ? this.mirror.send('bits', input) : null,
      withOutput,
    });
    if (!outcome.ok) {
      if (outcome.failure.code !== 'out-of-step') return outcome;
      this.mirror = new Mirror();
      this.turn = 0;
      return this.view(request, withOutput);
    }
    const { view, patches } = outcome.value;
    if (view.output && patches) {
      view.output.text = this.mirror.receive(direction, patches.text);
      view.output.map.rows = this.mirror.receive('rows', patches.rows);
    }
    return { ok: true, value: view };
  }
}

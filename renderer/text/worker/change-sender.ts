import type { Text } from '@codemirror/state';
import { splitPatch, type Patch } from '../../../shared/app/text/mirror';
import { TextMirror } from '../../../shared/app/text/text-mirror';
import { bridge } from '../../app/bridge';

/** The renderer's end of a TurnMirror. Once a worker says that it is out of step, a new one starts afresh. */
export class ChangeSender {
  readonly mirror = new TextMirror();
  private turn = 0;

  constructor(private readonly pieceRequest: 'text:piece' | 'store:piece') {}

  nextTurn(): number {
    return this.turn++;
  }

  /** Sends most of a long change ahead. A piece that is lost puts the next turn out of step. */
  async patchFor(name: 'message' | 'bits' | 'rest', text: Text): Promise<Patch> {
    const { pieces, last } = splitPatch(this.mirror.send(name, text));
    for (const piece of pieces)
      await bridge.request(this.pieceRequest, { turn: this.nextTurn(), name, piece });
    return last;
  }
}

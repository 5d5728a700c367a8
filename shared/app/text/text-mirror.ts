import { Text } from '@codemirror/state';
import { textOf } from '../../document/document';
import { unchangedEnds } from '../../document/text-change';
import type { Patch } from './mirror';

/** A Mirror for the window's end, which holds texts as lines: joining those of a book takes longer than a frame. */
export class TextMirror {
  private readonly received = new Map<string, Text>();
  private readonly sent = new Map<string, Text>();
  private readonly pieces = new Map<string, Text>();

  send(name: string, text: Text): Patch {
    const { keepStart, keepEnd } = unchangedEnds(this.sent.get(name) ?? Text.empty, text);
    this.sent.set(name, text);
    return { keepStart, keepEnd, insert: text.sliceString(keepStart, text.length - keepEnd) };
  }

  receivePiece(name: string, piece: string): void {
    this.pieces.set(name, (this.pieces.get(name) ?? Text.empty).append(textOf(piece)));
  }

  receive(name: string, { keepStart, keepEnd, insert }: Patch): Text {
    this.receivePiece(name, insert);
    const before = this.received.get(name) ?? Text.empty;
    const text = before.replace(keepStart, before.length - keepEnd, this.pieces.get(name)!);
    this.pieces.delete(name);
    this.received.set(name, text);
    return text;
  }
}

import type { TextDocument } from '../../../shared/document/document';
import type { Failure } from '../../../shared/failure';
import { TextClient, type TextAnswer } from './text-client';

/** Over this length, the table follows each key but the boxes wait for a pause. */
const LARGE_INPUT = 100_000;
const PAUSE_MILLISECONDS = 200;
const FRAME_MILLISECONDS = 20;
const TABLE_FAILURES = ['bad-table', 'unfinished-table'];

const isLarge = ({ message, bits }: TextDocument): boolean => message.length + bits.length > LARGE_INPUT;

const MOST_TYPED_AT_ONCE = 20;
const isSmallEdit = (from: TextDocument, to: TextDocument): boolean =>
  Math.abs(from.message.length - to.message.length) <= MOST_TYPED_AT_ONCE;

/**
 * Keeps the worker's answer in step with the document. Only one request is ever under way, so answers come in order
 * and a stale one cannot replace a newer one. Of the documents that come meanwhile, only the last is sent.
 *
 * For a small input, `shown`, `forPicture` and `forBoxes` are the same answer. A large input is answered twice: at
 * once without the boxes' texts, and in full when the typing pauses. So each answer carries its own document, which
 * may be older than the session's.
 */
export class LiveView {
  /** The latest answer, for the table and the figures. Null after a failure. */
  shown: TextAnswer | null = $state.raw(null);
  /** The same as `shown`, but a little later for a large input, so that the tree is drawn in a frame of its own. */
  forPicture: TextAnswer | null = $state.raw(null);
  /** The latest answer that includes the texts of the two boxes. */
  forBoxes: TextAnswer | null = $state.raw(null);
  failure: Failure | null = $state.raw(null);
  private readonly client = new TextClient();
  private asked: TextDocument | null = null;
  private answered: TextDocument | null = null;
  private working: Promise<void> | null = null;
  private endPause: (() => void) | null = null;
  private isUrgent = false;

  /** The failure, if its cause is in the user's table. */
  get tableFailure(): Failure | null {
    return this.failure && TABLE_FAILURES.includes(this.failure.code) ? this.failure : null;
  }

  ask(document: TextDocument): void {
    if (document === this.asked) return;
    this.asked = document;
    this.endPause?.();
    this.working ??= this.work();
  }

  /** Resolves once this document, or a later one, has its whole answer. */
  async settled(document: TextDocument): Promise<void> {
    this.isUrgent = true;
    this.ask(document);
    this.endPause?.();
    await this.working;
    this.isUrgent = false;
  }

  private async work(): Promise<void> {
    // The effect that asks must not come to depend on the answers.
    await Promise.resolve();
    while (this.asked && this.asked !== this.answered) {
      const { asked } = this;
      this.answered = null;
      if (isLarge(asked) && !this.isUrgent) {
        await this.fetch(asked, false);
        if (asked === this.asked && !this.isUrgent) await this.pause();
        if (asked !== this.asked) continue;
      }
      await this.fetch(asked, true);
      this.answered = asked;
    }
    this.working = null;
  }

  private pause(): Promise<void> {
    return new Promise((resolve) => {
      this.endPause = resolve;
      setTimeout(resolve, PAUSE_MILLISECONDS);
    });
  }

  private async fetch(document: TextDocument, withBoxes: boolean): Promise<void> {
    const outcome = await this.client.view(document, withBoxes);
    // What comes only with the boxes stays as it was meanwhile, so that it does not blink at each key.
    const earlier = this.shown && isSmallEdit(this.shown.document, document) ? this.shown.view : null;
    const { hufBytes = null, comparison = null } = earlier ?? {};
    if (outcome.ok && !withBoxes) Object.assign(outcome.value.view, { hufBytes, comparison });
    this.failure = outcome.ok ? null : outcome.failure;
    this.shown = outcome.ok ? outcome.value : null;
    if (!withBoxes) return void setTimeout(() => (this.forPicture = this.shown), 2 * FRAME_MILLISECONDS);
    this.forPicture = this.shown;
    // The table and large boxes are drawn in separate frames.
    if (isLarge(document)) await new Promise((resolve) => setTimeout(resolve, FRAME_MILLISECONDS));
    this.forBoxes = this.shown;
  }
}

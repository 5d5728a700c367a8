import type { TextDocument } from '../../../shared/document/document';
import type { Failure } from '../../../shared/failure';
import { TextClient, type TextAnswer } from './text-client';

/** Over this length, the table follows each key but the boxes wait for a pause. */
const LARGE_INPUT = 100_000;
const PAUSE_MILLISECONDS = 200;
const FRAME_MILLISECONDS = 20;
const TABLE_FAILURES = ['bad-table', 'unfinished-table'];

const isLarge = ({ message, bits }: TextDocument): boolean => message.length + bits.length > LARGE_INPUT;

/**
 * Keeps the worker's answer in step with the document. Only one request is ever under way, so answers come in
 * order and a stale one cannot replace a newer one. Documents that come meanwhile collapse into the last.
 */
export class LiveView {
  shown: TextAnswer | null = $state.raw(null);
  /** The same, but for a large input a little later, so that the tree is drawn in a frame of its own. */
  forPicture: TextAnswer | null = $state.raw(null);
  /** The last answer that had what the boxes show. */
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
    if (outcome.ok && !withBoxes) outcome.value.view.hufBytes = this.shown?.view.hufBytes ?? null;
    this.failure = outcome.ok ? null : outcome.failure;
    this.shown = outcome.ok ? outcome.value : null;
    if (!withBoxes) return void setTimeout(() => (this.forPicture = this.shown), 2 * FRAME_MILLISECONDS);
    this.forPicture = this.shown;
    // The table and large boxes are drawn in separate frames.
    if (isLarge(document)) await new Promise((resolve) => setTimeout(resolve, FRAME_MILLISECONDS));
    this.forBoxes = this.shown;
  }
}

import type { Text } from '@codemirror/state';
import type { Direction } from '../../shared/textbook/options';
import type { Failure } from '../../shared/failure';
import type { Draft } from '../../shared/views/mirror';
import type { TextRequest } from '../../shared/views/text-request';
import type { TextView } from '../../shared/views/text-view';
import type { TextBox } from '../editor/text-box.svelte';
import { TextClient } from './text-client';

export interface Question {
  /** The input that the request was made from, which tells whether an answer still fits the box. */
  doc: Text;
  request: TextRequest;
  /** The request's texts, with what has changed in them. */
  drafts: Record<Direction, Draft>;
}

interface Shown extends Question {
  view: TextView;
}

/** Over this length, the table follows each key but the output waits for a pause. */
const LARGE_INPUT = 100_000;
const PAUSE_MILLISECONDS = 200;
const FRAME_MILLISECONDS = 20;

/**
 * Keeps the worker's answer in step with the question. Only one request is ever under way, so answers
 * come in order and a stale one cannot replace a newer one. Questions that come meanwhile collapse into the last.
 */
export class LiveView {
  shown: Shown | null = $state.raw(null);
  /** The same, but for a large input a little later, so that the tree is drawn in a frame of its own. */
  pictured: Shown | null = $state.raw(null);
  /** The last answer that had its output. */
  complete: Shown | null = $state.raw(null);
  failure: Failure | null = $state.raw(null);
  private readonly client = new TextClient();
  private question: Question | null = null;
  private answered: Question | null = null;
  private working: Promise<void> | null = null;
  private endPause: (() => void) | null = null;
  private isUrgent = false;

  constructor(private readonly outputs: Record<Direction, TextBox>) {}

  ask(question: Question): void {
    if (question === this.question) return;
    this.question = question;
    this.endPause?.();
    this.working ??= this.work();
  }

  /** Resolves once the last question has its whole answer. */
  async settled(): Promise<void> {
    this.isUrgent = true;
    this.endPause?.();
    await this.working;
    this.isUrgent = false;
  }

  private async work(): Promise<void> {
    while (this.question && this.question !== this.answered) {
      const { question } = this;
      if (question.doc.length > LARGE_INPUT && !this.isUrgent) {
        await this.fetch(question, false);
        if (question === this.question && !this.isUrgent) await this.pause();
        if (question !== this.question) continue;
      }
      await this.fetch(question, true);
      this.answered = question;
    }
    this.working = null;
  }

  private pause(): Promise<void> {
    return new Promise((resolve) => {
      this.endPause = resolve;
      setTimeout(resolve, PAUSE_MILLISECONDS);
    });
  }

  private async fetch(question: Question, withOutput: boolean): Promise<void> {
    const { request } = question;
    const outcome = await this.client.view(question, withOutput);
    if (outcome.ok && !withOutput) outcome.value.hufBytes = this.shown?.view.hufBytes ?? null;
    this.failure = outcome.ok ? null : outcome.failure;
    this.shown = outcome.ok ? { ...question, view: outcome.value } : null;
    if (withOutput) this.pictured = this.shown;
    else return void setTimeout(() => (this.pictured = this.shown), 2 * FRAME_MILLISECONDS);
    // The table and a large output are drawn in separate frames.
    if (question.doc.length > LARGE_INPUT)
      await new Promise((resolve) => setTimeout(resolve, FRAME_MILLISECONDS));
    const [box, text] = [this.outputs[request.direction], this.shown?.view.output?.text ?? ''];
    const write = await box.prepare(text);
    this.complete = this.shown;
    write();
  }
}

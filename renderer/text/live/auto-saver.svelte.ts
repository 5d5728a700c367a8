import { textOf } from '../../../shared/document/document';
import { bridge } from '../../app/bridge';
import { notices } from '../../app/notices.svelte';
import type { TextSession } from '../text-session.svelte';
import { ChangeSender } from './change-sender';

/** Counted from the first change, so that steady typing cannot put the saving off. */
const DELAY_MILLISECONDS = 500;

/**
 * Sends Text's document to the worker that stores it, shortly after each change. Saves run one after another, and
 * each sends the document as it is by then. The user is warned once when saving starts to fail, and every later
 * change or flush tries again. It must be made while a component starts.
 */
export class AutoSaver {
  private sender = new ChangeSender('store:piece');
  private timer: number | undefined;
  private sending: Promise<void> = Promise.resolve();
  private isFailing = $state(false);

  constructor(private readonly session: TextSession) {
    let isFirst = true;
    $effect(() => {
      // Reading the document makes this effect run whenever it changes.
      void session.document;
      if (!isFirst) this.timer ??= window.setTimeout(() => void this.flush(), DELAY_MILLISECONDS);
      isFirst = false;
    });
  }

  /** Resolves once every change so far is on disk, or has failed to get there. */
  flush(): Promise<void> {
    if (this.timer === undefined && !this.isFailing) return this.sending;
    window.clearTimeout(this.timer);
    this.sending = this.sending.then(() => {
      this.timer = undefined;
      return this.send();
    });
    return this.sending;
  }

  private async send(): Promise<void> {
    const { message, bits, ...rest } = this.session.document;
    const { sender } = this;
    const patches = {
      message: await sender.patchFor('message', message),
      bits: await sender.patchFor('bits', bits),
      rest: await sender.patchFor('rest', textOf(JSON.stringify(rest))),
    };
    const outcome = await bridge.request('store:keep', { turn: sender.nextTurn(), ...patches });
    if (outcome.ok) return void (this.isFailing = false);
    this.sender = new ChangeSender('store:piece');
    if (outcome.failure.code === 'out-of-step') return this.send();
    if (this.isFailing) return;
    this.isFailing = true;
    const warning = `Your work cannot be kept for next time. ${outcome.failure.message}`;
    notices.warn(warning, { appliesWhile: () => this.isFailing, isGeneral: true });
  }
}

import { untrack } from 'svelte';
import { bridge } from '../app/bridge';
import { notices } from '../app/notices.svelte';
import { exerciseIn } from './loading';
import type { TextSession } from './text-session.svelte';
import { Uplink } from './uplink';

/** Counted from the first change, so that steady typing cannot put the saving off. */
const DELAY_MILLISECONDS = 500;

/** Sends Text's changes to the worker that stores them. Must be made while a component starts. */
export class Keeper {
  private link = new Uplink('store:piece');
  private timer: number | undefined;
  private sending: Promise<void> = Promise.resolve();
  private isFailing = $state(false);

  constructor(private readonly session: TextSession) {
    let isFirst = true;
    $effect(() => {
      // Reading is what subscribes. The boxes announce their changes through `doc`.
      void [exerciseIn(session), session.inputs.encode.doc, session.inputs.decode.doc];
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
    const rest = { ...untrack(() => exerciseIn(this.session)), message: undefined, bits: undefined };
    const [message, bits] = [this.session.inputs.encode.draft, this.session.inputs.decode.draft];
    const { link } = this;
    const patches = {
      message: await link.patchFor('message', message),
      bits: await link.patchFor('bits', bits),
      rest: await link.patchFor('rest', JSON.stringify(rest)),
    };
    const outcome = await bridge.request('store:keep', { turn: link.nextTurn(), ...patches });
    if (outcome.ok) return void (this.isFailing = false);
    this.link = new Uplink('store:piece');
    if (outcome.failure.code === 'out-of-step') return this.send();
    if (this.isFailing) return;
    this.isFailing = true;
    const warning = `Your work cannot be kept for next time. ${outcome.failure.message}`;
    notices.warn(warning, { appliesWhile: () => this.isFailing });
  }
}

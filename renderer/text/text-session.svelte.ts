import type { Text } from '@codemirror/state';
import { NO_CHECK } from '../../shared/import/blank-exercise';
import type { SavedExercise } from '../../shared/import/exercise';
import { keepOnly, optionsFor, type OptionName, type SourceName } from '../../shared/textbook/applicable';
import { refuseLength } from '../../shared/textbook/limits';
import { DEFAULT_OPTIONS, type CodeOptions, type Direction } from '../../shared/textbook/options';
import { fromBits, fromHex, toHex } from '../../shared/textbook/message/packing';
import { PRESETS } from '../../shared/textbook/code/presets';
import type { TextRequest } from '../../shared/views/text-request';
import type { TableKind } from '../../shared/import/roles';
import { TextBox } from '../editor/text-box.svelte';
import { Grid } from '../grid/grid.svelte';
import { Importer } from '../import/importer.svelte';
import { Highlight } from '../table/highlight.svelte';
import { describeGoal, hold, nameText, type Check } from './check-goal';
import { LiveView, type Question } from './live-view.svelte';
import { countedEntries, fill } from './loading';
import { SessionHistory } from './session-history';

/** The user's own codes are used and judged exactly as typed, and the rest would change nothing. */
const NOT_OFFERED: Partial<Record<SourceName, OptionName[]>> = {
  codes: ['swap', 'canonical'],
  lengths: ['canonical'],
  swing: ['ties', 'maxLength'],
};

const HEX_LINE_BYTES = 250;

const opposite = (direction: Direction): Direction => (direction === 'encode' ? 'decode' : 'encode');

/** What the user has entered in Text. Each direction has its own input, which a result never overwrites. */
export class TextSession {
  direction: Direction = $state('encode');
  source: SourceName = $state('text');
  picture: 'tree' | 'steps' = $state('tree');
  options: CodeOptions = $state.raw(DEFAULT_OPTIONS);
  check: Check = $state.raw(NO_CHECK);
  readonly grids: Record<TableKind, Grid> = {
    weights: new Grid('weights'),
    codes: new Grid('codes'),
    lengths: new Grid('lengths'),
  };
  readonly inputs: Record<Direction, TextBox> = {
    encode: new TextBox({
      label: 'Text',
      placeholder: 'Type or paste a message',
      refuse: (length) => refuseLength('encode', length),
    }),
    decode: new TextBox({
      label: 'Bits',
      placeholder: 'Type or paste 0s and 1s',
      refuse: (length) => refuseLength('decode', length),
    }),
  };
  readonly outputs: Record<Direction, TextBox> = {
    encode: new TextBox({ label: 'Bits', placeholder: 'The bits appear here' }),
    decode: new TextBox({ label: 'Text', placeholder: 'The message appears here' }),
  };
  readonly history: SessionHistory = new SessionHistory(this);
  readonly importer: Importer = new Importer(this);
  readonly highlight = new Highlight();
  readonly live = new LiveView(this.outputs);
  /** The input as it was when its direction was entered, if the other direction was left with a problem. */
  private untouched: Text | null = null;

  readonly offeredOptions: Set<OptionName> = $derived(
    // eslint-disable-next-line svelte/prefer-svelte-reactivity -- never changed
    new Set(
      [...optionsFor(this.source, this.options)].filter((name) => !NOT_OFFERED[this.source]?.includes(name)),
    ),
  );
  /** An option that does not apply is kept for when it does again, but has no effect meanwhile. */
  readonly optionsInForce: CodeOptions = $derived(keepOnly(this.offeredOptions, this.source, this.options));

  /** Everything that the answer depends on. */
  private readonly question: Question = $derived.by(() => {
    const { direction, input } = this;
    const source = this.describeSource();
    const options = this.optionsInForce;
    const against =
      this.source === 'codes'
        ? describeGoal(this.check, this.grids.weights.rows, this.options.maxLength)
        : null;
    const drafts = { encode: this.inputs.encode.draft, decode: this.inputs.decode.draft };
    return { doc: input.doc, drafts, request: { direction, input: input.text, source, options, against } };
  });

  constructor(exercise: SavedExercise) {
    fill(this, exercise);
    $effect(() => this.live.ask(this.question));
  }

  get input(): TextBox {
    return this.inputs[this.direction];
  }

  get grid(): Grid | null {
    return Object.values(this.grids).find(({ kind }) => kind === this.source) ?? null;
  }

  request(): TextRequest {
    return this.question.request;
  }

  /** The typed text, or the decoded one. */
  async currentMessage(): Promise<string> {
    if (this.direction === 'encode') return this.input.text;
    const result = await this.wholeResult();
    if (result === null)
      throw new Error('The bits do not decode to the end, so there is no whole text to save.');
    return result;
  }

  /** Carries the result across, unless it is partial or empty, or would erase an input that was left with a fault. */
  async switchDirection(to?: Direction): Promise<void> {
    const next = to ?? opposite(this.direction);
    const result = await this.wholeResult();
    // A second press while the worker was busy asks for the switch that the first has just made.
    if (next === this.direction) return;
    const [isStranded, shown] = [result === null, this.outputs[this.direction]];
    if (result && this.input.doc !== this.untouched)
      this.inputs[next].replace(result, shown.text === result ? shown.doc : undefined);
    // Until the worker answers, the box opposite shows what it will say.
    if (isStranded) this.outputs[next].replace('');
    else this.outputs[next].replace(this.input.text, this.input.doc);
    this.direction = next;
    this.untouched = isStranded ? this.input.doc : null;
  }

  /** Switching between bits and hex rewrites what is being decoded, so that it still says the same. */
  async chooseOptions(change: Partial<CodeOptions>): Promise<void> {
    const { options, direction, input } = this;
    if (change.hex === undefined || direction === 'encode')
      return void (this.options = { ...options, ...change });
    const isWhole = (await this.wholeResult()) !== null;
    const { plain, problem } = change.hex ? fromBits(input.text) : fromHex(input.text, options);
    const used = isWhole ? this.live.complete?.view.stats.encodedBits : undefined;
    this.history.record(() => {
      this.options = { ...this.options, ...change };
      if (!problem) input.reset(change.hex ? toHex(plain, options, HEX_LINE_BYTES) : plain.slice(0, used));
    });
  }

  async chooseSource(source: SourceName): Promise<void> {
    // The table on show must be that of the last key.
    await this.wholeResult();
    this.enterSource(source);
  }

  /** The user's tables start from the table on show, and their codes are judged by what that table was for. */
  enterSource(source: SourceName): void {
    const from = this.source;
    if (source === from) return;
    const view = this.live.shown?.view;
    const rows = view?.rows ?? [];
    const habits = from === 'english' || from === 'swing' ? PRESETS[from].habits : this.grid?.habits;
    // Blocks and the end symbol come from the options, and would be added a second time.
    const singles = view?.curve
      ? from === 'text'
        ? countedEntries(this.inputs.encode.text)
        : []
      : rows.filter(({ isEnd }) => !isEnd);
    if (source === 'codes' || source === 'lengths' || (source === 'weights' && rows[0]?.weight !== ''))
      this.grids[source].suggest(source === 'weights' ? singles : rows, {
        foldCase: false,
        reversed: false,
        ...habits,
      });
    if (source === 'codes') {
      const ofText =
        from === 'text' && rows.length > 0 ? hold(nameText(this.inputs.encode.text), rows) : NO_CHECK;
      const isOfBlocks = Boolean(view?.curve) && from !== 'text';
      const held = isOfBlocks ? hold('the weights of the blocks', rows) : ofText;
      const by = !isOfBlocks && (from === 'weights' || from === 'english') ? from : held.by;
      // Only Huffman's own code is meant to be the shortest.
      this.check = { ...held, by: this.optionsInForce.algorithm === 'huffman' ? by : 'nothing' };
    }
    this.source = source;
  }

  /** Has the user's codes judged by the message as it is now. */
  async checkByMessage(): Promise<void> {
    await this.wholeResult();
    const view = this.live.complete?.view;
    const text = this.direction === 'encode' ? this.input.text : (view?.output?.text ?? '');
    // The table knows where its labels end, but stops at a symbol that it lacks.
    const entries =
      view && !view.problem
        ? view.rows
            .filter(({ count }) => count > 0)
            .map(({ symbol, count }) => ({ symbol, weight: String(count) }))
        : countedEntries(text);
    this.check = hold(nameText(text), entries, true);
  }

  /** Null if the input could not be read to its end, or its bits could not be read back. */
  private async wholeResult(): Promise<string | null> {
    this.live.ask(this.question);
    await this.live.settled();
    const view = this.live.complete?.view;
    const isUndecodable = this.direction === 'decode' && view?.findings?.[0].holds === false;
    return view?.output && !view.problem && !isUndecodable ? view.output.text : null;
  }

  private describeSource(): TextRequest['source'] {
    const { source } = this;
    if (source === 'text')
      return { kind: 'text', text: this.direction === 'decode' ? this.inputs.encode.text : null };
    if (source === 'english' || source === 'swing') return { kind: 'preset', name: source };
    return { kind: source, rows: this.grids[source].rows, habits: this.grids[source].habits };
  }
}

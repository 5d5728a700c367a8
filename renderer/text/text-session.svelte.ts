import type { Text } from '@codemirror/state';
import { EXAMPLES, type Example } from '../../shared/textbook/examples';
import { refuseLength } from '../../shared/textbook/limits';
import {
  DEFAULT_OPTIONS,
  type CodeOptions,
  type Direction,
  type PresetName,
} from '../../shared/textbook/options';
import type { TextRequest } from '../../shared/views/text-request';
import type { TableKind } from '../../shared/import/entries';
import type { ImportedTable } from '../../shared/import/read-table';
import { TextBox } from '../editor/text-box.svelte';
import { Grid } from '../grid/grid.svelte';
import { Highlight } from '../table/highlight.svelte';
import { LiveView, type Question } from './live-view.svelte';

export type SourceName = 'text' | TableKind | PresetName;

const opposite = (direction: Direction): Direction => (direction === 'encode' ? 'decode' : 'encode');

/** What the user has entered in Text. Each direction has its own input, which a result never overwrites. */
export class TextSession {
  direction: Direction = $state('encode');
  source: SourceName = $state('text');
  options: CodeOptions = $state({ ...DEFAULT_OPTIONS });
  checkAgainst: 'text' | 'weights' = $state('text');
  readonly grids: Record<TableKind, Grid> = { weights: new Grid('weights'), codes: new Grid('codes') };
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
  readonly highlight = new Highlight();
  readonly live = new LiveView((direction, text) => this.outputs[direction].replace(text));
  /** The input as it was when its direction was entered, if the other direction was left with a problem. */
  private untouched: Text | null = null;

  /** Everything that the answer depends on. */
  private readonly question: Question = $derived.by(() => {
    const { direction, input } = this;
    const source = this.describeSource();
    // The user's own codes are used and judged exactly as typed.
    const options = this.source === 'codes' ? DEFAULT_OPTIONS : { ...this.options };
    const against =
      this.source === 'codes' && this.checkAgainst === 'weights' ? this.grids.weights.rows : null;
    return { doc: input.doc, request: { direction, input: input.text, source, options, against } };
  });

  constructor() {
    this.loadExample(EXAMPLES[0]);
    $effect(() => this.live.ask(this.question));
  }

  get input(): TextBox {
    return this.inputs[this.direction];
  }

  get grid(): Grid | null {
    return this.source === 'weights' || this.source === 'codes' ? this.grids[this.source] : null;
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
    const isStranded = result === null;
    if (result && this.input.doc !== this.untouched) this.inputs[next].replace(result);
    // Until the worker answers, the box opposite shows what it will say.
    this.outputs[next].replace(isStranded ? '' : this.input.text);
    this.direction = next;
    this.untouched = isStranded ? this.input.doc : null;
  }

  chooseSource(source: SourceName): void {
    const rows = this.live.shown?.view.rows ?? [];
    for (const grid of Object.values(this.grids)) {
      if (this.source !== grid.kind)
        grid.suggest(rows.map(({ symbol, weight, code }) => ({ symbol, weight, code })));
    }
    this.source = source;
  }

  loadMessage(text: string): void {
    this.inputs.encode.replace(text);
    this.direction = 'encode';
    this.untouched = null;
  }

  loadExample({ text, weights, codes, preset, ties = DEFAULT_OPTIONS.ties }: Example): void {
    if (weights)
      this.grids.weights.load(Object.entries(weights).map(([symbol, weight]) => ({ symbol, weight })));
    if (codes) this.grids.codes.load(Object.entries(codes).map(([symbol, code]) => ({ symbol, code })));
    this.source = weights ? 'weights' : codes ? 'codes' : (preset ?? 'text');
    this.options = { ...DEFAULT_OPTIONS, ties };
    this.checkAgainst = 'text';
    this.loadMessage(text);
  }

  importTable(kind: TableKind, { entries, habits, bits }: ImportedTable): void {
    this.grids[kind].load(entries, habits);
    // The bits belong to the codes in the file, whatever its weights would build.
    if (bits === null || kind !== 'codes') return;
    this.inputs.decode.replace(bits);
    this.direction = 'decode';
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
    if (source !== 'weights' && source !== 'codes') return { kind: 'preset', name: source };
    return { kind: source, rows: this.grids[source].rows, habits: this.grids[source].habits };
  }
}

// Codes a message with a tree that both ends change after every symbol.
import { formatCount } from '../../../units';
import type { AdaptiveAlgorithm } from '../algorithm';
import { PLAIN_TABLE, type AdaptiveCode } from '../../code/code';
import { LIMITS, tooLarge } from '../../limits';
import { faultAt, MOST_BITS_SHOWN, type MessageFault, type ReadMessage } from '../../message/message';
import { type EscapeName, ESCAPES } from './escapes';
import { NOT_YET_SEEN, quotedName } from '../../symbols/symbol-names';
import { wholeWeights } from '../../symbols/weights';
import type { AdaptiveRecord } from './record';
import { AdaptiveTree } from './tree';

export interface AdaptiveRun extends ReadMessage {
  code: AdaptiveCode;
}

const MOST_CHECKPOINTS = 128;
const LEAST_INTERVAL = 256;
/** Bits are joined a batch at a time, since millions of short strings would take far more room than their bits. */
const SYMBOLS_A_BATCH = 4096;

/** The state that encoding and decoding share. Symbols get their rows in the order in which they first occur. */
class Coder {
  readonly tree = new AdaptiveTree();
  readonly rowOf = new Map<string, number>();
  private readonly sequence: Uint16Array;
  private readonly lengths: Uint16Array;
  private readonly record: AdaptiveRecord = { interval: LEAST_INTERVAL, checkpoints: [] };
  private count = 0;

  constructor(
    private readonly algorithm: AdaptiveAlgorithm,
    mostSymbols: number,
  ) {
    this.sequence = new Uint16Array(mostSymbols);
    this.lengths = new Uint16Array(mostSymbols);
  }

  addRow(symbol: string): number {
    if (this.rowOf.size === LIMITS.adaptiveSymbols)
      throw tooLarge(
        `An adaptive code can have ${formatCount(LIMITS.adaptiveSymbols)} distinct symbols at most.`,
      );
    return this.rowOf.set(symbol, this.rowOf.size).size - 1;
  }

  /** Appends a symbol that was sent in `length` bits, and updates the tree. */
  append(row: number, length: number): void {
    const { record } = this;
    // Every other checkpoint is dropped when there are too many, so the record stays small for any message.
    if (this.count % record.interval === 0 && record.checkpoints.push(this.tree.state) > MOST_CHECKPOINTS) {
      record.checkpoints = record.checkpoints.filter((_, at) => at % 2 === 0);
      record.interval *= 2;
    }
    this.sequence[this.count] = row;
    this.lengths[this.count++] = length;
    this.algorithm.update(this.tree, row);
  }

  finish(bits: string, fault: MessageFault | null): AdaptiveRun {
    const { tree, record, count } = this;
    const code: AdaptiveCode = {
      ...PLAIN_TABLE,
      kind: 'adaptive',
      symbols: [...this.rowOf.keys()],
      codes: tree.leaves.map((place) => tree.pathTo(place)),
      weights: wholeWeights(tree.leaves.map((place) => tree.weights[place])),
      placeholders: count > 0 ? [tree.pathTo(tree.notYetSeen)] : [],
      placeholderName: NOT_YET_SEEN,
      bits,
      sentLengths: this.lengths.slice(0, count),
      record,
    };
    return { code, sequence: this.sequence.subarray(0, count), fault };
  }
}

export function encodeAdaptively(
  text: string,
  algorithm: AdaptiveAlgorithm,
  escapeName: EscapeName,
): AdaptiveRun {
  const coder = new Coder(algorithm, text.length);
  const escape = ESCAPES[escapeName];
  const { tree } = coder;
  const joined: string[] = [];
  const batch: string[] = [];
  const bitsSoFar = (): string => [...joined, ...batch].join('');
  let offset = 0;
  for (const symbol of text) {
    const row = coder.rowOf.get(symbol);
    const spelling = row === undefined ? escape.write(symbol) : '';
    if (spelling === null)
      return coder.finish(
        bitsSoFar(),
        faultAt(
          'missing-symbol',
          text,
          offset,
          offset + symbol.length,
          `${quotedName(symbol)} ${escape.refusal}.`,
        ),
      );
    const sent = tree.pathTo(row === undefined ? tree.notYetSeen : tree.leaves[row]) + spelling;
    batch.push(sent);
    coder.append(row ?? coder.addRow(symbol), sent.length);
    offset += symbol.length;
    if (batch.length === SYMBOLS_A_BATCH) joined.push(batch.splice(0).join(''));
  }
  return coder.finish(bitsSoFar(), null);
}

/** `bits` must hold nothing but 0s and 1s. */
export function decodeAdaptively(
  bits: string,
  algorithm: AdaptiveAlgorithm,
  escapeName: EscapeName,
): AdaptiveRun {
  const coder = new Coder(algorithm, bits.length);
  const escape = ESCAPES[escapeName];
  const { tree } = coder;
  for (let start = 0, at = 0; at < bits.length; start = at) {
    const stop = (kind: MessageFault['kind'], cause: string): AdaptiveRun =>
      coder.finish(bits.slice(0, start), faultAt(kind, bits, start, Math.min(at, bits.length), cause));
    let place = 0;
    while (!tree.isLeaf(place)) place = tree.childOf(place, bits.charCodeAt(at++) & 1);
    const from = at;
    if (place === tree.notYetSeen) at += escape.lengthOf(bits.slice(at, at + 8));
    if (at > bits.length)
      return stop(
        'unfinished-code',
        `the bits stop in the middle of a code, after ${bits.slice(start, start + MOST_BITS_SHOWN)}.`,
      );
    if (at === from) {
      coder.append(tree.rowAt(place), at - start);
      continue;
    }
    const symbol = escape.read(bits.slice(from, at));
    if (symbol === null)
      return stop('no-such-code', `a new symbol should follow, but ${bits.slice(from, at)} spells none.`);
    if (coder.rowOf.has(symbol))
      return stop('no-such-code', `${quotedName(symbol)} is sent as a new symbol, but it has been seen.`);
    coder.append(coder.addRow(symbol), at - start);
  }
  return coder.finish(bits, null);
}

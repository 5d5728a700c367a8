// Decodes a stream's blocks a piece at a time: RFC 1951, section 3.2.3.
import type { SeekableSource } from '../../codec/byte-source';
import * as alphabets from './alphabets';
import { counted, newBlock, readHeader, type Block } from './block';
import { QUICK_MASK } from './code';
import { Input } from './input';
import { cutShort, damaged } from './limits';

// These are copied to local names for the hot loop, since some loaders turn every use of an import into a call.
const { WINDOW, LONGEST_COPY, END_OF_BLOCK, FIRST_LENGTH, LITERAL_LENGTHS, DISTANCES } = alphabets;
const { LENGTH_BASE, LENGTH_EXTRA, DISTANCE_BASE, DISTANCE_EXTRA } = alphabets;
const MASK = QUICK_MASK;

/** A piece of output ends at this place in the window, though its last copy may run past it. */
const PIECE_END = WINDOW + (1 << 18);
/** A longer copy is quicker with `copyWithin` than with a loop. */
const SHORT_COPY = 40;

export const newWindow = (): Uint8Array => new Uint8Array(PIECE_END + LONGEST_COPY + 8);

/** Enough to go on from the middle of a stream. */
export interface Checkpoint {
  source: SeekableSource;
  end: number;
  /** In bits. */
  position: number;
  output: number;
  blocks: number;
  block: Block | null;
  history: Uint8Array;
}

/**
 * Inflates one stream into a window, which holds the last 32 KiB of output and the piece being made. The caller calls
 * `beginBlock`, and then `next` until the block has ended. The output is not kept, so a block's text is shown by
 * inflating it again from a Checkpoint.
 */
export class Inflater {
  block = newBlock();
  /** How many blocks have begun, and how many bytes have come out. */
  blocks = 0;
  output = 0;
  /** The last symbol decoded, and the last copy's distance. */
  readonly last = { symbol: 0, distanceSymbol: 0, distance: 0 };
  /** How much of the window is filled. */
  private filled = 0;
  private readonly view: DataView;

  constructor(
    readonly input: Input,
    private readonly window = newWindow(),
  ) {
    this.view = new DataView(window.buffer);
    this.block.isEnded = true;
  }

  static resume({ source, end, position, output, blocks, block, history }: Checkpoint): Inflater {
    const inflater = new Inflater(new Input(source, Math.floor(position / 8), end));
    inflater.input.bits(position % 8);
    inflater.window.set(history);
    inflater.filled = history.length;
    inflater.output = output;
    inflater.blocks = blocks;
    // Counts of its own, so that reading again changes none that are shown.
    if (block) inflater.block = { ...block, tables: block.tables.map(({ code }) => counted(code)) };
    return inflater;
  }

  checkpoint(): Checkpoint {
    const { input, output, blocks, block, window, filled } = this;
    const { source, end, position } = input;
    const history = window.slice(Math.max(0, filled - WINDOW), filled);
    return { source, end, position, output, blocks, block: block.isEnded ? null : { ...block }, history };
  }

  beginBlock(): void {
    this.blocks++;
    this.block = newBlock();
    readHeader(this.input, this.block);
  }

  /**
   * The block's next bytes, valid until the next call. It stops at the first symbol that brings them to `enough`,
   * or sooner.
   */
  next(enough: number = PIECE_END): Uint8Array {
    if (this.filled >= PIECE_END) {
      this.window.copyWithin(0, this.filled - WINDOW, this.filled);
      this.filled = WINDOW;
    }
    const from = this.filled;
    const until = Math.min(PIECE_END, from + enough) | 0;
    this.input.refill();
    const fault = this.block.type === 'stored' ? this.copyStored(until) : this.decode(until);
    this.output += this.filled - from;
    if (fault) throw fault;
    return this.window.subarray(from, this.filled);
  }

  private copyStored(until: number): null {
    const { block } = this;
    if (block.storedLeft > 0) {
      const bytes = this.input.some(Math.min(block.storedLeft, until - this.filled));
      this.window.set(bytes, this.filled);
      this.filled += bytes.length;
      block.storedLeft -= bytes.length;
    }
    block.isEnded = block.storedLeft === 0;
    return null;
  }

  /** A symbol is counted, and the input moved past it, only once all of it is known to be sound. */
  private decode(until: number): Error | null {
    const { input, window, view: out, block, last } = this;
    const { view, safeBit, endBit } = input;
    const [{ code: literals, counts }, { code: distances, counts: distanceCounts }] = block.tables.slice(-2);
    const quickLiterals = literals.quick;
    const quickDistances = distances.quick;
    let at = this.filled | 0;
    let start = input.bit | 0;
    let bit = start;
    let symbol = 0;
    let cause = '';

    for (; at < until && bit <= safeBit; start = bit) {
      let bits = view.getInt32(bit >>> 3, true) >> (bit & 7);
      let match = quickLiterals[bits & MASK] || literals.match(bits);
      symbol = match >> 4;
      bit += match & 15;
      if (bit > endBit) break;
      if (match === 0 || symbol >= LITERAL_LENGTHS) {
        cause = 'A code stands for no literal or length.';
        break;
      }
      if (symbol < END_OF_BLOCK) {
        counts[symbol]++;
        window[at++] = symbol;
        continue;
      }
      if (symbol === END_OF_BLOCK) {
        counts[symbol]++;
        block.isEnded = true;
        start = bit;
        break;
      }

      let extra = LENGTH_EXTRA[symbol - FIRST_LENGTH];
      const length = LENGTH_BASE[symbol - FIRST_LENGTH] + ((bits >> (match & 15)) & ((1 << extra) - 1));
      bit += extra;

      bits = view.getInt32(bit >>> 3, true) >> (bit & 7);
      match = quickDistances[bits & MASK] || distances.match(bits);
      const distanceSymbol = match >> 4;
      bit += match & 15;
      if (match === 0 || distanceSymbol >= DISTANCES) {
        cause = 'A code stands for no distance.';
        break;
      }
      extra = DISTANCE_EXTRA[distanceSymbol];
      bits = view.getInt32(bit >>> 3, true) >> (bit & 7);
      const distance = DISTANCE_BASE[distanceSymbol] + (bits & ((1 << extra) - 1));
      bit += extra;
      if (bit > endBit || distance > at) {
        cause = 'A copy reaches back before the start of the data.';
        break;
      }

      counts[symbol]++;
      distanceCounts[distanceSymbol]++;
      last.distanceSymbol = distanceSymbol;
      last.distance = distance;
      const end = at + length;
      if (length > SHORT_COPY) copyLong(window, at, distance, end);
      // Four bytes at a time may overshoot, into room that is not yet in use.
      else if (distance >= 4)
        for (; at < end; at += 4) out.setInt32(at, out.getInt32(at - distance, true), true);
      else for (; at < end; at++) window[at] = window[at - distance];
      at = end;
    }

    last.symbol = symbol;
    input.bit = start;
    this.filled = at;
    if (bit > endBit) return cutShort();
    return cause ? damaged(cause) : null;
  }
}

/** A copy may overlap itself, and then each round doubles what there is to copy from. */
function copyLong(window: Uint8Array, at: number, distance: number, end: number): void {
  for (const from = at - distance; at < end; at += at - from)
    window.copyWithin(at, from, Math.min(at, from + end - at));
}

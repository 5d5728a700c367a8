// Cuts a text into the symbols of a table.

const NO_ROW = 0xffff;
const UNITS = 0x10000;

/** The sequence as far as the text could be cut, and the offset at which cutting stopped. */
export interface Cut {
  sequence: Uint16Array;
  stop: number;
}

/**
 * Takes the longest symbol at each place. Where that leads to a dead end, it takes the longest after which the rest can
 * still be cut. A symbol's length is limited, so both take time in proportion to the text.
 */
export class Cutter {
  /** By UTF-16 unit, the symbol that is that unit alone. */
  private readonly singles = new Uint16Array(UNITS).fill(NO_ROW);
  /** A trie of the longer symbols: node × UNITS + unit gives the next node. Node 0 is the root. */
  private readonly edges = new Map<number, number>();
  private readonly rowAt: number[] = [NO_ROW];
  private readonly startsLonger = new Uint8Array(UNITS);

  /** `end` is the row of the end symbol, which is never matched in a text. */
  constructor(
    private readonly symbols: string[],
    end: number | null,
  ) {
    symbols.forEach((symbol, row) => {
      if (row === end) return;
      if (symbol.length === 1) return void (this.singles[symbol.charCodeAt(0)] = row);
      this.startsLonger[symbol.charCodeAt(0)] = 1;
      let node = 0;
      for (let at = 0; at < symbol.length; at++) {
        const edge = node * UNITS + symbol.charCodeAt(at);
        if (!this.edges.has(edge)) this.edges.set(edge, this.rowAt.push(NO_ROW) - 1);
        node = this.edges.get(edge)!;
      }
      this.rowAt[node] = row;
    });
  }

  /** The sequence is written into `buffer`, which must be at least as long as the text. */
  cut(text: string, buffer: Uint16Array = new Uint16Array(text.length)): Cut {
    const greedy = this.cutBy(text, buffer, null);
    if (greedy.stop === text.length || this.edges.size === 0) return greedy;
    const canFinish = new Uint8Array(text.length + 1).fill(1, text.length);
    for (let at = text.length - 1; at >= 0; at--)
      canFinish[at] = Number(this.longestAt(text, at, canFinish) !== NO_ROW);
    return canFinish[0] ? this.cutBy(text, buffer, canFinish) : greedy;
  }

  private cutBy(text: string, buffer: Uint16Array, canFinish: Uint8Array | null): Cut {
    let count = 0;
    let at = 0;
    while (at < text.length) {
      const row = this.longestAt(text, at, canFinish);
      if (row === NO_ROW) break;
      buffer[count++] = row;
      at += this.symbols[row].length;
    }
    return { sequence: buffer.subarray(0, count), stop: at };
  }

  private longestAt(text: string, start: number, canFinish: Uint8Array | null): number {
    const first = text.charCodeAt(start);
    let longest = canFinish?.[start + 1] === 0 ? NO_ROW : this.singles[first];
    if (!this.startsLonger[first]) return longest;
    for (let at = start, node: number | undefined = 0; at < text.length; at++) {
      node = this.edges.get(node * UNITS + text.charCodeAt(at));
      if (node === undefined) break;
      if (this.rowAt[node] !== NO_ROW && canFinish?.[at + 1] !== 0) longest = this.rowAt[node];
    }
    return longest;
  }
}

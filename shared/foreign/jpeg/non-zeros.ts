// Which coefficients of a component are not zero so far. A refinement scan depends on that, and on no value.

function countOnes(word: number): number {
  word -= (word >>> 1) & 0x55555555;
  word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
  return Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Bits `from` to 31 of a word. */
const bitsFrom = (from: number): number => (from <= 0 ? -1 : from > 31 ? 0 : -1 << from);

export class NonZeros {
  /** Two words for each block. */
  private readonly words: Int32Array;

  constructor(blocks: number) {
    this.words = new Int32Array(2 * blocks);
  }

  add(block: number, place: number): void {
    this.words[2 * block + (place >> 5)] |= 1 << (place & 31);
  }

  has(block: number, place: number): boolean {
    return (this.words[2 * block + (place >> 5)] & (1 << (place & 31))) !== 0;
  }

  /** From place `first` to place `last`, in a run of blocks. */
  count(block: number, blocks: number, first: number, last: number): number {
    const { words } = this;
    const lowBand = bitsFrom(first) & ~bitsFrom(last + 1);
    const highBand = bitsFrom(first - 32) & ~bitsFrom(last - 31);
    let count = 0;
    for (let at = 2 * block, end = at + 2 * blocks; at < end; at += 2) {
      const low = words[at] & lowBand;
      const high = words[at + 1] & highBand;
      if ((low | high) !== 0) count += countOnes(low) + countOnes(high);
    }
    return count;
  }
}

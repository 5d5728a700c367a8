// An exercise's code must give the same exercise in every release, so no step of this may ever change.

/** Mulberry32, seeded with the FNV-1a hash of a name. */
export class Random {
  private state = 0x811c9dc5;

  constructor(name: string) {
    for (const character of name) this.state = Math.imul(this.state ^ character.charCodeAt(0), 0x01000193);
  }

  /** From 0 up to, but not including, `bound`. */
  below(bound: number): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return Math.floor((((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32) * bound);
  }

  /** A short mark for a text, to tell it from others. It is no secret and no signature. */
  static fingerprint(text: string): string {
    return new Random(text)
      .below(2 ** 32)
      .toString(16)
      .padStart(8, '0');
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }
}

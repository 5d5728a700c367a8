// Finds where a decoder that was given other bits leaves a message, and where it is back in step.

/** A message in the order of its bits. */
export interface Reading {
  /** Equal symbols have equal numbers, in both of the readings that are compared. */
  symbols: ArrayLike<number>;
  /** The bit at which each symbol starts, and then where the last one ends. */
  starts: Uint32Array;
  /** It may go on past the last symbol, with bits that make no whole code. */
  bits: string;
}

/** Symbols from the first up to the second. */
export type Range = [from: number, to: number];

/** The decoder gives the `read` symbols in place of the `wrote` ones. Either may be none. */
export interface Stretch {
  wrote: Range;
  read: Range;
}

/** After bits were added or lost, this many equal symbols show that the decoder is in step. Fewer agree by chance. */
const CONVINCING_RUN = 4;
/** How many symbols of both readings together are searched for such a run. */
const FARTHEST_SEARCH = 64;
/** Readings that differ in more places are not versions of one message. */
const MOST_STRETCHES = 10_000;

/** With as many bits on both sides, the decoder is in step as soon as two codes end at the same bit. */
function endAtSameBit(wrote: Reading, read: Reading, rest: Stretch): Stretch {
  let [inWrote, inRead] = [rest.wrote[0], rest.read[0]];
  const lead = (): number =>
    wrote.starts[inWrote] - wrote.starts[rest.wrote[0]] - (read.starts[inRead] - read.starts[rest.read[0]]);
  do {
    if (lead() <= 0) inWrote++;
    else inRead++;
    if (inWrote > rest.wrote[1] || inRead > rest.read[1]) return rest;
  } while (lead() !== 0);
  return { wrote: [rest.wrote[0], inWrote], read: [rest.read[0], inRead] };
}

function endAtEqualRun(wrote: Reading, read: Reading, rest: Stretch): Stretch {
  for (let distance = 1; distance <= FARTHEST_SEARCH; distance++) {
    for (let skipped = 0; skipped <= distance; skipped++) {
      const [inWrote, inRead] = [rest.wrote[0] + skipped, rest.read[0] + distance - skipped];
      const most = Math.min(rest.wrote[1] - inWrote, rest.read[1] - inRead);
      let run = 0;
      while (
        run < Math.min(most, CONVINCING_RUN) &&
        wrote.symbols[inWrote + run] === read.symbols[inRead + run]
      )
        run++;
      if (run === CONVINCING_RUN) return { wrote: [rest.wrote[0], inWrote], read: [rest.read[0], inRead] };
    }
  }
  return rest;
}

/** Null if there are too many. Bits that make no whole code belong to the last stretch, which then reaches the end. */
export function findStretches(wrote: Reading, read: Reading): Stretch[] | null {
  let [inWrote, inRead, wroteEnd, readEnd] = [0, 0, wrote.symbols.length, read.symbols.length];
  const hasMore = (): boolean => inWrote < wroteEnd && inRead < readEnd;
  const skipEqual = (): void => {
    for (; hasMore() && wrote.symbols[inWrote] === read.symbols[inRead]; inRead++) inWrote++;
  };
  skipEqual();
  const isWhole = read.starts[readEnd] === read.bits.length;
  for (; isWhole && hasMore() && wrote.symbols[wroteEnd - 1] === read.symbols[readEnd - 1]; readEnd--)
    wroteEnd--;

  const stretches: Stretch[] = [];
  for (; inWrote < wroteEnd || inRead < readEnd; skipEqual()) {
    const areAsLong = wrote.bits.length - wrote.starts[inWrote] === read.bits.length - read.starts[inRead];
    const rest: Stretch = { wrote: [inWrote, wroteEnd], read: [inRead, readEnd] };
    const stretch = (areAsLong ? endAtSameBit : endAtEqualRun)(wrote, read, rest);
    const last = stretches.at(-1);
    if (last?.read[1] === inRead) [last.wrote[1], last.read[1]] = [stretch.wrote[1], stretch.read[1]];
    else if (stretches.push(stretch) > MOST_STRETCHES) return null;
    [inWrote, inRead] = [stretch.wrote[1], stretch.read[1]];
  }
  if (!isWhole && stretches.at(-1)?.read[1] !== readEnd)
    stretches.push({ wrote: [wroteEnd, wroteEnd], read: [readEnd, readEnd] });
  return stretches;
}

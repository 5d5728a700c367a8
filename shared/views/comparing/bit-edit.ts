// The fewest slips that turn one run of bits into another: changed bits, and one place where some are extra or missing.

/** Places count from 0, among the bits as they are now. */
export interface BitEdit {
  /** The first changed bits, and how many there are in all. */
  changed: number[];
  changeCount: number;
  /** From `gapAt` on, `surplus` bits are extra. If it is negative, that many are missing there. */
  gapAt: number;
  surplus: number;
}

export const MOST_PLACES = 1000;

/** `offset` is the place of the first of the `now` bits. */
export function editOf(was: string, now: string, offset = 0): BitEdit {
  const surplus = now.length - was.length;
  const [skippedInNow, skippedInWas] = [Math.max(0, surplus), Math.max(0, -surplus)];
  const shared = Math.min(was.length, now.length);
  const differsBeforeGap = (at: number): boolean => was[at] !== now[at];
  const differsAfterGap = (at: number): boolean => was[at + skippedInWas] !== now[at + skippedInNow];

  // Moving the gap one place on changes the count by what that place costs on either side. The latest best place wins.
  let gap = 0;
  for (let at = 0, count = 0, least = 0; at < shared; at++) {
    count += Number(differsBeforeGap(at)) - Number(differsAfterGap(at));
    if (count <= least) [least, gap] = [count, at + 1];
  }
  const changed: number[] = [];
  let changeCount = 0;
  for (let at = 0; at < shared; at++)
    if ((at < gap ? differsBeforeGap(at) : differsAfterGap(at)) && changeCount++ < MOST_PLACES)
      changed.push(offset + at + (at < gap ? 0 : skippedInNow));
  return { changed, changeCount, gapAt: offset + gap, surplus };
}

/** The first bit that is changed, extra or out of place. */
export const startOf = ({ changed, gapAt }: BitEdit): number => Math.min(changed[0] ?? gapAt, gapAt);

/** The bits that should not be there as they are. */
export function wrongPlaces({ changed, gapAt, surplus }: BitEdit): number[] {
  const extra = Array.from({ length: Math.min(surplus, MOST_PLACES) }, (_, at) => gapAt + at);
  return [...changed, ...extra].sort((a, b) => a - b);
}

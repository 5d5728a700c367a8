import { clamp } from './clamp';

/** Where a navigation key leads in a list of `count` items, or null for any other key. */
export function indexAfterKey(
  key: string,
  index: number,
  count: number,
  { page = 10, sideways = false } = {},
): number | null {
  const moves: Record<string, number> = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: -page,
    PageDown: page,
    Home: -count,
    End: count,
    ...(sideways && { ArrowLeft: -1, ArrowRight: 1 }),
  };
  return key in moves && count > 0 ? clamp(index + moves[key], 0, count - 1) : null;
}

/**
 * The branches of a code's tree that lead to no code, from left to right: 101, 110 and 1111 for the codes 0, 100
 * and 1110. It stops at `most`, since long codes can leave a thousand each.
 */
export function freeBranches(codes: readonly string[], radix: number, most: number): string[] {
  const sorted = codes.toSorted();
  const free: string[] = [];
  /** The codes from `from` up to `to` are those that start with `path`. */
  function visit(path: string, from: number, to: number): void {
    if (free.length >= most) return;
    if (from === to) return void free.push(path);
    if (sorted[from].length === path.length) return;
    for (let digit = 0, next = from; digit < radix; digit++) {
      const start = next;
      while (next < to && sorted[next][path.length] === String(digit)) next++;
      visit(path + digit, start, next);
    }
  }
  if (sorted.length > 0) visit('', 0, sorted.length);
  return free;
}

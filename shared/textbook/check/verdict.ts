export interface Finding {
  /** Null where it cannot be judged. */
  holds: boolean | null;
  sentence: string;
}

/** The first place, from the bottom up, at which a tree is not one that Huffman's algorithm builds. */
export interface Departure {
  /** The path from the root to that node. */
  path: string;
  sentence: string;
}

/**
 * What a table of codes achieves. Only `prefixFree` and `optimal` decide whether it is right: a table that is as
 * short as Huffman's is right even if no run of the algorithm gives it.
 *
 * `prefixFree` is always judged. Length is judged only for a prefix-free table that has a goal, and only such a table
 * can have a `departure`. Logic goes by each finding's `holds`, and never by its sentence.
 */
export interface Verdict {
  prefixFree: Finding;
  complete: Finding;
  optimal: Finding;
  /** Null where the table is too large to tell. */
  isUniquelyDecodable: boolean | null;
  /** Some run of the algorithm gives this tree, left and right aside. Null without weights. */
  isHuffman: boolean | null;
  departure: Departure | null;
}

/** An incomplete code is wasteful rather than wrong, and a waste that matters shows as not optimal. */
export function isRight({ prefixFree, optimal }: Verdict): boolean {
  return prefixFree.holds === true && optimal.holds !== false;
}

/** The departure in words. For an optimal table, they say first that it is right all the same. */
export function explainDeparture({ departure, optimal }: Verdict): string | null {
  if (!departure) return null;
  return optimal.holds
    ? `It is right all the same, but no run of Huffman's algorithm gives this tree. ${departure.sentence}`
    : departure.sentence;
}

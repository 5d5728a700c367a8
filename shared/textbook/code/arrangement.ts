export const SIDES = ['left', 'right'] as const;
export type Side = (typeof SIDES)[number];

/** Names a node of a tree by two symbols: the first, in code point order, under each of its two branches. */
export type Fork = [string, string];

/** How a built tree is turned to match a book's. */
export interface Arrangement {
  /** Where the branch for 0 is drawn. This alone changes no code. */
  zeroSide: Side;
  /** The nodes whose branches change places. One that the tree does not have is ignored. */
  flips: Fork[];
}

export const AS_BUILT: Arrangement = { zeroSide: 'left', flips: [] };

export const TIE_RULES = ['leaves-first', 'first-seen', 'min-variance', 'max-variance'] as const;
export type TieRule = (typeof TIE_RULES)[number];

/** The options that a fixed algorithm may build its tree by. */
export interface TreeOptions {
  ties: TieRule;
  /** How many digits codes are written with. */
  radix: number;
  maxLength: number | null;
  /** Every 0 becomes a 1, and every 1 a 0. */
  swap: boolean;
}

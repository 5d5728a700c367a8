// Replaces each byte by its place in a list that keeps recent bytes near the front.
import { sortWorkspace } from './workspace';

/**
 * `front` moves a byte straight to the front. `cautious` lets it wait in second place until it comes again,
 * so that one stray byte does not break up a run.
 */
export const RANK_RULES = ['front', 'cautious'] as const;
export type RankRule = (typeof RANK_RULES)[number];

function convert(
  direction: 'toRanks' | 'fromRanks',
  input: Uint8Array,
  alphabet: Uint8Array,
  rule: RankRule,
  output: Uint8Array,
): void {
  const { kernel, inKernel } = sortWorkspace();
  inKernel.list.set(alphabet);
  inKernel.column.set(input);
  kernel[direction](input.length, RANK_RULES.indexOf(rule));
  output.set(inKernel.column.subarray(0, input.length));
}

/** `alphabet` is the first list, and must hold every byte of the input. `ranks` may be `bytes` itself. */
export function toRanks(bytes: Uint8Array, alphabet: Uint8Array, rule: RankRule, ranks: Uint8Array): void {
  convert('toRanks', bytes, alphabet, rule, ranks);
}

/** Turns ranks back into bytes, in place. Every rank must be below the alphabet's length. */
export function fromRanks(ranks: Uint8Array, alphabet: Uint8Array, rule: RankRule): void {
  convert('fromRanks', ranks, alphabet, rule, ranks);
}

// A verdict as `huf check --json` prints it and the library returns it. Its fields can never be withdrawn.
import { LIMITS } from '../limits';
import { freeBranches } from './free-branches';
import { isRight, type Verdict } from './verdict';

/** A property that cannot be judged is null. */
export interface CodeCheck {
  /** Prefix-free, and not found to be less than optimal. */
  right: boolean;
  prefixFree: boolean;
  uniquelyDecodable: boolean | null;
  complete: boolean | null;
  optimal: boolean | null;
  /** Some run of Huffman's algorithm gives this tree, left and right aside. */
  huffman: boolean | null;
  /** The branches that lead to no code, in order. */
  free: string[];
  /** A sentence each on prefixes, completeness and length. */
  findings: string[];
}

export function reportOf(verdict: Verdict, { codes, radix }: { codes: string[]; radix: number }): CodeCheck {
  const { prefixFree, complete, optimal } = verdict;
  return {
    right: isRight(verdict),
    prefixFree: prefixFree.holds === true,
    uniquelyDecodable: verdict.isUniquelyDecodable,
    complete: complete.holds,
    optimal: optimal.holds,
    huffman: verdict.isHuffman,
    free: freeBranches(codes, radix, LIMITS.treeNodes),
    findings: [prefixFree, complete, optimal].map(({ sentence }) => sentence),
  };
}

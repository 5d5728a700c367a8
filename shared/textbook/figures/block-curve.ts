// How the bits a symbol fall as blocks grow.
import { productBlocks, textBlocks, type Weighted } from '../code/blocks';
import { weighSource } from '../code/build-code';
import { leastCost } from '../algorithms/huffman/merge-tree';
import type { CodeOptions } from '../options';
import type { CodeSource } from '../code/source';
import { entropy, shares } from './statistics';
import { ratio, sum } from '../symbols/weights';

export interface BlockCurve {
  /** The bits a symbol that Huffman's code takes, for blocks of 1, 2, 3 and so on. */
  perSymbol: number[];
  /** The entropy of single symbols. */
  entropy: number;
  /** How many characters of a text it goes by, or null for weights. */
  sample: number | null;
}

const LEAST_POINTS = 6;
/** Points past the chosen size are only drawn while they are quick to work out. */
const MOST_EXTRA_ROWS = 2000;
const LONGEST_SAMPLE = 20_000;

export function blockCurve(whole: CodeSource, options: CodeOptions): BlockCurve {
  const source = whole.kind === 'text' ? { ...whole, text: whole.text.slice(0, LONGEST_SAMPLE) } : whole;
  const single = weighSource(source, options);
  const total = sum(single.weights.values);
  // Only the weights matter here. These labels cannot spell one block in two ways, which the user's own might.
  const relabelled = { ...single, symbols: single.symbols.map((_, row) => `${row},`) };
  const perSymbol: number[] = [];
  const cost = ({ weights }: Weighted): bigint => leastCost(weights.values, options.radix);
  for (let size = 1; size <= Math.max(options.block, LEAST_POINTS); size++) {
    if (source.kind === 'text')
      perSymbol.push(ratio(cost(textBlocks(source.text, single.symbols, size)), total));
    else if (size <= options.block || single.symbols.length ** size <= MOST_EXTRA_ROWS)
      perSymbol.push(ratio(cost(productBlocks(relabelled, size)), total ** BigInt(size)) / size);
  }
  return {
    perSymbol,
    entropy: entropy(shares(single.weights)) / Math.log2(options.radix),
    sample: source.kind === 'text' ? Number(total) : null,
  };
}

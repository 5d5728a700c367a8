import type { CodeTable } from '../code/code';
import { quotedName } from '../symbols/symbol-names';

/** A sentence that names two clashing codes, or null for a prefix-free table. */
export function findClash({ symbols, codes }: CodeTable): string | null {
  // In sorted order, a code that is the start of any other is also the start of the very next one.
  const order = [...codes.keys()].sort((a, b) =>
    codes[a] === codes[b] ? a - b : codes[a] < codes[b] ? -1 : 1,
  );
  const rank = order.findIndex((row, rank) => rank > 0 && codes[row].startsWith(codes[order[rank - 1]]));
  if (rank < 0) return null;
  const first = order[rank - 1];
  const second = order[rank];
  const firstName = quotedName(symbols[first]);
  const secondName = quotedName(symbols[second]);
  return codes[first] === codes[second]
    ? `${firstName} and ${secondName} have the same code, ${codes[first]}.`
    : `the code of ${firstName} (${codes[first]}) is the start of the code of ${secondName} (${codes[second]}).`;
}

import type { CodeTable } from '../code/code';
import { quotedName } from '../symbols/symbol-names';

/** A sentence that names two clashing codes, or null for a prefix-free table. */
export function findClash({ symbols, codes }: CodeTable): string | null {
  // Sorted, a code that starts any other starts the next one.
  const order = [...codes.keys()].sort((a, b) =>
    codes[a] === codes[b] ? a - b : codes[a] < codes[b] ? -1 : 1,
  );
  const rank = order.findIndex((row, rank) => rank > 0 && codes[row].startsWith(codes[order[rank - 1]]));
  if (rank < 0) return null;
  const [first, second] = [order[rank - 1], order[rank]];
  const [firstName, secondName] = [quotedName(symbols[first]), quotedName(symbols[second])];
  return codes[first] === codes[second]
    ? `${firstName} and ${secondName} have the same code, ${codes[first]}.`
    : `the code of ${firstName} (${codes[first]}) is the start of the code of ${secondName} (${codes[second]}).`;
}

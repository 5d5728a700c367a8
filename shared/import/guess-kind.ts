// For a file that comes with no word of what it holds.
import { TableError } from './entries';
import { attemptTable, type ImportedTable } from './read-table';
import { isPrefixFree } from './reading/columns';
import type { TableKind } from './roles';

export function guessKind(text: string, likely: TableKind): TableKind {
  const read = (kind: TableKind): ImportedTable | null => {
    try {
      return attemptTable(text, kind).table;
    } catch (error) {
      if (error instanceof TableError) return null;
      throw error;
    }
  };
  const [weights, codes] = [read('weights'), read('codes')];
  if ((likely === 'lengths' || (!weights && !codes)) && read('lengths')) return 'lengths';
  if (!weights || !codes) return weights ? 'weights' : codes ? 'codes' : likely;
  // A lone column of 0s and 1s reads as weights too, but weights would hardly be prefix-free.
  const isOneColumn = codes.entries[0].weight === undefined;
  const areCodes = isOneColumn && isPrefixFree(codes.entries.map((entry) => entry.code!));
  return likely === 'codes' || codes.bits !== null || areCodes ? 'codes' : 'weights';
}

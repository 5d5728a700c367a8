import { NO_HABITS, type Habits, type TableEntry } from '../textbook/options';
import { badTable, checkRows, type RawRow, type TableKind } from './entries';
import { readDelimited } from './read-delimited';
import { looksLikeJson, readJson } from './read-json';

export interface ImportedTable {
  kind: TableKind;
  entries: TableEntry[];
  habits: Habits;
  /** The message that a JSON export carried. */
  bits: string | null;
  /** What was left out, in words for the user. */
  notes: string[];
}

type RawTable = Omit<ImportedTable, 'entries' | 'kind'> & { rows: RawRow[]; pointsMayGroup: boolean };

function fromDelimited(text: string, kind: TableKind): RawTable {
  const { rows, separator, notes } = readDelimited(text, kind);
  return {
    rows,
    notes,
    habits: NO_HABITS,
    bits: null,
    pointsMayGroup: separator === ';' || separator === '\t',
  };
}

/** Reads weights or codes from CSV and its relatives, Markdown or JSON. Throws a UserError that names the line. */
export function readTable(fenced: string, kind: TableKind): ImportedTable {
  const text = fenced.replace(/^```\w*$/gm, '');
  const { rows, habits, bits, notes, pointsMayGroup }: RawTable = looksLikeJson(text)
    ? { ...readJson(text, kind), notes: [], pointsMayGroup: false }
    : fromDelimited(text, kind);
  const entries = checkRows(rows, kind, { pointsMayGroup });
  if (entries.length === 0) throw badTable('The table has no rows.');
  const other = kind === 'weights' ? 'code' : 'weight';
  if (!(other in entries[0]) && rows.some((row) => row[other]))
    notes.push(`Left out the ${other}s, since not all can be read.`);
  return { kind, entries, habits, bits, notes };
}

/** For a file that comes with no word of what it holds. */
export function readEitherTable(text: string, likely: TableKind): ImportedTable {
  const attempt = (kind: TableKind): ImportedTable | null => {
    try {
      return readTable(text, kind);
    } catch {
      return null;
    }
  };
  const [weights, codes] = [attempt('weights'), attempt('codes')];
  if (!weights || !codes) return weights ?? codes ?? readTable(text, likely);
  // A lone column of 0s and 1s reads as weights too, but weights would hardly be prefix-free.
  const bits = codes.entries.map((entry) => entry.code!).sort();
  const isOneColumn = codes.entries[0].weight === undefined;
  const isPrefixFree = bits.every((code, rank) => rank === 0 || !code.startsWith(bits[rank - 1]));
  return likely === 'codes' || codes.bits !== null || (isOneColumn && isPrefixFree) ? codes : weights;
}

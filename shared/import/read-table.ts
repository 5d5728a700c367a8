import { NO_HABITS, type Habits, type TableEntry } from '../textbook/options';
import { badTable, checkRows, type RawRow, type TableKind } from './entries';
import { readDelimited } from './read-delimited';
import { looksLikeJson, readJson } from './read-json';

export interface ImportedTable {
  entries: TableEntry[];
  habits: Habits;
  /** The message that a JSON export carried. */
  bits: string | null;
  /** What was left out, in words for the user. */
  notes: string[];
}

type RawTable = Omit<ImportedTable, 'entries'> & { rows: RawRow[]; pointsMayGroup: boolean };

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
  return { entries, habits, bits, notes };
}

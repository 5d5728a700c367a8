// Puts an example, a file or a table into Text, each as one step of Undo, and takes the whole of Text out.
import { BLANK_EXERCISE, EMPTY_TABLE, NO_CHECK } from '../../shared/import/blank-exercise';
import type { SavedExercise } from '../../shared/import/exercise';
import type { ImportedTable } from '../../shared/import/read-table';
import { TABLE_KINDS, type TableKind } from '../../shared/import/roles';
import { countSymbols } from '../../shared/textbook/symbols/count-symbols';
import type { Example } from '../../shared/textbook/examples';
import { DEFAULT_OPTIONS, type TableEntry } from '../../shared/textbook/options';
import { toRows } from '../grid/grid.svelte';
import { hold, nameText } from './check-goal';
import type { TextSession } from './text-session.svelte';

export function countedEntries(text: string): TableEntry[] {
  const { symbols, counts } = countSymbols(text);
  return symbols.map((symbol, row) => ({ symbol, weight: String(counts[row]) }));
}

export function exerciseIn({ direction, source, options, check, grids, inputs }: TextSession): SavedExercise {
  const tables = { weights: grids.weights.table, codes: grids.codes.table, lengths: grids.lengths.table };
  return {
    direction,
    source,
    options,
    check,
    ...tables,
    message: inputs.encode.text,
    bits: inputs.decode.text,
  };
}

/** A table that the user made stays, unless the example brings its own. */
export function exerciseOf(example: Example, present: SavedExercise = BLANK_EXERCISE): SavedExercise {
  const { text, codes, preset, options } = example;
  const table = (kind: TableKind): SavedExercise['weights'] => {
    if (!example[kind]) return present[kind].origin === 'user' ? present[kind] : EMPTY_TABLE;
    const entries = Object.entries(example[kind]).map(([symbol, value]) => ({
      symbol,
      weight: value,
      code: value,
      length: value,
    }));
    return { ...EMPTY_TABLE, rows: toRows(entries, kind), origin: 'example' };
  };
  return {
    ...BLANK_EXERCISE,
    source: TABLE_KINDS.find((kind) => example[kind]) ?? preset ?? 'text',
    options: { ...DEFAULT_OPTIONS, ...options },
    check: codes ? hold(nameText(text), countedEntries(text)) : NO_CHECK,
    weights: table('weights'),
    codes: table('codes'),
    lengths: table('lengths'),
    message: text,
  };
}

export function fill(session: TextSession, exercise: SavedExercise): void {
  const { direction, source, options, check } = exercise;
  Object.assign(session, { direction, source, options, check });
  for (const kind of TABLE_KINDS) session.grids[kind].reset(exercise[kind]);
  session.inputs.encode.reset(exercise.message);
  session.inputs.decode.reset(exercise.bits);
}

export function loadExercise(session: TextSession, exercise: SavedExercise): void {
  session.history.record(() => fill(session, exercise));
}

export function loadMessage(session: TextSession, text: string): void {
  session.history.record(() => {
    session.inputs.encode.reset(text);
    session.direction = 'encode';
  });
}

function takeTable(session: TextSession, { kind, entries, habits, bits, variant }: ImportedTable): void {
  session.grids[kind].load(entries, 'user', habits);
  // The bits belong to the codes in the file, whatever its weights would build.
  if (kind !== 'codes') return;
  session.options = { ...session.options, ...variant, ...(bits !== null && { hex: false }) };
  if (entries[0].weight !== undefined) session.check = hold('the weights in the table', entries);
  if (bits === null) return;
  // Whoever is sent bits is asked to decode them, not to judge their code.
  session.check = { ...session.check, by: 'nothing' };
  session.inputs.decode.reset(bits);
  session.direction = 'decode';
}

export function loadTable(session: TextSession, table: ImportedTable): void {
  session.history.record(() => {
    session.enterSource(table.kind);
    takeTable(session, table);
  });
}

/** An export opens with the codes that it holds, whatever options made them. */
export function loadExport(session: TextSession, table: ImportedTable): void {
  session.history.record(() => {
    fill(session, { ...BLANK_EXERCISE, source: 'codes' });
    takeTable(session, table);
    if (table.entries[0].weight !== undefined)
      session.grids.weights.load(table.entries, 'user', table.habits);
  });
}

/** A table from inside a file obeys its format's rules, so it is not judged unless the user asks. */
export function loadFound(session: TextSession, entries: TableEntry[]): void {
  session.history.record(() => {
    fill(session, {
      ...BLANK_EXERCISE,
      source: 'codes',
      check: { ...hold('the counts in the file', entries), by: 'nothing' },
    });
    session.grids.codes.load(entries, 'user');
    session.grids.weights.load(entries, 'user');
  });
}

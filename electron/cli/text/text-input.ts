// Where the text commands get their input and their tables.
import { UserError } from '../../../shared/failure';
import { readAdaptiveExport } from '../../../shared/import/adaptive-export';
import { looksLikeExercise, readExercise } from '../../../shared/import/exercise';
import type { SavedExercise } from '../../../shared/import/exercise-schema';
import { attemptTable, tableOf, type ImportedTable } from '../../../shared/import/read-table';
import type { Role, TableKind } from '../../../shared/import/roles';
import { describeEncoding } from '../../../shared/import/text/encodings';
import { LIMITS } from '../../../shared/textbook/limits';
import type { Direction } from '../../../shared/textbook/message/direction';
import { NO_CONVENTIONS } from '../../../shared/textbook/code/source';
import { toFailure } from '../../../shared/app/failures';
import { readText } from '../read-text';
import { explainName, inputName, isTerminal, printMessage, usage } from '../terminal';

export interface InputFlags {
  file?: string;
  encoding?: string;
  columns?: Role[];
  charCodes?: boolean;
  radix?: number;
}

/** Reads a file, "-" being standard input, and puts its name before whatever is said of it. */
function fromFile<T>(file: string, limit: number, flags: InputFlags, use: (text: string, say: Say) => T): T {
  const name = inputName(file);
  const say = (note: string): void => printMessage(`huf: ${name}: ${note}`);
  try {
    const decoded = readText(file === '-' ? null : file, limit, flags.encoding);
    const { text, encoding, isAssumed, damage } = decoded;
    if (isAssumed) say(`Read as ${describeEncoding(decoded)}. --encoding chooses another.`);
    else if (encoding !== 'UTF-8' && !flags.encoding) say(`Read as ${encoding}.`);
    if (damage) say(damage);
    return use(text, say);
  } catch (error) {
    const { code, message } = explainName(toFailure(error), name);
    throw new UserError(
      code,
      `${name}: ${message}${code === 'binary' ? ' "huf compress" takes any file.' : ''}`,
    );
  }
}

type Say = (note: string) => void;

function readTableWithNotes(text: string, kind: TableKind, flags: InputFlags, say: Say): ImportedTable {
  const attempt = attemptTable(text, kind, {
    roles: flags.columns,
    charCodes: flags.charCodes,
    radix: flags.radix,
  });
  const table = tableOf(attempt);
  table.notes.forEach(say);
  if (attempt.otherRoles) say(`To read it the other way, give --columns ${attempt.otherRoles.join()}`);
  else if (!attempt.isClean && !flags.columns && attempt.preview.roles.includes('skip'))
    say(`That is --columns ${attempt.preview.roles.join()}`);
  return table;
}

export function loadTable(
  file: string,
  kind: TableKind,
  flags: InputFlags,
  { mayBeAdaptive = false } = {},
): ImportedTable {
  return fromFile(file, LIMITS.tableFileLength, flags, (text, say) => {
    const adaptive = mayBeAdaptive && readAdaptiveExport(text);
    if (!adaptive) return readTableWithNotes(text, kind, flags, say);
    const { bits, ...variant } = adaptive;
    return { kind, entries: [], conventions: NO_CONVENTIONS, isPercent: false, bits, variant, notes: [] };
  });
}

/** A table of codes, or the whole exercise if the file is one. */
export function loadAnswer(file: string, flags: InputFlags): ImportedTable | SavedExercise {
  return fromFile(file, LIMITS.tableFileLength, flags, (text, say) =>
    looksLikeExercise(text) ? readExercise(text) : readTableWithNotes(text, 'codes', flags, say),
  );
}

/** The argument or the file, or else `fallback`, or else what is piped in. */
export function loadInput(
  direction: Direction,
  argument: string | undefined,
  flags: InputFlags,
  fallback: string | null,
): string {
  const { file } = flags;
  if (argument !== undefined && file !== undefined)
    throw usage('give the input as an argument or with --file, not both');
  if (file === undefined && (argument ?? fallback) !== null) return (argument ?? fallback)!;
  if (file === undefined && isTerminal(0))
    throw usage(`give the ${direction === 'encode' ? 'text' : 'bits'} as an argument or with --file`);
  return fromFile(
    file ?? '-',
    direction === 'encode' ? LIMITS.textLength : LIMITS.bitsLength,
    flags,
    (text) => text,
  );
}

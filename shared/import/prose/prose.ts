// Reads a question as it stands: picks out its symbols and its numbers, and pairs them in order.
import { LIMITS } from '../../textbook/limits';
import { formatCount, listOf, plural } from '../../units';
import { cellFor, isNameOfSpace } from '../cells';
import { excerpt, listPlaces } from '../places';
import { SYNTAX } from '../reading/scores';
import { ROLE_OF, type TableKind } from '../roles';
import { hasMoreThan } from '../syntax/lines';
import type { MarkedText, Sheet } from '../syntax/sheet';
import { isMessageBits, withoutAsides } from './grammar';
import { cellsOf, findLists } from './lists';
import { pick, spellsSymbols, type Picked } from './pick';
import { cutPieces, type Piece } from './pieces';

export const PROSE = 'Sentences';

const LONGEST_SHOWN = 6000;
const SHOWN_BEFORE = 1000;

/** All the pieces of a text, and which of them are taken as its symbols and its numbers. */
type Selection = Picked & { pieces: Piece[] };

/** The user's clicks take a piece that was left, and leave one that was taken. `toggled` has their offsets. */
function withClicks({ pieces, symbols, numbers }: Selection, toggled: number[]): Selection {
  const clicked = new Set(pieces.flatMap(({ from }, at) => (toggled.includes(from) ? at : [])));
  const taken = new Set([...symbols, ...numbers]);
  const added = [...clicked].filter((at) => !taken.has(at));
  const kept = (places: number[], areValues: boolean): number[] =>
    [
      ...places.filter((at) => !clicked.has(at)),
      ...added.filter((at) => (pieces[at].kind === 'number') === areValues),
    ].sort((a, b) => a - b);
  return { pieces, symbols: kept(symbols, false), numbers: kept(numbers, true) };
}

function symbolsOf({ pieces, symbols, numbers }: Selection): string[] {
  const cells = cellsOf(pieces, symbols);
  if (symbols.length === 1 && spellsSymbols(pieces[symbols[0]], numbers.length))
    return [...cells[0]].map(cellFor);
  return cells.map((cell) => (isNameOfSpace(cell) ? ' ' : cell));
}

/** Commas inside numbers are tried both ways. They separate two numbers only if more symbols then get one. */
function select(text: string, kind: TableKind): Selection {
  const selectWith = (commas: 'joined' | 'apart'): Selection => {
    const pieces = cutPieces(text, commas);
    return { pieces, ...pick(withoutAsides(text, pieces), kind) };
  };
  const apart = selectWith('apart');
  if (!/\d[,\s'’]\d/.test(text)) return apart;
  const joined = selectWith('joined');
  const pairCount = (selection: Selection): number =>
    symbolsOf(selection).length === selection.numbers.length ? selection.numbers.length : 0;
  return pairCount(apart) > pairCount(joined) || (pairCount(joined) === 0 && joined.numbers.length < 2)
    ? apart
    : joined;
}

function mark(text: string, { pieces, symbols, numbers }: Selection): Omit<MarkedText, 'summary'> {
  const first = pieces[Math.min(symbols[0] ?? Infinity, numbers[0] ?? Infinity)]?.from ?? 0;
  const start = text.length > LONGEST_SHOWN ? Math.max(0, first - SHOWN_BEFORE) : 0;
  const roles = new Map([
    ...symbols.map((at) => [at, 'symbol'] as const),
    ...numbers.map((at) => [at, 'value'] as const),
  ]);
  return {
    text: text.slice(start, start + LONGEST_SHOWN),
    start,
    isWhole: text.length <= LONGEST_SHOWN,
    pieces: pieces.flatMap(({ from, to }, at) =>
      from >= start && to <= start + LONGEST_SHOWN ? { from, to, takenAs: roles.get(at) ?? null } : [],
    ),
  };
}

const MOST_QUOTED = 12;

function describe(
  selection: Selection,
  symbols: string[],
  values: string[],
  kind: TableKind,
  bits: string | null,
): { picked: string; leftOut: string[] } {
  const { pieces } = selection;
  const quoted = values
    .slice(0, MOST_QUOTED)
    .map((value, row) => excerpt(symbols[row] ? `${symbols[row].trim() || 'space'} = ${value}` : value));
  const more = values.length > MOST_QUOTED ? [`${formatCount(values.length - MOST_QUOTED)} more`] : [];
  const taken = new Set([...selection.symbols, ...selection.numbers]);
  const left = pieces
    .filter(({ kind, cells }, at) => kind === 'number' && !taken.has(at) && cells[0] !== bits)
    .map(({ cells }) => excerpt(cells[0]));
  return {
    picked: `Picked these ${kind} out of the text: ${listOf([...quoted, ...more])}.`,
    leftOut:
      left.length > 0
        ? [`Left out the ${left.length === 1 ? 'number' : 'numbers'} ${listPlaces(left)}.`]
        : [],
  };
}

function findFault({ pieces, numbers }: Selection, symbolCount: number, kind: TableKind): string | undefined {
  const found = plural(numbers.length, kind === 'codes' ? 'code' : 'number');
  if (symbolCount > 0 && symbolCount !== numbers.length)
    return `Found ${plural(symbolCount, 'symbol')} but ${found}.`;
  const isListed = new Set(
    findLists(pieces, 'number', new Set()).flatMap((list) => (list.length > 1 ? list : [])),
  );
  return symbolCount === 0 && !numbers.some((at) => isListed.has(at))
    ? `Found ${found} but no symbols.`
    : undefined;
}

/**
 * True if the text looks more like a table than like sentences. Either its numbers are on several lines with hardly a
 * word among them, or they have no word beside them and the text has further lines that a table would explain.
 */
function standInRows({ pieces, symbols, numbers }: Selection): boolean {
  let line = 0;
  const lineOf = pieces.map(({ gap }) => (line += Number(/[\r\n]/.test(gap))));
  const wordsOn = (lines: Set<number>): number =>
    pieces.filter(({ kind }, at) => kind === 'word' && lines.has(lineOf[at])).length;
  const areRows = (lines: Set<number>): boolean => lines.size > 1 && wordsOn(lines) < 2 * lines.size;
  const lines = new Set(numbers.map((at) => lineOf[at]));
  // The numbers that were taken may be only one of several lines of numbers.
  const fullLines = new Set(
    pieces.flatMap(({ kind, gap }, at) =>
      kind === 'number' && pieces[at - 1]?.kind === 'number' && /^[ \t,;|&]+$/.test(gap) ? lineOf[at] : [],
    ),
  );
  const worded = new Set(pieces.flatMap(({ kind }, at) => (kind === 'number' ? [] : lineOf[at])));
  // The first line may count the symbols.
  const hasBareLine = lineOf.some((line) => line > lineOf[0] && !lines.has(line) && !worded.has(line));
  // Words from two lines are more likely a title's end and a table's first row than one list.
  const lacksSymbols =
    symbols.every((at) => pieces[at].kind === 'word') && new Set(symbols.map((at) => lineOf[at])).size !== 1;
  return (
    areRows(lines) ||
    areRows(fullLines) ||
    ((hasBareLine || (lacksSymbols && line > lineOf[0])) && wordsOn(lines) === 0)
  );
}

/** The one string of bits in a question that is longer than its codes. */
function bitsToDecode({ pieces }: Selection, codes: string[]): string | null {
  const longest = codes.reduce((most, { length }) => Math.max(most, length), 0);
  const found = pieces.filter((piece) => isMessageBits(piece) && piece.cells[0].length > longest);
  return found.length === 1 ? found[0].cells[0] : null;
}

/** Null if the text has nothing that could be a table, or too much. */
export function cutProse(text: string, kind: TableKind, toggled: number[] = []): Sheet | null {
  if (hasMoreThan(LIMITS.proseItems, /\d[\d.]*|\b[a-z]\b/gi, text)) return null;
  const found = select(text, kind);
  if (found.numbers.length < 2 && found.symbols.length < 2) return null;
  const selection = withClicks(found, toggled);
  const symbols = symbolsOf(selection);
  const values = cellsOf(selection.pieces, selection.numbers);
  const rows = Array.from({ length: Math.max(symbols.length, values.length) }, (_, row) => ({
    place: `entry ${row + 1}`,
    cells: [...(symbols.length > 0 ? [symbols[row] ?? ''] : []), values[row] ?? ''],
  }));
  const bits = kind === 'codes' ? bitsToDecode(selection, values) : null;
  const { picked, leftOut } = describe(selection, symbols, values, kind, bits);
  return {
    rows,
    bits,
    roles: symbols.length > 0 ? ['symbol', ROLE_OF[kind]] : [ROLE_OF[kind]],
    notes: [picked, ...leftOut, ...(bits ? [`Took ${excerpt(bits)} for the bits to decode.`] : [])],
    fault: findFault(selection, symbols.length, kind),
    evidence: standInRows(found) ? SYNTAX.PROSE_IN_ROWS : SYNTAX.PROSE,
    marked: { ...mark(text, selection), summary: picked },
  };
}

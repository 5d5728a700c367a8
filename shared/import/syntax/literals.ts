// Lays a program's dictionary, list or matrix out as rows.
import { isValue } from '../cells';
import { expectFewEnoughRows } from '../entries';
import { asClearDecimal } from '../numbers';
import { listPlaces } from '../places';
import { SYNTAX } from '../reading/scores';
import { SPARE_ROWS } from './lines';
import { NotALiteral, parseLiterals, type Literal } from './literal-parser';
import type { SheetRow, Sheet, Syntax, TableText } from './sheet';

type Pair = Extract<Literal, { kind: 'pair' }>;

/** A part of a program that could be a table, and the statements that it uses. */
interface Part {
  items: Literal[];
  used: Literal[];
}

/** A flat list may spread one row over several items. */
const MOST_ITEMS_A_ROW = 4;

const isPair = (literal: Literal): literal is Pair => literal.kind === 'pair';
const isScalar = (literal: Literal): boolean => literal.kind === 'scalar';
const itemsOf = (literal: Literal): Literal[] => (literal.kind === 'list' ? literal.items : []);
const isBitList = (literal: Literal): boolean =>
  itemsOf(literal).length > 0 &&
  itemsOf(literal).every((item) => item.kind === 'scalar' && /^[01]$/.test(item.text));

/** Looks through wrappers such as Counter({…}) and np.array([…]). */
function unwrapped(literal: Literal): Literal {
  const items = itemsOf(literal);
  return items.length === 1 && items[0].kind === 'list' ? unwrapped(items[0]) : literal;
}

function cellsOf(literal: Literal, joinsBits = true): string[] {
  if (literal.kind === 'pair')
    return [...cellsOf(literal.key), ...cellsOf(unwrapped(literal.value), joinsBits)];
  if (literal.kind === 'list') {
    const cells = literal.items.flatMap((item) => cellsOf(item));
    return joinsBits && isBitList(literal) ? [cells.join('').replaceAll("'", '')] : cells;
  }
  const { text, isString } = literal;
  if (isString) return [text === '' ? '' : `'${text}'`];
  return [/^\.?\d[\d._]*[fdLn]?$/.test(text) ? asClearDecimal(text.replace(/[_fdLn]/g, '')) : text];
}

/** Objects with the same fields are rows under a header of those fields. */
function recordRows(records: Literal[], keys: Literal[] | null): string[][] | null {
  const fieldsOf = (record: Literal): Pair[] => itemsOf(record).filter(isPair);
  const nameOf = ({ key }: Pair): string => (key.kind === 'scalar' ? key.text : '');
  if (!records.every((record) => fieldsOf(record).length > 0 && itemsOf(record).every(isPair))) return null;
  const names = [...new Set(records.flatMap((record) => fieldsOf(record).map(nameOf)))];
  if (
    names.length > 2 * fieldsOf(records[0]).length ||
    (names.length > 1 && fieldsOf(records[0]).length === 1)
  )
    return null;
  const cellOf = (record: Literal, name: string): string =>
    fieldsOf(record)
      .flatMap((pair) => (nameOf(pair) === name ? cellsOf(pair.value) : []))
      .join(' ');
  const rows = records.map((record, index) => [
    ...(keys ? cellsOf(keys[index]) : []),
    ...names.map((name) => cellOf(record, name)),
  ]);
  return [[...(keys ? ['symbol'] : []), ...names], ...rows];
}

function scalarRows(items: Literal[]): SheetRow[] {
  const cells = items.flatMap((item) => cellsOf(item));
  // Java's Map.of('a', 5, 'b', 3).
  const alternates = items.every(
    (item, at) => item.kind === 'scalar' && (at % 2 ? isValue(cells[at]) : item.isString),
  );
  const step = alternates && !items.every((_, at) => /^'[01]+'$/.test(cells[at])) ? 2 : 1;
  return cells.flatMap((_, at) =>
    at % step
      ? []
      : { place: `entry ${at / step + 1}`, isPartOfLine: true, cells: cells.slice(at, at + step) },
  );
}

function rowsOf(items: Literal[]): SheetRow[] {
  if (items.every(isScalar)) return scalarRows(items);
  const isOneLine = items.length > 1 && items[0].line === items[1].line;
  const placed = (cells: string[], index: number): SheetRow => ({
    place: isOneLine ? `entry ${index + 1}` : `line ${items[index].line}`,
    isPartOfLine: isOneLine,
    cells,
  });
  const pairs = items.every(isPair) ? items : null;
  const values = pairs?.map(({ value }) => unwrapped(value)) ?? items;
  const records = recordRows(values, pairs?.map(({ key }) => key) ?? null);
  if (records)
    return [
      { place: 'the names of the fields', isPartOfLine: true, cells: records[0] },
      ...records.slice(1).map(placed),
    ];
  const joinsBits = pairs !== null && values.every(isBitList);
  return items.map((item, index) => placed(cellsOf(item, joinsBits), index));
}

const valueOf = (statement: Literal): Literal => unwrapped(isPair(statement) ? statement.value : statement);

/** Vectors such as symbols = 'abc' and p = [.5 .3 .2], or calls such as put('a', 5), each as a row. */
function vectorPart(statements: Literal[]): Part {
  const isVector = (statement: Literal): boolean =>
    itemsOf(valueOf(statement)).length > 1 && itemsOf(valueOf(statement)).every(isScalar);
  const first = statements.find(isVector);
  const part: Part = { items: [], used: [] };
  for (const statement of first ? statements : []) {
    const value = valueOf(statement);
    const letters =
      value.kind === 'scalar' && value.isString ? [...value.text].map((text) => ({ ...value, text })) : [];
    if (isVector(statement)) part.items.push(statement);
    else if (isPair(statement) && letters.length === itemsOf(valueOf(first!)).length)
      part.items.push({ ...statement, value: { kind: 'list', line: value.line, items: letters } });
    else continue;
    part.used.push(statement);
  }
  return part;
}

/** Named vectors are the columns of a table. Their names are headings, unless they are mere letters. */
function sideBySide(vectors: Pair[]): Literal[] {
  const columns = vectors.map((vector) => itemsOf(valueOf(vector)));
  const { line } = vectors[0];
  const gap: Literal = { kind: 'scalar', line, text: '', isString: true };
  const rows = Array.from({ length: Math.max(...columns.map(({ length }) => length)) }, (_, at) =>
    columns.map((column) => column[at] ?? gap),
  );
  const names = vectors.map(({ key }): Literal => {
    const text = key.kind === 'scalar' ? key.text.split(' ').at(-1)! : '';
    return text.length > 1 ? { kind: 'scalar', line, text, isString: false } : gap;
  });
  return [...(names.includes(gap) ? [] : [names]), ...rows].map((items) => ({ kind: 'list', line, items }));
}

function partsOf(statements: Literal[]): Part[] {
  // A lone value in brackets of its own is a cell of a printed table, as MATLAB's {[1]} is.
  if (
    statements.some(
      (statement) =>
        !isPair(statement) && itemsOf(unwrapped(statement)).length === 1 && statements.length > 1,
    )
  )
    return [];
  const vectors = vectorPart(statements);
  if (vectors.items.length > 1)
    return [{ ...vectors, items: vectors.items.every(isPair) ? sideBySide(vectors.items) : vectors.items }];
  const lists = statements.filter((statement) => itemsOf(valueOf(statement)).length > 0);
  const assigned = statements.filter((statement) => isPair(statement) && isScalar(statement.value));
  if (assigned.length > Math.max(1, lists.length)) return [{ items: assigned, used: assigned }];
  return lists.map((list) => ({ items: itemsOf(valueOf(list)), used: [list] }));
}

function cutAll(text: string): Sheet[] {
  // A text with no bracket near its start is not a program, and is not worth parsing.
  if (!/[([{]/.test(text.slice(0, 5000))) return [];
  // A list such as "• A (45%)" reads as calls.
  const withoutBullets = text.replace(/^[ \t]{0,20}[-*•◦] (?=[^\s(]{1,64} ?\()/gm, '');
  let statements: Literal[];
  try {
    statements = parseLiterals(withoutBullets, (length) =>
      expectFewEnoughRows(length / MOST_ITEMS_A_ROW - SPARE_ROWS),
    );
  } catch (error) {
    if (error instanceof NotALiteral) return [];
    throw error;
  }
  // A number or a symbol that stands outside every bracket belongs to some other kind of table.
  if (statements.some((statement) => statement.kind === 'scalar' && /\d|^.$/u.test(statement.text)))
    return [];
  return partsOf(statements)
    .slice(0, NAMES.length)
    .map(({ items, used }) => {
      const taken = new Set(used);
      const others = statements
        .filter((statement) => !taken.has(statement))
        .map(({ line }) => `line ${line}`);
      const notes = others.length > 0 ? [`Left out the statement on ${listPlaces(others)}.`] : [];
      const isBracketed =
        used.length < items.length || !items.every((item) => isPair(item) && isScalar(item.value));
      const isUpright =
        (used.length > 1 && used.every(isPair)) ||
        items.every((item) => (isPair(item) ? isScalar(item.value) : isScalar(item)));
      return {
        rows: rowsOf(items),
        notes,
        isUpright,
        evidence:
          (isBracketed || /[\])] *=/.test(text) ? SYNTAX.BRACKETS : SYNTAX.BARE_ASSIGNMENTS) +
          SYNTAX.EACH_STATEMENT_LEFT_OUT * others.length,
      };
    });
}

/** A listing may hold several tables, such as the counts and then the codes. */
const NAMES = ['A program', 'A program, second table', 'A program, third table'];
/** The three syntaxes share one parse of a text. */
const parsed = new WeakMap<TableText, Sheet[]>();

export const LITERALS: Syntax[] = NAMES.map((name, choice) => ({
  name,
  needsWholeText: true,
  cut(input) {
    if (!parsed.has(input)) parsed.set(input, cutAll(input.text));
    return parsed.get(input)!.at(choice) ?? null;
  },
}));

// Our own export, a bare list of its rows, or an object from symbols to values.
import type { Habits } from '../textbook/options';
import { symbolInGrid } from '../textbook/symbol-cell';
import { parseSymbol } from '../textbook/symbol-names';
import { EXERCISE_FORMAT } from './exercise-mark';
import { badRow, badTable, type RawRow, type TableKind } from './entries';

type JsonObject = Record<string, unknown>;

const isObject = (value: unknown): value is JsonObject => typeof value === 'object' && value !== null;

export function looksLikeJson(text: string): boolean {
  return /^\s*(\{\s*("(?:[^"\\\n]|\\.)*"\s*:|\}|\/[/*])|\[\s*[{[\]]\s*["\s}[\]])/.test(`${text} `);
}

function parse(text: string): JsonObject {
  try {
    return JSON.parse(text) as JsonObject;
  } catch (error) {
    const position = /position (\d+)/.exec((error as Error).message)?.[1] ?? text.length;
    throw badRow(`line ${text.slice(0, Number(position)).split('\n').length}`, 'this is not valid JSON.');
  }
}

/** Field names go by any letter case. */
function field(object: JsonObject, name: string): unknown {
  return Object.entries(object).find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1];
}

function weightCell(value: unknown): string {
  // A trailing zero keeps 1.234 from ever reading as thousands.
  if (typeof value === 'number') return String(value).replace(/\.\d{3}$/, '$&0');
  return typeof value === 'string' ? value : value == null ? '' : JSON.stringify(value);
}

function toRow(place: string, symbol: unknown, weight: unknown, code: unknown): RawRow {
  if (typeof symbol !== 'string') throw badRow(place, 'it needs a "symbol" in quotes.');
  if (code != null && typeof code !== 'string')
    throw badRow(place, 'put the code in quotes, so that it keeps its zeros.');
  return { place, symbol, weight: weightCell(weight), code: code ?? '' };
}

/** Reads the pairs from the text, because JSON.parse hides a duplicate key and reorders digits. */
function readPairs(text: string, kind: TableKind): RawRow[] {
  let [line, counted] = [1, 0];
  return [...text.matchAll(/("(?:[^"\\]|\\.)*")\s*:\s*("(?:[^"\\]|\\.)*"|[^\s,}]+)/g)].map((pair) => {
    line += text.slice(counted, pair.index).split('\n').length - 1;
    counted = pair.index;
    const symbol = parseSymbol(JSON.parse(pair[1]) as string);
    const value: unknown = JSON.parse(pair[2]);
    return kind === 'weights'
      ? toRow(`line ${line}`, symbol, value, null)
      : toRow(`line ${line}`, symbol, null, value);
  });
}

/** One table of an exercise, in the shape of an export. Its symbols are cells, so "space" is a name. */
function tableOfExercise(exercise: JsonObject, kind: TableKind): JsonObject {
  const { rows, ...habits } = isObject(exercise[kind]) ? exercise[kind] : ({} as JsonObject);
  const table = (Array.isArray(rows) ? rows.filter(isObject) : [])
    .filter(({ symbol, weight, code }) => symbol || weight || code)
    .map((row) => ({ ...row, symbol: symbolInGrid(String(row.symbol)) }));
  return { ...habits, table };
}

export function readJson(
  text: string,
  kind: TableKind,
): { rows: RawRow[]; habits: Habits; bits: string | null } {
  const parsed = parse(text);
  const document = parsed.format === EXERCISE_FORMAT ? tableOfExercise(parsed, kind) : parsed;
  const table = Array.isArray(document) ? document : (field(document, 'table') ?? field(document, kind));
  let rows: RawRow[];
  if (Array.isArray(table)) {
    rows = table.map((row: unknown, index) => {
      const place = `row ${index + 1}`;
      if (!isObject(row)) throw badRow(place, 'it needs a "symbol", and a "weight" or a "code".');
      return toRow(place, field(row, 'symbol'), field(row, 'weight'), field(row, 'code'));
    });
  } else {
    const pairs = isObject(table) ? table : document;
    if (Object.values(pairs).some(isObject))
      throw badTable('This JSON has no "table" with a row for each symbol.');
    rows = readPairs(pairs === document ? text : JSON.stringify(pairs, null, 1), kind);
  }
  const extra = (name: string): unknown => (isObject(table) ? field(document, name) : undefined);
  const bits = extra('bits');
  return {
    rows,
    habits: { foldCase: extra('foldCase') === true, reversed: extra('reversed') === true },
    bits: typeof bits === 'string' ? bits : null,
  };
}

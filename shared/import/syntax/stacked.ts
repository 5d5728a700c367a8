// Tables whose cells do not stand in columns: one cell a line, as a PDF gives them, or each after its name.
import { isValue } from '../cells';
import { tidy, type Line, type Row, type Syntax } from './sheet';

const toRow = (lines: Line[]): Row => ({
  place: lines[0].place,
  cells: lines.map(({ text }) => text.trim()),
});

/** Row after row: each symbol is followed by the same number of values. */
function byRows(lines: Line[], areValues: boolean[]): Row[] | null {
  const start = areValues.indexOf(true) - 1;
  const width = areValues.indexOf(false, start + 1) - start;
  const fits =
    width > 1 &&
    (lines.length - start) % width === 0 &&
    areValues.every((is, at) => at < start || is === ((at - start) % width !== 0));
  if (start < 0 || !fits) return null;
  const top = start >= width ? start - width : start;
  const rows = Array.from({ length: (lines.length - top) / width }, (_, row) =>
    lines.slice(top + row * width, top + (row + 1) * width),
  );
  return [...lines.slice(0, top).map((line) => [line]), ...rows].map(toRow);
}

/** All the symbols, and then all their values, each under a heading or neither. */
function byColumns(lines: Line[], areValues: boolean[]): Row[] | null {
  const [half, first] = [lines.length / 2, areValues.indexOf(true)];
  if (
    half < 3 ||
    !Number.isInteger(half) ||
    ![half, half + 1].includes(first) ||
    areValues.includes(false, first)
  )
    return null;
  return lines.slice(0, half).map((line, row) => toRow([line, lines[half + row]]));
}

const ONE_A_LINE: Syntax = {
  name: 'One cell a line',
  cut({ lines }) {
    const areValues = lines.map(({ text }) => isValue(text.trim()));
    if (lines.some(({ text }, at) => !areValues[at] && /[\s,;:=|]\d/.test(text))) return null;
    const rows = byRows(lines, areValues) ?? byColumns(lines, areValues);
    return rows && { rows, isUpright: true };
  },
};

const FIELD_NAME = /(?<=^|[\s,;|])(\p{L}{2,20}(?: \p{L}{2,20})?) ?[:=]/gu;

/** "Character: a, Frequency: 45". */
const NAMED_FIELDS: Syntax = {
  name: 'Named fields',
  cut({ lines }) {
    const namesIn = ({ text }: Line): string[] =>
      [...text.slice(0, 300).matchAll(FIELD_NAME)].map(([, name]) => name);
    const names = lines
      .slice(0, 10)
      .map(namesIn)
      .find((found, at, all) => found.length > 1 && found.join() === all[at + 1]?.join());
    if (!names) return null;
    const pattern = new RegExp(
      `^\\s*${names.map((name) => `${name} ?[:=] ?(.{1,1000}?)`).join('(?:[,;]|\\s+\\|)?\\s+')}\\s*$`,
      'u',
    );
    const rows = lines.map(({ place, text }) => ({
      place,
      cells: tidy(pattern.exec(text.slice(0, 3000))?.slice(1) ?? [text]),
    }));
    const first = rows.findIndex(({ cells }) => cells.length > 1);
    return {
      rows: rows.toSpliced(Math.max(first, 0), 0, { place: 'the names of the fields', cells: names }),
      isUpright: true,
      evidence: 2,
    };
  },
};

export const STACKED = [NAMED_FIELDS, ONE_A_LINE];

// Tables that run on along a line: "a=0, b=10", "a 5, b 3", and numbers with no symbols at all.
import { LIMITS } from '../../textbook/limits';
import { isValue } from '../cells';
import { expectFewEnoughRows } from '../entries';
import { SYNTAX } from '../reading/scores';
import { SPARE_ROWS } from './lines';
import type { Line, SheetRow, Syntax } from './sheet';

const KEY = String.raw`'[^']{1,64}'|'''|"[^"]{1,64}"|[Pp]\(.\)|[^\s=:,;]{1,64}?|.`;
const VALUE = String.raw`[^\s=:]{1,1000}?(?: %(?=[,;.]|$))?`;

/** Matches one entry, up to the end of the line or the start of the next entry. */
function entryPattern(link: string, between: string): RegExp {
  const next = String.raw`(?:${between})(?=(?:${KEY})(?:${link})[^\s=:])`;
  return new RegExp(String.raw`(${KEY})(?:${link})(${VALUE})(?:[.,;]?\s*$|${next})`, 'uy');
}

const ENTRY_PATTERNS = [
  entryPattern(String.raw`\s*(?:=>|->|→|[=:])\s*`, String.raw`[,;]?\s+and\s+|[,;]\s*|\s+[,;]\s+|\s+`),
  entryPattern(String.raw`\s+`, String.raw`,?\s+and\s+|[,;]\s+`),
];

function entriesIn(text: string, pattern: RegExp): string[][] | null {
  const entries: string[][] = [];
  for (pattern.lastIndex = 0; pattern.lastIndex < text.length;) {
    const entry = pattern.exec(text);
    if (!entry) return null;
    entries.push(entry.slice(1).map((cell) => cell.replace(/^"(.+)"$/, "'$1'")));
    expectFewEnoughRows(entries.length - SPARE_ROWS);
  }
  return entries;
}

/** Parts a line such as "Codes: a=0, b=1" into its title and the rest. */
function withTitleApart({ place, text }: Line): Line[] {
  const [, title, rest] = /^\s*(?:([\p{L} ]{3,80}):\s+(?=[^\s\d]\S{0,63}\s*[=:→]|\{))?(.*)$/su.exec(text)!;
  const bare = rest.trimEnd().replace(/^(?:\{|map\[)(.*)[}\]]$/, '$1');
  // Values in brackets, as in "a(0.4) b(0.3)", where the line is nothing else.
  const bracketed = /([^\s(),;]{1,64}) ?\(([\d./%]+)\)/g;
  const linked = /^[\s,;.]*$/.test(bare.replace(bracketed, '')) ? bare.replace(bracketed, '$1=$2') : bare;
  const line = { place, text: /^[=:]\s*\d/.test(linked) ? ` ${linked}` : linked };
  return title ? [{ place: `the start of ${place}`, text: title }, line] : [line];
}

const ENTRIES: Syntax = {
  name: 'Entries along a line',
  cut(input) {
    const lines = input.lines.flatMap(withTitleApart);
    for (const pattern of ENTRY_PATTERNS) {
      const found = lines.map(({ text }) => entriesIn(text, pattern));
      if (!found.some((entries) => entries && entries.length > 1)) continue;
      let count = 0;
      const rows = lines.flatMap(
        ({ place, text }, index): SheetRow[] =>
          found[index]?.map((cells) => ({ place: `entry ${++count}`, cells })) ?? [{ place, cells: [text] }],
      );
      return { rows, evidence: SYNTAX.ENTRIES, isUpright: true };
    }
    return null;
  },
};

const NUMBERS: Syntax = {
  name: 'A list of numbers',
  cut({ lines }) {
    // "0,4 0,6" has decimal commas, and "4,6" has none.
    const hasBlanks = lines.some(({ text }) => /[\d%][\s;]+[\d.]/.test(text));
    const between = hasBlanks ? /,?[\s;]+|,$/ : /[,\s;]+/;
    const rows: SheetRow[] = [];
    let listLines = 0;
    let titles = 0;
    for (const { place, text } of lines) {
      // MATLAB and R number the pieces of a long vector.
      if (/^\s*Columns? \d+( (through|and) \d+)?$/.test(text)) continue;
      const [, label, list] = /^\s*(?:([\p{L} ]{1,40})[:=]|\[\d+\])?(.*)$/su.exec(text)!;
      const words = list
        .trimEnd()
        .replace(/\.$/, '')
        .split(between, 2 * LIMITS.tableRows)
        .filter(Boolean);
      if (!words.every(isValue) || (words.length === 0 && !label)) {
        if (listLines > 0 || /\d/.test(list.replace(/^\p{L}{4,} \d+/u, ''))) return null;
        // A line of words above the numbers may be their symbols.
        titles++;
        rows.push({ place, cells: [text.trim()] });
        continue;
      }
      if (label && listLines > 0) return null;
      if (label) rows.push({ place: `the start of ${place}`, cells: [label.trim()] });
      listLines += Number(words.length > 1);
      const placeOf = (at: number): string =>
        words.length === 1 ? place : `${lines.length > 1 ? `${place}, ` : ''}entry ${at + 1}`;
      words.forEach((word, at) =>
        rows.push({ place: placeOf(at), isPartOfLine: words.length > 1, cells: [word] }),
      );
    }
    // Several lines of numbers are more likely columns.
    const notes = listLines > 1 ? ['Read the numbers as one list, line after line.'] : [];
    return listLines === 0
      ? null
      : {
          rows,
          notes,
          evidence: listLines > 1 ? SYNTAX.LIST_ON_SEVERAL_LINES : SYNTAX.TITLE_OVER_A_LIST * titles,
          isUpright: true,
        };
  },
};

export const RUN_ON = [ENTRIES, NUMBERS];

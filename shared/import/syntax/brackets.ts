// Syntaxes made of brackets: a tree as nested lists, Lisp's pairs, and codes as pairs of a length and a value.
import { cellFor, isBits, isValue, symbolInCell } from '../cells';
import { expectFewEnoughRows } from '../entries';
import { LIMITS } from '../../textbook/limits';
import { plural } from '../../units';
import { isPrefixFree } from '../reading/columns';
import { SYNTAX } from '../reading/scores';
import type { SheetRow, Syntax } from './sheet';

const SYMBOL = String.raw`'(?:\\.|[^'\\]){1,64}'|"(?:\\.|[^"\\]){1,64}"|[^\s,()[\]{}]{1,64}`;
const TREE_PART = new RegExp(String.raw`[()[\]{}]|${SYMBOL}`, 'gu');
const LISP_PAIR = new RegExp(
  String.raw`\((?:list |cons )?(?:'(?=[^']*\))|#\\)?(${SYMBOL})\s+(?:\.\s+)?([\d./]+)\)`,
  'gu',
);
const TWO_NUMBERS = new RegExp(String.raw`(${SYMBOL})\s*:\s*[([](\d{1,4}),\s*(\d{1,300})[)\]]`, 'gu');

const cellOf = (written: string): string =>
  cellFor(
    symbolInCell(
      /^(["']).+\1$/su.test(written) ? written.slice(1, -1).replace(/\\(["'\\])/g, '$1') : written,
    ),
  );
const asRows = (cells: string[][]): SheetRow[] =>
  cells.map((row, at) => ({ place: `entry ${at + 1}`, cells: row }));

interface Branch {
  /** A leaf's cell, or the branches below. */
  holds: string | Branch[];
}

/** The outermost branches, and how many brackets were never closed. That is negative if too many were closed. */
function parseTree(text: string): { roots: Branch[]; unclosed: number } | null {
  const open: Branch[][] = [[]];
  let parts = 0;
  let unopened = 0;
  for (const [part] of text.matchAll(TREE_PART)) {
    if (open.length > LIMITS.codeLength || ++parts > 4 * LIMITS.tableRows || /^[^'"].*[:=]|^[:=]./.test(part))
      return null;
    const holds: Branch['holds'] = '([{'.includes(part) ? [] : part;
    if (!')]}'.includes(part)) open.at(-1)!.push({ holds });
    else if (open.length > 1) open.pop();
    else unopened++;
    if (Array.isArray(holds)) open.push(holds);
  }
  return { roots: open[0], unclosed: open.length - 1 - unopened };
}

function leavesOf({ holds }: Branch, path: string): string[][] {
  if (typeof holds === 'string') return [[cellOf(holds), path]];
  return holds.flatMap((branch, digit) => leavesOf(branch, holds.length > 1 ? path + digit : path));
}

const TREE: Syntax = {
  name: 'A tree in brackets',
  needsWholeText: true,
  cut({ text, kind }) {
    const [, body] = /^[\p{L}\s;_]{0,80}[:=]?\s*'?([([{][^]*[)\]}])[\s;.]{0,80}$/u.exec(text) ?? [];
    const tree = body && kind === 'codes' && /.[([{]/su.test(body) ? parseTree(body) : null;
    if (!tree || (tree.roots.length > 1 && tree.unclosed === 0)) return null;
    const leaves = leavesOf({ holds: tree.roots }, '');
    expectFewEnoughRows(leaves.length);
    // Rows of a symbol and its code are nested lists too.
    const values = leaves.filter(([cell]) => isValue(cell) || isBits(cell)).length;
    const mayBeRows =
      values > 0 &&
      values >= leaves.length / 2 &&
      (values < leaves.length || leaves.filter(([cell]) => isBits(cell)).length >= leaves.length / 2);
    const { unclosed } = tree;
    return {
      rows: asRows(leaves),
      roles: ['symbol', 'code'],
      evidence: mayBeRows ? SYNTAX.UNLIKELY : SYNTAX.BRACKETS,
      notes: ['Read the brackets as a tree, whose first branch is 0.'],
      fault:
        unclosed === 0
          ? undefined
          : `This tree lacks ${plural(Math.abs(unclosed), `${unclosed > 0 ? 'closing' : 'opening'} bracket`)}.`,
    };
  },
};

const LISP_PAIRS: Syntax = {
  name: 'Lisp pairs',
  needsWholeText: true,
  cut({ text }) {
    const rest = text.includes('(') ? text.replace(LISP_PAIR, '\0') : '';
    // Anything but a label or a definition around the pairs makes it another syntax.
    if (
      !/^[^\d\0]*(\0\s*){2,}[^\d\0]*$/.test(rest.replace(/(\0\s*){3,}/g, '\0\0')) ||
      /\(.*\S.*\).*\0/.test(rest.slice(0, 200))
    )
      return null;
    return {
      rows: asRows([...text.matchAll(LISP_PAIR)].map(([, symbol, value]) => [cellOf(symbol), value])),
      isUpright: true,
      evidence: SYNTAX.BRACKETS,
    };
  },
};

/** Null unless every value fits its length, and no code is the start of another. */
function codesOf(pairs: string[][]): string[] | null {
  const codes = pairs.map(([length, value]) =>
    BigInt(value)
      .toString(2)
      .padStart(Math.min(Number(length), LIMITS.codeLength), '0'),
  );
  return codes.every(({ length }, row) => length === Number(pairs[row][0])) && isPrefixFree(codes)
    ? codes
    : null;
}

const LENGTHS_AND_VALUES: Syntax = {
  name: 'Lengths and values',
  needsWholeText: true,
  cut({ text, kind }) {
    const found =
      kind === 'codes' && /: ?[([]\d+, ?\d+[)\]]/.test(text.slice(0, 500))
        ? [...text.matchAll(TWO_NUMBERS)]
        : [];
    if (found.length < 2) return null;
    const lengthFirst = codesOf(found.map((pair) => pair.slice(2)));
    const codes = lengthFirst ?? codesOf(found.map((pair) => pair.slice(2).reverse()));
    const hasNothingElse = !/[\d:]/.test(text.replace(TWO_NUMBERS, ''));
    if (!codes && found.some(([, , , value]) => !isBits(value) || value.length > 1)) return null;
    return {
      rows: asRows(found.map(([, symbol], row) => [cellOf(symbol), codes?.[row] ?? ''])),
      roles: ['symbol', 'code'],
      evidence: hasNothingElse ? SYNTAX.PAIRS_OF_NUMBERS : SYNTAX.UNLIKELY,
      notes: [
        `Read each pair as ${lengthFirst ? "a code's length and its value" : "a code's value and its length"}.`,
      ],
      fault: codes
        ? undefined
        : 'These pairs are not the lengths and values of a prefix code, in either order.',
    };
  },
};

export const BRACKETS = [TREE, LISP_PAIRS, LENGTHS_AND_VALUES];

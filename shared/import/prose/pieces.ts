// Cuts prose into symbols, numbers and words, by their shape alone.
import { parseSymbol } from '../../textbook/symbols/symbol-names';
import { cellFor, isNameOfSpace } from '../cells';

/**
 * One symbol, number or word of a text, from offset `from` up to `to`. Pieces are in the order of the text and never
 * overlap, and the rest of this folder refers to them by index.
 */
export interface Piece {
  kind: 'symbol' | 'number' | 'word';
  from: number;
  to: number;
  /** What it stands for, as cells of a table. Only a range such as "A to F" has more than one. */
  cells: string[];
  /** The blanks and punctuation between the last piece and this one, without markup. */
  gap: string;
}

/** These scripts put no blanks between words, or write a word's ending straight after a symbol. */
const UNSPACED = String.raw`\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}\p{sc=Thai}`;
const LETTER = String.raw`(?:(?![${UNSPACED}])\p{L}\p{M}*)`;
const DIGITS = '[0-9０-９٠-٩۰-۹]{1,1000}';
const PLAIN_NUMBER = String.raw`(?:${DIGITS}(?:\.${DIGITS})?|(?<![\p{L}\d.])\.${DIGITS})(?:e-\d+| ?/ ?${DIGITS}(?!/))?|[¼-¾⅐-⅞]`;
/** Thousands, or a decimal comma. Either could also be a list. */
const JOINED_NUMBER = String.raw`(?<!\d[.,])(?:[1-9]\d{0,2}(?:[,\s'’]\d{3}){1,9}|\d+,\d+)(?![.,]?\d)`;

const piecePattern = (number: string): RegExp =>
  new RegExp(
    [
      String.raw`(?<!${LETTER}|\d)['‘’"“„«「\x60](?<quoted>.|[^\s,;'’"“”»」\x60]{2,64})['’"“”»」\x60](?:s\b|(?!${LETTER}|\d))`,
      String.raw`\\[dt]?frac\{?(?<above>\d+?)\}?\{?(?<below>\d+)\}?`,
      String.raw`(?<symbol>\\[ntr0](?![a-z])|U\+[\dA-F]{4,6}|${LETTER}(?:_?\d{1,3}|_\{\d{1,3}\}|[₀-₉]{1,3})(?!${LETTER}|[./]?\d))`,
      String.raw`(?<markup>\\[a-z]{2,20})`,
      String.raw`(?<word>(?:[a-z]\.[a-z]|z\. ?B)\.|\d{1,9}(?!e-\d)${LETTER}{1,64})`,
      String.raw`(?<number>(?<!\d ?)%(?:${number})|(?:(?<=[\s(=:,])[-−](?=[\d.]))?(?:${number})(?:\s?\\?[%％])?)`,
      String.raw`(?<letter>${LETTER})(?:['’]s)?(?!['’]?${LETTER})`,
      String.raw`(?<letters>${LETTER}{1,200}(?:['’]${LETTER}{1,200})?|(?:(?=[\p{L}\p{M}])[${UNSPACED}]){1,200})`,
      String.raw`(?<sign>\p{Extended_Pictographic}|[␣⎵␠]|(?<=^|[\s,;({[、，])[#$*+!?@_^~](?=[\s,;:=)}\]、，]|$))`,
    ].join('|'),
    'gu',
  );

const PATTERNS = {
  joined: piecePattern(`${JOINED_NUMBER}|${PLAIN_NUMBER}`),
  apart: piecePattern(PLAIN_NUMBER),
};

/** With plain digits, and its per cent sign at the end. The last digit of an Arabic digit's code point is its value. */
const plainNumber = (number: string): string =>
  number
    .replace('\\', '')
    .replace(/^%(.+)/, '$1%')
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .normalize('NFKC');

function classify(groups: Record<string, string | undefined>): [Piece['kind'], string] | null {
  const { quoted, above, below, symbol, word, number, letter, letters, sign } = groups;
  if (quoted) return /^\d+$/.test(quoted) ? ['number', quoted] : ['symbol', cellFor(parseSymbol(quoted))];
  if (above) return ['number', `${above}/${below}`];
  if (number) return ['number', plainNumber(number)];
  if (symbol) return ['symbol', symbol.replace(/[_{}]/g, '').normalize('NFKC')];
  if (letter ?? sign) return ['symbol', (letter ?? sign)!];
  const text = word ?? letters;
  if (!text) return null;
  return [text === 'EOF' || parseSymbol(text) !== text || isNameOfSpace(text) ? 'symbol' : 'word', text];
}

/** Symbols of one exercise tend to share this: their case and their script, or the letter before their numbers. */
export function shapeOf({ cells: [cell] }: Piece): string {
  const script = /^[\0-\u024f]/.test(cell) ? 'Latin' : 'other';
  if (/^\p{L}\d+$/u.test(cell)) return cell[0];
  return /^\p{Lu}$/u.test(cell)
    ? `capital ${script}`
    : /^\p{L}$/u.test(cell)
      ? `small ${script}`
      : 'sign or name';
}

const RANGE_GAP = /^\s*[-–—~～]\s*$|^[\s,，、]*(\.{3}|…+|⋯)[\s,，、]*$/;
const RANGE_WORD = /^(to|through|bis|à|a|al|até|tot|do|до|по|到|至|から)$/i;
const LONGEST_RANGE = 64;

/** The symbols from one to another, or null if they are no range. */
function rangeOf(first: Piece, last: Piece): string[] | null {
  if (first.kind !== 'symbol' || last.kind !== 'symbol' || shapeOf(first) !== shapeOf(last)) return null;
  const stem = /^(\p{L})\d/u.exec(first.cells[0])?.[1];
  const ordinalOf = ({ cells: [cell] }: Piece): number =>
    stem ? Number(cell.slice(1)) : cell.length === 1 ? cell.charCodeAt(0) : NaN;
  const start = ordinalOf(first);
  const end = ordinalOf(last);
  if (!(end > start + 1 && end - start < LONGEST_RANGE)) return null;
  return Array.from({ length: end - start + 1 }, (_, at) =>
    stem ? stem + (start + at) : String.fromCharCode(start + at),
  );
}

/** Adds a piece, or joins it with the last ones into a range. */
function append(pieces: Piece[], piece: Piece): void {
  const isAfterWord =
    RANGE_WORD.test(pieces.at(-1)?.cells[0] ?? '') && `${pieces.at(-1)!.gap}${piece.gap}`.trim() === '';
  const back = RANGE_GAP.test(piece.gap) ? 1 : isAfterWord ? 2 : 0;
  const first = pieces[pieces.length - back] as Piece | undefined;
  const cells = first && rangeOf(first, piece);
  if (cells) pieces.splice(-back, back, { ...first, to: piece.to, cells });
  else pieces.push(piece);
}

/** `commas` says whether 1,200 is one number or two. */
export function cutPieces(text: string, commas: keyof typeof PATTERNS): Piece[] {
  const pieces: Piece[] = [];
  for (const { 0: whole, index: from, groups } of text.matchAll(PATTERNS[commas])) {
    const found = classify(groups!);
    if (!found) continue;
    const gap = text
      .slice(pieces.at(-1)?.to ?? 0, from)
      .slice(-100)
      .replace(/\\[lc]?dots/g, '…')
      .replace(/\\([a-z]+|[,; ()])|[\\$*_]/g, '');
    append(pieces, { kind: found[0], from, to: from + whole.length, cells: [found[1]], gap });
  }
  return pieces;
}

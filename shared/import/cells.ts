// What one cell of a table stands for.
import { codePointNames, parseSymbol } from '../textbook/symbols/symbol-names';
import { looksLikeNumber } from './numbers';

/** What a spreadsheet's last row may be called. */
export const TOTAL = /^(totals?|sum|grand total|summe|gesamt|итого|всего|合计|合計|합계):?$/i;

const NAME_OF_SPACE =
  /^[<([]?(blanks?|spaces|spc|leerzeichen|leerstelle|leertaste|espace|espacio|espaço|spazio|spatie|spacja|mezera|szóköz|boşluk|mellanslag|spasi|пробел|пробіл|κενό|空格|空白|スペース|공백|مسافة|רווח|[⎵␠⊔˽▁␢])[>)\]]?$/iu;

/** These names mean a space only during an import. In a stored table they are ordinary labels. */
export const isNameOfSpace = (cell: string): boolean => NAME_OF_SPACE.test(cell);
export const isBlank = (cell: string | undefined): boolean => !cell?.trim();
export const isValue = (cell: string): boolean => looksLikeNumber(unguard(cell));
export const isOneSymbol = (cell: string): boolean =>
  cell.length === 1 || (cell.length <= 12 && [...symbolInCell(cell)].length === 1) || isNameOfSpace(cell);
export const isBits = (cell: string): boolean => /^[01][01\s]*$/.test(cell);
/** Two letters or more that are not a name such as "space". */
export const isWord = (cell: string): boolean => /^\p{L}{2}/u.test(unguard(cell)) && !isOneSymbol(cell);

/** Undoes the ways in which a cell is kept as text: 'a', ="0011" and a leading apostrophe. */
export function unguard(cell: string): string {
  if (!`'‘’“”„=`.includes(cell[0])) return cell;
  return (
    (/^['‘’“”„](.+)['’”“]$/su.exec(cell) ?? /^="(.+)"$/su.exec(cell) ?? /^'(\P{L}.*)$/su.exec(cell))?.[1] ??
    cell
  );
}

export function symbolInCell(cell: string): string {
  return parseSymbol(unguard(cell));
}

/** A cell that stands for exactly this symbol. */
export function cellFor(symbol: string): string {
  return symbolInCell(symbol) === symbol ? symbol : codePointNames(symbol);
}

/** The character with a number such as 97 or 0x61, or null if the cell is no such number. */
export function characterNumbered(cell: string): string | null {
  const [, decimal, hex] = /^(?:(\d+)|(?:0x|\\x)([\da-f]+))$/i.exec(unguard(cell)) ?? [];
  const number = decimal ? Number(decimal) : parseInt(hex, 16);
  return number <= 0x10ffff ? String.fromCodePoint(number) : null;
}

/** The commonest of some numbers, and the largest of those that tie. */
export function commonest(numbers: number[]): number {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

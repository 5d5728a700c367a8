import { formatCount } from '../../units';
import { LIMITS, tooLarge } from '../limits';

/** The text's code points in the order in which it first shows them, and how often each occurs. */
export function countSymbols(text: string): { symbols: string[]; counts: number[] } {
  const basic = new Int32Array(0x10000);
  const astral = new Map<number, number>();
  const seen: number[] = [];
  for (let at = 0; at < text.length; at++) {
    const codePoint = text.codePointAt(at)!;
    if (codePoint <= 0xffff) {
      if (basic[codePoint]++ === 0) seen.push(codePoint);
    } else {
      const count = astral.get(codePoint) ?? 0;
      if (count === 0) seen.push(codePoint);
      astral.set(codePoint, count + 1);
      at++;
    }
  }
  if (seen.length > LIMITS.tableRows) {
    throw tooLarge(
      `The text has more than the ${formatCount(LIMITS.tableRows)} distinct symbols that a table can hold.`,
    );
  }
  return {
    symbols: seen.map((codePoint) => String.fromCodePoint(codePoint)),
    counts: seen.map((codePoint) => astral.get(codePoint) ?? basic[codePoint]),
  };
}

import { formatCount } from '../../units';
import { LIMITS, tooLarge } from '../limits';

const tooMany = (what: string): Error =>
  tooLarge(
    `The text has more than the ${formatCount(LIMITS.tableRows)} distinct ${what} that a table can hold.`,
  );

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
  if (seen.length > LIMITS.tableRows) throw tooMany('symbols');
  return {
    symbols: seen.map((codePoint) => String.fromCodePoint(codePoint)),
    counts: seen.map((codePoint) => astral.get(codePoint) ?? basic[codePoint]),
  };
}

/** The same for its words, which are whatever white space parts. */
export function countWords(text: string): { symbols: string[]; counts: number[] } {
  const counts = new Map<string, number>();
  for (const [word] of text.matchAll(/\S+/g)) {
    if (word.length > LIMITS.labelLength)
      throw tooLarge(
        `A word can have ${LIMITS.labelLength} characters at most, and “${word.slice(0, 20)}…” has more.`,
      );
    if (counts.set(word, (counts.get(word) ?? 0) + 1).size > LIMITS.tableRows) throw tooMany('words');
  }
  return { symbols: [...counts.keys()], counts: [...counts.values()] };
}

// Words for the characters that draw nothing by themselves, but join or alter their neighbours.

const UNSEEN: Record<string, [name: string, abbreviation: string]> = {
  '\u200d': ['joiner', 'ZWJ'],
  '\u200c': ['non-joiner', 'ZWNJ'],
  '\u2060': ['word joiner', 'WJ'],
  '\u034f': ['grapheme joiner', 'CGJ'],
  '\u200b': ['zero-width space', 'ZWSP'],
  '\u200e': ['left-to-right mark', 'LRM'],
  '\u200f': ['right-to-left mark', 'RLM'],
  '\ufe0e': ['text selector', 'VS15'],
  '\ufe0f': ['emoji selector', 'VS16'],
};

const ACCENTS: Record<string, string> = {
  '\u0300': 'grave accent',
  '\u0301': 'acute accent',
  '\u0302': 'circumflex',
  '\u0303': 'tilde',
  '\u0304': 'macron',
  '\u0306': 'breve',
  '\u0307': 'dot above',
  '\u0308': 'diaeresis',
  '\u030a': 'ring above',
  '\u030c': 'caron',
  '\u0323': 'dot below',
  '\u0327': 'cedilla',
  '\u0328': 'ogonek',
  '\u20e3': 'keycap',
};

/** Dictionaries show a mark on this dotted circle. It comes first, so that a clipped name still shows its mark. */
const CARRIER = '◌';

/** Null for any other symbol. */
export function markName(symbol: string): string | null {
  if (Object.hasOwn(UNSEEN, symbol)) return UNSEEN[symbol][0];
  if (/^[\ufe00-\ufe0f\u{e0100}-\u{e01ef}]$/u.test(symbol)) {
    const codePoint = symbol.codePointAt(0)!;
    return `variation selector ${codePoint < 0xe0100 ? codePoint - 0xfe00 + 1 : codePoint - 0xe0100 + 17}`;
  }
  return /^(?!\p{Default_Ignorable_Code_Point})\p{M}$/u.test(symbol)
    ? `${CARRIER}${symbol} ${ACCENTS[symbol] ?? 'combining mark'}`
    : null;
}

/** What stands for a symbol's name in a narrow place. Most names have nothing shorter. */
export function shortName(name: string): string {
  if (name === 'space') return '␣';
  return (
    Object.values(UNSEEN).find(([full]) => full === name)?.[1] ??
    name.replace(/^variation selector (?=\d+$)/, 'VS').replace(/^(◌\p{M}) .+/u, '$1')
  );
}

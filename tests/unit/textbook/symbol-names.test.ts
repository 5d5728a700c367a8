import { expect, test } from 'vitest';
import { shortName } from '../../../shared/textbook/symbols/mark-names';
import {
  isolated,
  parseSymbol,
  quotedName,
  symbolName,
  writtenName,
} from '../../../shared/textbook/symbols/symbol-names';

test.each([
  ['\u200c', 'non-joiner', 'ZWNJ', 'U+200C'],
  ['\ufe0f', 'emoji selector', 'VS16', 'U+FE0F'],
  ['\ufe00', 'variation selector 1', 'VS1', 'U+FE00'],
  ['\u{e01ef}', 'variation selector 256', 'VS256', 'U+E01EF'],
  ['\u0308', '◌\u0308 diaeresis', '◌\u0308', 'U+0308'],
  ['\u093f', '◌\u093f combining mark', '◌\u093f', 'U+093F'],
])('%j is shown in words, and written as its code point', (symbol, name, short, written) => {
  expect([symbolName(symbol), shortName(name), writtenName(symbol)]).toEqual([name, short, written]);
  expect([parseSymbol(written), parseSymbol(name), writtenName(name)]).toEqual([symbol, name, name]);
});

test('only a name that can turn text round is isolated', () => {
  expect(['a', 'é', '中', '😀', ' '].map(quotedName)).toEqual(['“a”', '“é”', '“中”', '“😀”', 'space']);
  for (const name of ['א', 'م', '٣', '\u{1e900}', 'a\u202eb'])
    expect(isolated(name)).toBe(`\u2068${name}\u2069`);
});

// A code table's cells, in which a symbol stays text and reads back as itself.
import { symbolInCell, TOTAL } from '../import/cells';
import type { Analysis } from '../textbook/analyse';
import { codePointNames, writtenName } from '../textbook/symbols/symbol-names';
import { weightText } from '../textbook/symbols/weights';

interface WrittenRow {
  symbol: string;
  /** Empty without weights. */
  weight: string;
  code: string;
}

export function writtenRows({ code, weights }: Analysis): WrittenRow[] {
  return code.symbols.map((symbol, row) => ({
    symbol,
    weight: weights ? weightText(weights.values[row], weights.denominator) : '',
    code: code.codes[row],
  }));
}

/** A cell that reads back as the symbol. `guard` may add a spreadsheet's mark for text. */
export function symbolCell(symbol: string, guard: (name: string) => string = (name) => name): string {
  const cell = guard(writtenName(symbol));
  return symbolInCell(cell) === symbol && !TOTAL.test(symbol) ? cell : codePointNames(symbol);
}

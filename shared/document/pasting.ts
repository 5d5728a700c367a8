// What a paste into a cell of the table is meant as.
import { LIMITS } from '../textbook/limits';
import type { Field } from './rows';

export type Paste = { kind: 'cell' } | { kind: 'column'; values: string[] } | { kind: 'table' };

const isOneSymbol = (line: string): boolean => /^(.|[^\s,;:=|&]*)$/u.test(line);

export function classifyPaste(text: string, field: Field, hasRows: boolean): Paste {
  const lines = text.trim().split(/\r\n|\r|\n/, LIMITS.tableRows + 1);
  const isOneValue = (line: string): boolean =>
    /^[\d.,/%]*( %)?$/.test(line) || (field === 'code' && /^[01 ]+$/.test(line));
  const fits = lines.every((line) => (field === 'symbol' ? isOneSymbol : isOneValue)(line.trim()));
  if (lines.length === 1 && (fits || !/[\s=:,;&].*\d|\d\s/.test(lines[0].slice(0, 200))))
    return { kind: 'cell' };
  // Values with no symbols to stand beside are a table of their own.
  const isTable = !fits || lines.length > LIMITS.tableRows || (!hasRows && field !== 'symbol');
  return isTable ? { kind: 'table' } : { kind: 'column', values: lines };
}

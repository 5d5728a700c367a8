// What a paste into a cell of the table is meant as.
import { unguard } from '../import/cells';
import { LIMITS } from '../textbook/limits';
import type { Field } from './rows';

export type Paste = { kind: 'cell' } | { kind: 'column'; values: string[] } | { kind: 'table' };

const isOneSymbol = (line: string): boolean => /^(.|[^\s,;:=|&×、，]*)$/u.test(line);
const isOneValue = (line: string, field: Field): boolean =>
  /^[\d.,/%]*( %)?$|^\d{1,3}( \d{3})+$/.test(line) || (field === 'code' && /^[01 ]+$/.test(line));

/** The items of a list along one line, such as "a, b and c" or "0,4; 0,6". Null if it is no list for this field. */
function itemsOf(line: string, field: Field): string[] | null {
  const bare = line.replace(/^[([{](.+)[)\]}]\.?$|^(.+)\.$/, '$1$2').replace(/(?<=\d) %/g, '%');
  // A blank or a comma may also be inside one value: 1 000, 0,25, or a code written bit by bit.
  const isOneNumber = /^\d+,\d+%?$|^[1-9]\d{0,2}([ ,]\d{3})+$/.test(bare) && field === 'weight';
  if (isOneNumber || (field === 'code' && /^[01]( [01])*$/.test(bare))) return null;
  const hasBlanks = field !== 'symbol' && /[\s;]/.test(bare);
  const items = bare
    .replace(/,? (and|or|und|et) (?=\S+$)/, ', ')
    .match(hasBlanks ? /[^\s;、，]+(?<!,)/g : /'[^']+'|"[^"]+"|[^\s,;、，]+/g)
    ?.map((item) => unguard(item.replace(/^"(.+)"$/, "'$1'")).replace(/^ $/, 'space'));
  if (!items || items.length < 2 || items.length > LIMITS.tableRows) return null;
  if (field !== 'symbol') return items.every((item) => isOneValue(item, field)) ? items : null;
  const numberCount = items.filter((item) => /^[\d./%]+$/.test(item)).length;
  const isSeparated = /[,;\t、，]/.test(bare)
    ? !/[^\s,;'"] +[^\s,;'"]/.test(bare.replace(/ (and|or|und|et) /, ','))
    : items.every((item) => /^(.\d*|space)$/u.test(item));
  // With many numbers among the items, the line is more likely symbols with their weights, unless it just counts up.
  const areSymbols =
    numberCount < items.length / 3 || (numberCount === items.length && /^[01]\W+[12]\W/.test(bare));
  return isSeparated && items.every(isOneSymbol) && areSymbols ? items : null;
}

export function classifyPaste(text: string, field: Field, hasRows: boolean): Paste {
  const lines = text.trim().split(/\r\n|\r|\n/, LIMITS.tableRows + 1);
  const items =
    lines.length === 1 && lines[0].length <= LIMITS.tableLineLength ? itemsOf(lines[0], field) : null;
  const fits =
    items !== null ||
    lines.every((line) => (field === 'symbol' ? isOneSymbol(line.trim()) : isOneValue(line.trim(), field)));
  const looksLikeTable =
    lines[0].length > LIMITS.labelLength || /[\s=:,;&×(、].*\d|\d\s|\(.*\(|\[.*\[/.test(lines[0]);
  if (lines.length === 1 && !items && (fits || !looksLikeTable)) return { kind: 'cell' };
  // Values with no symbols to stand beside are a table of their own.
  const isTable = !fits || lines.length > LIMITS.tableRows || (!hasRows && field !== 'symbol');
  return isTable ? { kind: 'table' } : { kind: 'column', values: items ?? lines };
}

// The CSV and Markdown that Huffman Workbench exports. No row of theirs is ever a title, a remark or a total.
import { SYNTAX } from '../reading/scores';
import { splitMarkdown } from './boxed';
import { COMMAS } from './delimited';
import type { Syntax } from './sheet';

export const OWN_TABLE: Syntax = {
  name: 'An export',
  cut(input) {
    const [header, ...lines] = input.lines;
    const isCsv = header?.text === 'symbol,weight,code';
    if (!isCsv && header?.text !== '| Symbol | Weight | Code |') return null;
    if (!lines.every((line) => (isCsv ? /,'\d+$/ : /`\d+` \|$/).test(line.text))) return null;
    const rows = isCsv
      ? COMMAS.cut({ ...input, lines })?.rows
      : lines.map(({ place, text }) => ({ place, cells: splitMarkdown(text) }));
    return rows?.every(({ cells }) => cells.length === 3)
      ? { rows, roles: ['symbol', 'weight', 'code'], evidence: SYNTAX.OWN_EXPORT }
      : null;
  },
};

// What is true of a table of codes, for a question's weights.
import { lengthsOf, PLAIN_TABLE, type CodeTable } from '../textbook/code/code';
import { checkCode } from '../textbook/check/check';
import { findClash } from '../textbook/check/clash';
import { quotedName } from '../textbook/symbols/symbol-names';
import { costFigure, describeCost, digitsToTellApart, weightedLength } from '../textbook/symbols/weights';
import { bestCodes } from './generate';
import { weightsOf, type Question } from './question';

export const TABLE_FAULTS = {
  clash: 'It is not prefix-free.',
  gap: 'It is prefix-free, but leaves a branch of its tree unused.',
  long: 'It is prefix-free, but longer than it needs to be.',
  none: 'Nothing: it is an optimal prefix code.',
};
export type TableFault = keyof typeof TABLE_FAULTS;

/** The letter of this choice on a worksheet, from (a) to (d). */
export const letterOf = (fault: TableFault): string =>
  `(${'abcd'[Object.keys(TABLE_FAULTS).indexOf(fault)]})`;

const asTable = ({ symbols }: Question, codes: string[]): CodeTable => ({
  ...PLAIN_TABLE,
  symbols,
  codes,
  weights: null,
});

export const clashIn = (question: Question, codes: string[]): string | null =>
  findClash(asTable(question, codes));

/** What these codes take, beside the least that any do. */
export function describeLength(question: Question, codes: string[]): { isLeast: boolean; text: string } {
  const weights = weightsOf(question);
  const cost = weightedLength(weights.values, lengthsOf(codes));
  const best = bestCodes(question).cost;
  if (cost === best)
    return { isLeast: true, text: `${describeCost(cost, weights)}, and no prefix code is shorter` };
  const digits = digitsToTellApart(cost, best, weights);
  const taken = describeCost(cost, weights, digits);
  const enough = costFigure(best, weights, digits);
  const extra = costFigure(cost - best, weights);
  return { isLeast: false, text: `${taken} where ${enough} suffice, which is ${extra} too many` };
}

function describeMisplaced(question: Question): string {
  const { symbols, codes } = question;
  const { values } = weightsOf(question);
  for (const heavy of symbols.keys()) {
    const light = codes.findIndex(
      (code, row) => values[row] < values[heavy] && code.length < codes[heavy].length,
    );
    if (light >= 0)
      return `${quotedName(symbols[heavy])} is heavier than ${quotedName(symbols[light])}, but has the longer code. `;
  }
  return '';
}

/** Every choice that is right for the question's table, with the best answer first, and the sentences that show why. */
export function faultsOf(question: Question): { faults: TableFault[]; evidence: string } {
  const { symbols, codes } = question;
  const code = asTable(question, codes);
  const goal = { name: 'these weights', symbols, weights: weightsOf(question) };
  const { prefixFree, complete, optimal } = checkCode(code, goal, new Uint16Array());
  if (!prefixFree.holds) return { faults: ['clash'], evidence: `It is not prefix-free: ${findClash(code)}` };
  const length = `It takes ${describeLength(question, codes).text}.`;
  if (complete.holds)
    return { faults: [optimal.holds ? 'none' : 'long'], evidence: `${describeMisplaced(question)}${length}` };
  const siblingOf = (path: string): string => path.slice(0, -1) + (path.endsWith('0') ? '1' : '0');
  const isUnused = (path: string): boolean => !codes.some((code) => code.startsWith(path));
  const row = codes.findIndex((code) => isUnused(siblingOf(code)));
  const higher = codes.flatMap((code) => [...code].map((_, at) => siblingOf(code.slice(0, at + 1))));
  const gap =
    row >= 0
      ? `${siblingOf(codes[row])}, so ${quotedName(symbols[row])} could drop its last bit`
      : higher.find(isUnused);
  return {
    faults: ['gap', optimal.holds ? 'none' : 'long'],
    evidence: `No code starts with ${gap}. ${length}`,
  };
}

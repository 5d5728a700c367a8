// Marks an answer by what it achieves.
import { lengthsOf, PLAIN_CODE } from '../textbook/code/build-code';
import { checkCode } from '../textbook/check/check';
import { findClash } from '../textbook/check/clash';
import { LIMITS } from '../textbook/limits';
import { quotedName } from '../textbook/symbols/symbol-names';
import { compareCosts, describeCost, weightedLength } from '../textbook/symbols/weights';
import { amountsOf, writeAmount } from './amounts';
import type { Forest } from './forest';
import { bestCodes } from './generate';
import { groupsOf, weightsOf, type Question } from './question';
import { faultInAmount, readNumber } from './typed-amount';

export interface Mark {
  isRight: boolean;
  reason: string;
  /** Set for an answer that cannot be marked yet, which is no mistake. */
  isUnfinished?: boolean;
  /** The part of the answer that the reason is about. */
  field?: number;
}

export const FLAWS = {
  clash: 'It is not prefix-free.',
  gap: 'It is prefix-free, but leaves a branch of its tree unused.',
  long: 'It is prefix-free, but longer than it needs to be.',
  none: 'Nothing: it is an optimal prefix code.',
};
export type Flaw = keyof typeof FLAWS;

const right = (reason: string): Mark => ({ isRight: true, reason });
const wrong = (reason: string, field?: number): Mark => ({ isRight: false, reason, field });
const unfinished = (reason: string, field = 0): Mark => ({
  isRight: false,
  isUnfinished: true,
  reason,
  field,
});
const withoutBlanks = (text: string): string => text.replace(/\s/g, '');
const asCode = ({ symbols }: Question, codes: string[]): Parameters<typeof findClash>[0] => ({
  ...PLAIN_CODE,
  symbols,
  codes,
  weights: null,
});

/** What these codes take, beside the least that any do. */
export function describeLength(question: Question, codes: string[]): { isLeast: boolean; text: string } {
  const weights = weightsOf(question);
  const cost = weightedLength(weights.values, lengthsOf(codes));
  const best = bestCodes(question).cost;
  if (cost === best)
    return { isLeast: true, text: `${describeCost(cost, weights)}, and no prefix code is shorter` };
  const [taken, enough, extra] = compareCosts(cost, best, weights);
  const figure = (amount: string): string => amount.split(' ')[0];
  return {
    isLeast: false,
    text: `${taken} where ${figure(enough)} suffice, which is ${figure(extra)} too many`,
  };
}

/** Any optimal prefix code is right. The student's own tree, if it is whole, only helps to explain a wrong one. */
function markCodes(question: Question, answer: string[], forest?: Forest): Mark {
  const { symbols } = question;
  const codes = symbols.map((_, row) => withoutBlanks(answer[row] ?? ''));
  const unreadable = codes.findIndex((code) => !/^[01]+$/.test(code) || code.length > LIMITS.codeLength);
  if (unreadable >= 0)
    return unfinished(`Give ${quotedName(symbols[unreadable])} a code of 0s and 1s.`, unreadable);
  const clash = findClash(asCode(question, codes));
  const { isLeast, text } = describeLength(question, codes);
  if (!clash && isLeast) return right(`Your code takes ${text}.`);
  const paths = forest?.isWhole ? forest.codes() : codes;
  const misread = codes.findIndex((code, row) => code !== paths[row]);
  const cause = clash ? `It is not prefix-free: ${clash}` : `Your code takes ${text}.`;
  if (misread < 0) return wrong(cause);
  return wrong(
    `${cause} In your tree, the path from the root to ${quotedName(symbols[misread])} is not ${codes[misread]}.`,
    misread,
  );
}

function markBits(question: Question, answer: string): Mark {
  const bits = withoutBlanks(answer);
  if (!/^[01]+$/.test(bits)) return unfinished('Write the bits as 0s and 1s. Spaces do no harm.');
  let at = 0;
  for (const [place, code] of groupsOf(question).entries()) {
    const letter = `letter ${place + 1}, ${quotedName(question.word[place])}`;
    if (at === bits.length) return wrong(`Your bits stop before ${letter}.`, 0);
    if (!bits.startsWith(code, at))
      return wrong(
        `At bit ${at + 1} comes ${letter}, whose code is ${code}, but you have ${bits.slice(at, at + code.length)}.`,
        0,
      );
    at += code.length;
  }
  return at < bits.length
    ? wrong(`The word ends after bit ${at}, but your bits go on.`, 0)
    : right(`The word takes ${at} bits.`);
}

function markWord(question: Question, answer: string): Mark {
  const letters = [...withoutBlanks(answer).replace(/\p{P}/gu, '').toLowerCase()];
  if (letters.length === 0) return unfinished('Write the word that the bits spell.');
  const bits = groupsOf(question).join('');
  let at = 0;
  for (const [place, letter] of letters.entries()) {
    const code = question.codes[question.symbols.indexOf(letter)] as string | undefined;
    if (code === undefined) return wrong(`${quotedName(letter)} is not in the table.`, 0);
    if (at === bits.length) return wrong(`The bits end after letter ${place}, but your word goes on.`, 0);
    if (!bits.startsWith(code, at))
      return wrong(
        `Your letter ${place + 1}, ${quotedName(letter)}, has the code ${code}, but from bit ${at + 1} the bits are ${bits.slice(at, at + code.length)}.`,
        0,
      );
    at += code.length;
  }
  return at < bits.length
    ? wrong(`That is right so far, but ${bits.slice(at)} is left over.`, 0)
    : right(`The bits split as ${groupsOf(question).join(' ')}.`);
}

function markAmounts(question: Question, answer: string[]): Mark {
  const amounts = amountsOf(question);
  for (const [field, amount] of amounts.entries()) {
    if (!answer[field]?.trim())
      return unfinished(
        `Give the ${amount.label.toLowerCase()}${field > 0 ? ' too. So far all is right' : ''}.`,
        field,
      );
    const typed = readNumber(answer[field]);
    if (!typed)
      return unfinished(
        `“${answer[field].trim()}” is not a number. Write one such as 2.24, 2,24 or 56/25.`,
        field,
      );
    const fault = faultInAmount(amount, typed);
    if (fault) return wrong(`${amount.label}: ${fault}`, field);
  }
  return right(
    `Every optimal code gives these: ${amounts.map((amount) => `${writeAmount(amount)}${amount.unit === '%' ? '' : ' '}${amount.unit}`).join(', ')}.`,
  );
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

/** All that is true of the question's table, the most telling first, and why. */
export function flawsOf(question: Question): { flaws: Flaw[]; evidence: string } {
  const { symbols, codes } = question;
  const code = asCode(question, codes);
  const goal = { name: 'these weights', symbols, weights: weightsOf(question) };
  const { prefixFree, complete, optimal } = checkCode(code, goal, new Uint16Array());
  if (!prefixFree.holds) return { flaws: ['clash'], evidence: `It is not prefix-free: ${findClash(code)}` };
  const length = `It takes ${describeLength(question, codes).text}.`;
  if (complete.holds)
    return { flaws: [optimal.holds ? 'none' : 'long'], evidence: `${describeMisplaced(question)}${length}` };
  const siblingOf = (path: string): string => path.slice(0, -1) + (path.endsWith('0') ? '1' : '0');
  const row = codes.findIndex((path) => !codes.some((other) => other.startsWith(siblingOf(path))));
  return {
    flaws: ['gap', 'long'],
    evidence: `No code starts with ${siblingOf(codes[row])}, so ${quotedName(symbols[row])} could drop its last bit. ${length}`,
  };
}

function markFlaw(question: Question, answer: string): Mark {
  if (!Object.hasOwn(FLAWS, answer)) return unfinished('Choose one of the four.');
  const { flaws, evidence } = flawsOf(question);
  if (flaws.includes(answer as Flaw)) return right(evidence);
  if (answer === 'clash') return wrong('No code is the start of another, so it is prefix-free.');
  return wrong(
    answer === 'gap' && flaws[0] !== 'clash'
      ? 'Every node of its tree has both branches, so none is unused.'
      : evidence,
  );
}

/** An answer has one text for each field: each symbol's code, each amount, or else just one. */
export function mark(question: Question, answer: string[], forest?: Forest): Mark {
  const [only = ''] = answer;
  switch (question.kind) {
    case 'build':
      return markCodes(question, answer, forest);
    case 'encode':
      return markBits(question, only);
    case 'decode':
      return markWord(question, only);
    case 'length':
      return markAmounts(question, answer);
    case 'fault':
      return markFlaw(question, only);
  }
}

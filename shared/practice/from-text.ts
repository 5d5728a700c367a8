// Makes a question of what is in Text.
import { UserError } from '../failure';
import { compareSymbols } from '../textbook/symbols/symbol-names';
import { formatCount } from '../units';
import { MOST_SYMBOLS, type Kind } from './choices';
import { clashIn } from './table-faults';
import { ownQuestion, plantFault } from './generate';
import { pose, type PosedQuestion } from './posed-question';
import { countsIn, codewordsOf, weightsOf } from './question';
import { Random } from './random';
import { LONGEST_ANSWER } from './schemas';

export const LONGEST_MESSAGE = 120;

export interface InText {
  /** A weight is empty where codes were given without any. */
  rows: { symbol: string; weight: string; count: number; code: string }[];
  /** A message longer than `LONGEST_MESSAGE` is never used, so it may be cut off anywhere past that length. */
  message: string;
  areCodesGiven: boolean;
}

function refuseUnless(fits: boolean, reason: string): void {
  if (!fits) throw new UserError('does-not-fit', reason);
}

/** Throws a UserError that says why, if this kind does not fit. */
export function questionFromText({ rows: shown, message, areCodesGiven }: InText, kind: Kind): PosedQuestion {
  const isCoded = kind === 'encode' || kind === 'decode';
  const used = shown[0]?.weight === '' && kind !== 'fault' ? shown.filter(({ count }) => count > 0) : shown;
  // Text lists the commonest symbol first, which would hint at the message.
  const rows = isCoded ? shown.toSorted((a, b) => compareSymbols(a.symbol, b.symbol)) : used;
  const symbols = rows.map(({ symbol }) => symbol);
  const weights = rows.map(({ weight, count }) => weight || String(count));
  const codes = rows.map(({ code }) => code);
  refuseUnless(
    rows.length >= 2 && weights.some((weight) => weight !== '0'),
    'Text needs a message or weights with at least two symbols, and no fault in its table.',
  );
  refuseUnless(
    rows.length <= MOST_SYMBOLS,
    `Text has ${formatCount(rows.length)} symbols, and a question has ${MOST_SYMBOLS} at most.`,
  );
  const isMessageUsable =
    message.length <= LONGEST_MESSAGE &&
    /^\P{Cc}+$/u.test(message) &&
    [...message].every((letter) => symbols.includes(letter));
  const isCounted = isMessageUsable && countsIn(message, symbols).join() === weights.join();
  const question = ownQuestion(symbols, weights, { kind, word: isCounted || isCoded ? message : '' });
  if (kind === 'build' || kind === 'length') return pose(question);

  if (kind === 'fault' && !areCodesGiven) {
    refuseUnless(rows.length > 2, 'A fault needs at least three symbols, or a table under Your codes.');
    return pose({
      ...question,
      codes: plantFault(new Random(weights.join()), question.codes, weightsOf(question).values),
    });
  }
  refuseUnless(
    codes.every((code) => /^[01]+$/.test(code)),
    'This kind needs a code of 0s and 1s for each symbol in Text.',
  );
  if (kind === 'fault') return pose({ ...question, codes });
  refuseUnless(
    isMessageUsable && codewordsOf({ ...question, codes }).join(' ').length <= LONGEST_ANSWER,
    `This kind needs a message in Text of one line and up to ${LONGEST_MESSAGE} characters, each with a code of its own.`,
  );
  refuseUnless(
    !clashIn(question, codes),
    'This kind needs codes that are prefix-free, and those in Text are not.',
  );
  return pose({ ...question, codes });
}

// The chapters that Steps plays for a view of Text.
import { tellAdaptive } from '../textbook/algorithms/adaptive/adaptive-steps';
import { ALGORITHMS } from '../textbook/algorithms/algorithms';
import { handingOutCodes, limitingLengths, readingCodes } from '../textbook/steps/code-steps';
import { lookingUp } from '../textbook/steps/lookup-steps';
import { encodingMessage, walkingTree, type CodedMessage } from '../textbook/steps/message-steps';
import type { Chapter } from '../textbook/steps/steps';
import { formatCount, plural } from '../units';
import { locateBit, rowInBitOrder } from './message-map';
import type { SavedExercise } from '../import/exercise-schema';
import { optionsInForce } from '../textbook/applicable';
import type { TextView } from './text-view';

type Choices = Pick<SavedExercise, 'direction' | 'source' | 'options'>;

function messageOf({ boxes, rows, tree, stats, fault }: TextView): CodedMessage | null {
  if (!boxes || boxes.map.sequence.length === 0) return null;
  const { map } = boxes;
  return {
    rows,
    radix: tree.radix,
    zeroSide: tree.zeroSide,
    length: map.sequence.length,
    bitCount: stats.encodedBits,
    isReversed: map.reversed,
    isCutShort: fault !== null,
    rowAt: (index) => rowInBitOrder(map, index),
    locate: (bit) => locateBit(map, rows, bit),
  };
}

function opening(choices: Choices, { rows }: TextView): { caption: string; sentence: string } {
  const noun = optionsInForce(choices).block > 1 ? 'block' : 'symbol';
  const own = rows.filter(({ isEnd }) => !isEnd);
  const ending = own.length < rows.length ? ' An end symbol joins them.' : '';
  if (choices.source !== 'text')
    return {
      caption: 'Weights',
      sentence: `Start from the weight of each ${noun}. There are ${formatCount(own.length)}.${ending}`,
    };
  const total = plural(
    own.reduce((sum, row) => sum + row.count, 0),
    noun,
  );
  return {
    caption: 'Frequency count',
    sentence: `Count how often each ${noun} occurs. The text has ${total}, ${formatCount(own.length)} of them distinct.${ending}`,
  };
}

export function storyOf(choices: Choices, view: TextView): Chapter[] {
  const { direction } = choices;
  const options = optionsInForce(choices);
  const { rows, making, tree } = view;
  const algorithm = ALGORITHMS[options.algorithm];
  const message = messageOf(view);
  if (algorithm.kind === 'adaptive' && making.kind === 'adaptive' && message)
    return [tellAdaptive(making.record, rows, message, { algorithm, escape: options.escape, direction })];
  if (algorithm.kind === 'adaptive' || making.kind === 'adaptive') return [];
  const { record, reshaping } = making;
  if (direction === 'decode') return message ? [walkingTree(message), ...lookingUp(message)] : [];
  return [
    record !== null && algorithm.tell(record, rows, opening(choices, view)),
    record !== null &&
      reshaping?.treeCodes !== null &&
      readingCodes(rows, tree.radix, reshaping?.treeCodes ?? null),
    reshaping?.limit && limitingLengths(rows, reshaping.limit),
    reshaping && handingOutCodes(rows, tree.radix, reshaping.isSwapped),
    message && encodingMessage(message),
  ].filter((chapter) => typeof chapter === 'object' && chapter !== null);
}

// The steps of encoding a message with a fixed code, and of decoding it by the tree.
import { plural } from '../../units';
import { unitOf } from '../code/code';
import type { Side } from '../code/arrangement';
import { placesAround, type Chapter, type StepMessage, type StepRow, type TapeItem } from './steps';
import { quotedName } from '../symbols/symbol-names';

export interface CodedMessage extends StepMessage {
  rows: StepRow[];
  radix: number;
  zeroSide: Side;
  bitCount: number;
  isReversed: boolean;
  /** Reading stopped at a fault. */
  isCutShort: boolean;
  /** Which code holds a bit, and how far into it that is. */
  locate(bit: number): { index: number; offset: number };
}

/**
 * The tape around the code at `index`, whose bits from `from` to `to` are being read. `to` may reach into later
 * codes.
 */
export function tapeAt(
  { rows, length, rowAt }: CodedMessage,
  index: number,
  from: number,
  to: number,
): TapeItem[] {
  let reach = to;
  return placesAround(index, length).map((place) => {
    const { code: bits, name } = rows[rowAt(place)];
    if (place < index) return { bits, from: bits.length, to: bits.length, name };
    const item = {
      bits,
      from: place === index ? from : 0,
      to: Math.max(0, Math.min(reach, bits.length)),
      name: place === index && to >= bits.length ? name : '',
    };
    reach -= bits.length;
    return item;
  });
}

export function describeEnding({ rows, rowAt, length, isCutShort, isReversed, radix }: CodedMessage): string {
  const unit = unitOf({ radix });
  if (isCutShort) return `The ${unit}s after it do not decode.`;
  if (rows[rowAt(length - 1)].isEnd) return 'That is the end symbol, so whatever follows is padding.';
  return `That was the last ${unit}.${isReversed ? ' This code writes backwards, so turn the message round.' : ''}`;
}

export function encodeChapter(message: CodedMessage): Chapter {
  const { rows, length, rowAt, bitCount, isReversed, isCutShort } = message;
  return {
    title: 'Encode the message',
    length,
    step(index) {
      const { symbol, code, isEnd } = rows[rowAt(index)];
      const start = index === 0 && isReversed ? 'This code writes the message backwards. ' : '';
      const what = isEnd
        ? `After the message, write the end symbol: ${code}.`
        : `Write the code of ${quotedName(symbol)}: ${code}.`;
      const end =
        index < length - 1
          ? ''
          : isCutShort
            ? ' What follows it has no code.'
            : ` That makes ${plural(bitCount, unitOf(message))} in all.`;
      const tape = tapeAt(message, index, 0, code.length).filter(({ name }) => name !== '');
      return { sentence: start + what + end, picture: { kind: 'tree', trail: code }, tape };
    },
  };
}

/** Step n has just read bit n, and step 0 none. */
export function treeWalkChapter(message: CodedMessage): Chapter {
  const { rows, rowAt, length, bitCount, radix, zeroSide, locate } = message;
  const oneSide = zeroSide === 'left' ? 'right' : 'left';
  return {
    title: 'Decode by the tree',
    length: bitCount + 1,
    step(step) {
      const { index, offset } = step === 0 ? { index: 0, offset: -1 } : locate(step - 1);
      const { symbol, code } = rows[rowAt(index)];
      const way = radix > 2 ? 'take that branch' : `go ${code[offset] === '0' ? zeroSide : oneSide}`;
      const start =
        radix > 2
          ? `Each digit picks a branch, counting from 0 on the ${zeroSide}.`
          : `Each bit picks a branch: 0 goes ${zeroSide} and 1 goes ${oneSide}.`;
      const next = index + 1 < length ? 'Write it down and return to the root.' : describeEnding(message);
      const found =
        offset < code.length - 1
          ? 'This is not a leaf, so read on.'
          : `This is a leaf: ${code} is ${quotedName(symbol)}. ${next}`;
      return {
        sentence: offset < 0 ? `Start at the root. ${start}` : `Read ${code[offset]} and ${way}. ${found}`,
        picture: { kind: 'tree', trail: code.slice(0, offset + 1) },
        tape: tapeAt(message, index, Math.max(0, offset), offset + 1),
      };
    },
  };
}

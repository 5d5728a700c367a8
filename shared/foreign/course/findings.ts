// What a student is told of a reading.
import { formatBytes, formatCount, plural } from '../../units';
import { ReadError, type Finding } from '../description';
import { describePlace, type BitFault } from './bits';
import { areEqual, costs, preview, sharedLength } from './compare';
import type { DecodedFile } from './decode';
import { placeOf } from './fields';
import { MOST_FILE_BYTES } from './limits';

export const NO_CHECKSUM = 'This format has no checksum, so a wrong file can decode cleanly to wrong bytes.';

export const fileTooLarge = (): ReadError =>
  new ReadError(
    'too-large',
    `A course file is read only up to ${formatBytes(MOST_FILE_BYTES)}, and this is larger.`,
  );

export function toReadError({ at, cause, isLimit }: BitFault): ReadError {
  if (isLimit) return new ReadError('too-large', `It is too large: ${cause}.`);
  return new ReadError('damaged', `The first fault is at ${describePlace(at)}: ${cause}.`);
}

export function beforeFault({ head, output }: DecodedFile, fault: BitFault): Finding {
  const amount = `${plural(output.length, 'byte')} decoded`;
  const text =
    output.length === 0
      ? `Nothing decoded before the fault at ${describePlace(fault.at)}.`
      : fault === head?.headerFault
        ? `The codes are whole despite the header's fault, and ${amount}: ${preview(output, 'start')}.`
        : `Before the fault at ${describePlace(fault.at)}, ${amount}: ${preview(output, 'end')}.`;
  return { tone: 'bad', text };
}

export function optimality(reading: DecodedFile, mayHaveSlipped: boolean): Finding {
  const { bits, optimalBits } = costs(reading);
  if (bits === optimalBits)
    return {
      tone: 'good',
      text: `The tree is optimal for the content: its codes take ${plural(bits, 'bit')}.`,
    };
  return {
    tone: 'bad',
    text: `${mayHaveSlipped ? 'With that slip the tree is optimal. Without it, the' : 'The'} tree is not optimal for the content: its codes take ${plural(bits, 'bit')}, where a Huffman tree's take ${formatCount(optimalBits)}.`,
  };
}

export function comparison(reading: DecodedFile, original: Uint8Array): Finding {
  const { output, fault } = reading;
  if (areEqual(output, original))
    return {
      tone: fault ? 'plain' : 'good',
      text: `What decodes agrees with the original, all ${plural(output.length, 'byte')}.`,
    };
  const index = sharedLength(output, original);
  const found =
    index < output.length
      ? `this file gives ${preview(output.subarray(index, index + 1), 'start')}`
      : 'the codes have ended';
  const wanted =
    index < original.length
      ? `the original has ${preview(original.subarray(index, index + 1), 'start')}`
      : 'the original has ended';
  const after = index > 0 ? `, after ${preview(output.subarray(0, index), 'end')}` : '';
  return {
    tone: 'bad',
    text: `The first difference is at byte ${formatCount(index)} of the original${after}: ${wanted}, but ${found}, at ${describePlace(placeOf(reading, index))}.`,
  };
}

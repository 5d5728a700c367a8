// What the inspector says of a file's code, and of how the .huf differs from it.
import { formatBytes, formatCount, listOf, plural } from '../../../shared/units';
import type { FileView } from '../../../shared/views/file-view';

/** In bytes: the least that one code for single bytes could take. */
export const entropyLimit = ({ entropy, originalSize }: FileView): number =>
  Math.ceil((entropy * originalSize) / 8);

export const introduceCode = ({ code }: FileView): string =>
  `One Huffman code for the whole file, with ${plural(code.rows.length, 'symbol')}.`;

/** Mostly empty. */
export function qualifyCode({ countedBytes, originalSize, isText, byteCounts }: FileView): string {
  const sentences = [
    countedBytes < originalSize &&
      `The counts are those of ${formatBytes(countedBytes)} of the file, in evenly spaced parts.`,
    isText &&
      byteCounts.subarray(128).some(Boolean) &&
      'These symbols are bytes, whereas Text codes whole characters.',
  ];
  return sentences.filter(Boolean).join(' ');
}

/** Null unless the .huf is smaller than the entropy limit. */
export function explainBelowEntropy(view: FileView): string | null {
  if (!view.huf || view.huf.size >= entropyLimit(view)) return null;
  const { sorted, planes, run, huffman, stored } = view.huf.blockTypes;
  const reasons = [
    sorted > 0 && 'sorts the bytes before it codes them',
    planes > 0 && 'codes each byte of a number by itself',
    run > 0 && 'writes a long run of one byte only once',
    sorted + planes === 0 && huffman > 1 && `has ${formatCount(huffman)} blocks, each with its own code`,
    sorted + planes + run === 0 &&
      huffman === 1 &&
      stored > 0 &&
      'codes one part by itself, and stores the rest',
  ].filter((reason) => typeof reason === 'string');
  return reasons.length > 0
    ? `The entropy limit is for one code. The .huf is below it because it ${listOf(reasons)}.`
    : null;
}

export function explainOtherCodes({ huf }: FileView): string {
  const { sorted, planes, huffman } = huf!.blockTypes;
  const start = 'These codes differ from the one under Code, because';
  if (sorted > 0) return `${start} Smallest sorts each block and codes its ranks, not its bytes.`;
  if (planes > 0) return `${start} Smallest gives each byte of a number a code of its own.`;
  if (huffman === 0)
    return 'This .huf does not use the code under Code, because no code with its table would make the file smaller.';
  return `${start} each block has a code of its own, limited in length and handed out in order so that its table is small.`;
}

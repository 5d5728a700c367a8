// The usual slips, each recognised by reading the file as if it had been made.
import { TIE_RULES } from '../../textbook/algorithms/tree-options';
import type { Finding } from '../description';
import { areEqual, hasBackwardCodes, isOptimal, preview } from './compare';
import { decode, failsAtOnce, type DecodedFile } from './decode';
import { lacksEndMark, lacksLastByte } from './endings';
import { EOF, HEAD_SLIPS, type CourseFormat, type Slip } from './head';

const SAMPLE_BYTES = 1000;
/** More than any share of text, so that a convincing reading always outscores one that is not. */
const CONVINCING_SCORE = 2;
const PERFECT_SCORE = CONVINCING_SCORE + 1;

function slipsOf({ rebuildsTree }: CourseFormat): Slip[] {
  const ofCodes: Slip[] = [{ swaps: 'codes' }, { order: 'codes' }];
  const both: Slip = { order: 'codes', swaps: 'codes' };
  if (!rebuildsTree) return [...ofCodes, ...HEAD_SLIPS, both];
  const rules = TIE_RULES.filter((ties) => ties !== 'leaves-first');
  const ofTies = rules.flatMap((ties): Slip[] => [{ ties }, { ties, swaps: 'codes' }]);
  return [...ofCodes, { order: 'file' }, ...ofTies, both];
}

function describeSlip({ isLowFirst }: CourseFormat, { order, swaps, ties }: Slip): string {
  const [right, wrong] = isLowFirst ? ['low', 'high'] : ['high', 'low'];
  const where = {
    codes: 'the codes',
    tree: 'the tree and the codes',
    file: 'the whole file',
    numbers: 'all that is written bit by bit',
  };
  return [
    ties && `the tree was built with another tie rule, ${ties}, where the format has leaves-first`,
    order &&
      `the bit order is the other one in ${where[order]}: each byte is filled ${wrong} bit first, where the format has ${right} bit first`,
    swaps === 'codes' && '0 and 1 are swapped in the codes, where the left branch should be 0',
    swaps === 'shape' && "0 and 1 are swapped in the tree's shape, so leaves are marked as inner nodes",
  ]
    .filter(Boolean)
    .join(', and ');
}

/** Students try their programs on text, so of two sound readings the one with more of it is the likelier. */
const textShare = ({ output }: DecodedFile): number =>
  output.subarray(0, SAMPLE_BYTES).filter((byte) => byte < 127 && (byte >= 32 || byte === 10)).length /
  Math.max(1, Math.min(SAMPLE_BYTES, output.length));

/** Wrong bits often decode cleanly, but seldom to content for which the tree is optimal. */
const convinces = (reading: DecodedFile, original?: Uint8Array): boolean =>
  !reading.fault && (original ? areEqual(reading.output, original) : isOptimal(reading));

/** The reading that best explains the file, if one is better than the plain one. */
function* bestSlip(
  format: CourseFormat,
  plain: DecodedFile,
  original?: Uint8Array,
): Generator<void, DecodedFile | null> {
  let best: DecodedFile | null = null;
  let bestScore = -1;
  for (const slip of slipsOf(format)) {
    const reading = yield* decode(format, plain.reader.bits.bytes, slip);
    yield;
    const isConvincing = convinces(reading, original);
    if (reading.fault || !(isConvincing || failsAtOnce(plain))) continue;
    const score = (isConvincing ? CONVINCING_SCORE : 0) + textShare(reading);
    if (isConvincing && (original || score === PERFECT_SCORE)) return reading;
    if (score > bestScore) {
      best = reading;
      bestScore = score;
    }
  }
  return best;
}

/** The slips that leave the bits before them as they should be, or that only the original can show. */
function* otherSlips(
  format: CourseFormat,
  plain: DecodedFile,
  original?: Uint8Array,
): Generator<void, string[]> {
  const { head, fault, reader } = plain;
  if (!head || !(fault || original)) return [];
  if (original && hasBackwardCodes(plain, original))
    return ['each code is written backwards, from its leaf to the root.'];
  const slips: string[] = [];
  // Without the original, or the header's counts, a file that was cut short looks just the same.
  const canConfirm = original !== undefined || head.statedCounts !== undefined;
  if ((canConfirm || !head.codes.has(EOF)) && lacksEndMark(plain, original))
    slips.push(
      head.codes.has(EOF)
        ? 'the end mark is missing. Write the code of EOF after the last symbol.'
        : 'the end mark is missing, from the tree too. Count EOF once, and write its code after the last symbol.',
    );
  if (convinces(yield* decode(format, reader.bits.bytes.subarray(0, -1)), original))
    slips.push('there is one byte too many. Flush only if some bits are left.');
  if (canConfirm && (yield* lacksLastByte(format, plain, original)))
    slips.push(
      'the last byte was never flushed. One more byte makes the file whole, so write out the bits that are left when you close it.',
    );
  return slips;
}

/** Describes a file whose codes stop too soon, when no slip could be confirmed as the cause. */
function* describeCut(
  format: CourseFormat,
  plain: DecodedFile,
  original?: Uint8Array,
): Generator<void, Finding> {
  const causes = [
    lacksEndMark(plain, original) && 'the end mark is missing',
    (yield* lacksLastByte(format, plain, original)) && 'the last byte was never flushed',
  ].filter(Boolean);
  const hint = ` If it is whole as your program wrote it, compare it with the original to see whether ${causes.join(' or ')}.`;
  return { tone: 'bad', text: `The file is cut short.${causes.length > 0 ? hint : ''}` };
}

export interface Diagnosis {
  findings: Finding[];
  /** The file as read with its slip, if it has one that changes how it reads. */
  slipped: DecodedFile | null;
}

export function* diagnose(
  format: CourseFormat,
  plain: DecodedFile,
  original?: Uint8Array,
): Generator<void, Diagnosis> {
  if (convinces(plain, original) || plain.fault?.isLimit) return { findings: [], slipped: null };
  const slipped = yield* bestSlip(format, plain, original);
  const isProved = original !== undefined && (!slipped || areEqual(slipped.output, original));
  const slips = slipped
    ? [
        `${describeSlip(format, slipped.reader.slip)}. Read that way, it decodes cleanly to ${isProved ? 'exactly the original' : preview(slipped.output, 'start')}.`,
      ]
    : [];
  if (!slipped || !convinces(slipped, original)) slips.push(...(yield* otherSlips(format, plain, original)));
  if (slips.length === 0 && plain.fault?.isCut)
    return { findings: [yield* describeCut(format, plain, original)], slipped };
  // Two slips can leave the very same file.
  const opening = (at: number): string =>
    slips.length > 1 ? (at === 0 ? 'One possible' : 'Another possible') : isProved ? 'The' : 'A likely';
  const tone = isProved || plain.fault ? 'bad' : 'plain';
  return { findings: slips.map((text, at) => ({ tone, text: `${opening(at)} slip: ${text}` })), slipped };
}

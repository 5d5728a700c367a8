// The usual slips, each recognised by reading the file as if it had been made.
import { TIE_RULES } from '../../textbook/options';
import type { Finding } from '../description';
import { areEqual, isOptimal, preview } from './compare';
import { decode, failsAtOnce, type Reading } from './decode';
import { lacksEndMark, lacksLastByte } from './endings';
import { EOF, HEAD_SLIPS, type CourseFormat, type Slip } from './head';

function slipsOf({ rebuildsTree }: CourseFormat): Slip[] {
  const ofCodes: Slip[] = [{ swaps: 'codes' }, { order: 'codes' }];
  const both: Slip = { order: 'codes', swaps: 'codes' };
  if (!rebuildsTree) return [...ofCodes, ...HEAD_SLIPS.slice(1), both];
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

/** The reading that best explains the file, if one is better than the plain one. */
function* bestSlip(
  format: CourseFormat,
  plain: Reading,
  original?: Uint8Array,
): Generator<void, Reading | null> {
  let fallback: Reading | null = null;
  for (const slip of slipsOf(format)) {
    const reading = yield* decode(format, plain.reader.bits.bytes, slip);
    yield;
    if (reading.flaw) continue;
    // Wrong bits often decode cleanly, but seldom to content for which the tree is optimal.
    if (original ? areEqual(reading.output, original) : isOptimal(reading)) return reading;
    if (failsAtOnce(plain)) fallback ??= reading;
  }
  return fallback;
}

export interface Diagnosis {
  findings: Finding[];
  /** The file as read with its slip, if it has one that changes how it reads. */
  slipped: Reading | null;
}

export function* diagnose(
  format: CourseFormat,
  plain: Reading,
  original?: Uint8Array,
): Generator<void, Diagnosis> {
  const findings: Finding[] = [];
  const isSound = !plain.flaw && (original ? areEqual(plain.output, original) : isOptimal(plain));
  if (isSound || plain.flaw?.isLimit) return { findings, slipped: null };

  const slipped = yield* bestSlip(format, plain, original);
  const isProved = original !== undefined && (!slipped || areEqual(slipped.output, original));
  const say = (text: string): void =>
    void findings.push({
      tone: isProved || plain.flaw ? 'bad' : 'plain',
      text: `${isProved ? 'The' : findings.length > 0 ? 'Another possible' : 'A likely'} slip: ${text}`,
    });
  if (slipped) {
    const result = isProved ? 'exactly the original' : preview(slipped.output, 'start');
    say(`${describeSlip(format, slipped.reader.slip)}. Read that way, it decodes cleanly to ${result}.`);
    if (isProved) return { findings, slipped };
  }
  if (!plain.head || !(plain.flaw || original)) return { findings, slipped };
  if (lacksEndMark(plain, original))
    say(
      plain.head.codes.has(EOF)
        ? 'the end mark is missing. Write the code of EOF after the last symbol.'
        : 'the end mark is missing, from the tree too. Count EOF once, and write its code after the last symbol.',
    );
  if (yield* lacksLastByte(format, plain, original))
    say(
      'the last byte was never flushed. One more byte makes the file whole, so write out the bits that are left when you close it.',
    );
  return { findings, slipped };
}

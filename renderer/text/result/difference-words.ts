// What typed bits did to the message, in words.
import { isolated } from '../../../shared/textbook/symbols/symbol-names';
import { formatCount, listOf, plural } from '../../../shared/units';
import { startOf, type BitEdit } from '../../../shared/views/comparing/bit-edit';
import type { Comparison, Difference } from '../../../shared/views/comparing/comparison';
import type { TextView } from '../../../shared/views/text-view';

const MOST_LISTED = 4;

const quoted = (text: string): string =>
  `“${isolated(text.replace(/[\t\n\r]/g, (blank) => JSON.stringify(blank).slice(1, -1)))}”`;

function headlineOf({ differing, missing }: Comparison, unit: string): string {
  if (differing > 0)
    return `${plural(differing, 'symbol')} ${differing === 1 ? 'differs' : 'differ'} from your text`;
  if (missing > 0) return `${plural(missing, 'symbol')} of your text ${missing === 1 ? 'is' : 'are'} missing`;
  return `The ${unit}s go on after your text`;
}

const numbered = (places: number[]): string => listOf(places.map((place) => formatCount(place + 1)));

function describeEdit(edit: BitEdit, unit: string): string {
  const { changed, changeCount, gapAt, surplus } = edit;
  const Unit = unit === 'bit' ? 'Bit' : 'Digit';
  if (changeCount > MOST_LISTED) return `The ${unit}s differ from ${unit} ${numbered([startOf(edit)])} on.`;
  const place = gapAt === 0 ? 'at the start' : `after ${unit} ${formatCount(gapAt)}`;
  const sentences = [
    changeCount === 1 && `${Unit} ${numbered(changed)} is changed.`,
    changeCount > 1 && `${Unit}s ${numbered(changed)} are changed.`,
    surplus === 1 && `${Unit} ${numbered([gapAt])} is extra.`,
    surplus > 1 && `${Unit}s ${numbered([gapAt])} to ${formatCount(gapAt + surplus)} are extra.`,
    surplus === -1 && `A ${unit} is missing ${place}.`,
    surplus < -1 && `${plural(-surplus, unit)} are missing ${place}.`,
  ];
  return sentences.filter(Boolean).join(' ');
}

function describeLater({ laterStarts, ranges }: Comparison, unit: string): string {
  if (laterStarts.length === 0) return '';
  const unnamed = ranges.length - 1 - laterStarts.length;
  const places = `${unit}${laterStarts.length > 1 ? 's' : ''} ${numbered(laterStarts)}`;
  return `It goes wrong again at ${places}${unnamed > 0 ? `, and in ${plural(unnamed, 'more place')}` : ''}.`;
}

function describeReading({ read, wrote, inStepAfter }: Difference, { fault, figures }: TextView): string {
  if (!read && !wrote) return '';
  const reading = !wrote
    ? `reads an extra ${quoted(read)}`
    : read
      ? `reads ${quoted(read)} where you wrote ${quoted(wrote)}`
      : `does not give ${quoted(wrote)}`;
  if (inStepAfter)
    return `The decoder ${reading}, and is back in step after ${figures.unit} ${formatCount(inStepAfter)}.`;
  if (inStepAfter === 0 || !read || !wrote) return `The decoder ${reading}.`;
  return `The decoder ${reading}, and ${fault ? 'does not get back in step' : 'ends there'}.`;
}

/** Null unless the bits are compared with the message, and differ from it. */
export function describeDifference(view: TextView): { headline: string; explanation: string } | null {
  const { comparison, figures } = view;
  if (!comparison?.first) return null;
  const { first, cause } = comparison;
  if (cause === 'swapped')
    return {
      headline: 'Every 0 and 1 is the other way round',
      explanation:
        'These are the bits of your text under the mirrored tree, which is just as short. Options can mirror it.',
    };
  const sentences = [
    describeEdit(first.edit, figures.unit),
    describeReading(first, view),
    cause === 'padding' && 'This may be padding, since it fills the last byte.',
    cause === 'other-code'
      ? 'The length is right, so these may come from another code. To check that one, choose “Your codes” above.'
      : describeLater(comparison, figures.unit),
  ];
  return { headline: headlineOf(comparison, figures.unit), explanation: sentences.filter(Boolean).join(' ') };
}

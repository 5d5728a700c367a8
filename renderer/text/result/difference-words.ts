// What typed bits did to the message, in words.
import { isolated } from '../../../shared/textbook/symbols/symbol-names';
import { formatCount, listOf, plural } from '../../../shared/units';
import type { BitEdit, Comparison, Difference } from '../../../shared/views/comparing/comparison';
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

function describeEdit({ at, places, added, removed, isInPlace }: BitEdit, unit: string): string {
  const Unit = unit === 'bit' ? 'Bit' : 'Digit';
  const first = formatCount(at + 1);
  if (added === 0) {
    const count = removed === 1 ? `A ${unit} is` : `${plural(removed, unit)} are`;
    return `${count} missing ${at === 0 ? 'at the start' : `after ${unit} ${formatCount(at)}`}.`;
  }
  if (!isInPlace && removed > 0) return `The ${unit}s differ from ${unit} ${first} on.`;
  if (added === 1) return `${Unit} ${first} is ${isInPlace ? 'changed' : 'extra'}.`;
  if (!isInPlace) return `${Unit}s ${first} to ${formatCount(at + added)} are extra.`;
  return added <= MOST_LISTED
    ? `${Unit}s ${listOf(places.map((place) => formatCount(place + 1)))} are changed.`
    : `${plural(added, unit)} are changed, from ${unit} ${first} on.`;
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
  const others = comparison.ranges.length - 1;
  const sentences = [
    describeEdit(comparison.first.edit, figures.unit),
    describeReading(comparison.first, view),
    others > 0 && `The two differ in ${formatCount(others)} more ${others === 1 ? 'place' : 'places'}.`,
    comparison.suggestsOtherCode &&
      'The length is right, so these may come from another code. To check that one, choose “Your codes” above.',
  ];
  return { headline: headlineOf(comparison, figures.unit), explanation: sentences.filter(Boolean).join(' ') };
}

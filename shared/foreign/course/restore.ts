import { UserError } from '../../failure';
import { finish } from '../finish';
import { isOptimal } from './compare';
import { decode } from './decode';
import { toReadError, fileTooLarge } from './findings';
import { MOST_FILE_BYTES, START_BYTES } from './limits';
import { markedFormat, suspectedFormat } from './recognise';

/** A source with no checksum is unchecked, and suspect if its tree does not suit what it restored to. */
export const DOUBT_NOTES = {
  unchecked: 'Its format has no checksum, so the result could not be checked.',
  suspect:
    'The result may be wrong: its format has no checksum, and its tree is not optimal for it. To look for a slip, use Look inside or huf inspect.',
};

/** Null if the bytes are in no course's format. `onSlice` may throw, to stop it. */
export function restoreCourseBytes(
  bytes: Uint8Array,
  onSlice?: () => void,
): { output: Uint8Array; doubt: keyof typeof DOUBT_NOTES } | null {
  const start = bytes.subarray(0, START_BYTES);
  const marked = markedFormat(start, bytes.length);
  const format = marked ?? suspectedFormat(start, bytes.length);
  if (!format) return null;
  if (bytes.length > MOST_FILE_BYTES) throw fileTooLarge();
  const reading = finish(decode(format, bytes), onSlice);
  const { fault, output } = reading;
  if (!fault) return { output, doubt: isOptimal(reading) ? 'unchecked' : 'suspect' };
  const { code, message } = toReadError(fault);
  if (fault.isLimit) throw new UserError(code, message);
  throw new UserError(
    code,
    `It ${marked ? 'is' : 'seems to be'} a faulty file in ${format.owner} format. ${message} To find the slip, use Look inside or huf inspect.`,
  );
}

// Where reading stops. An archive inside an archive is not opened, so the depth is always 1.
import { formatBytes, formatCount } from '../../units';
import { ReadError } from '../description';

/** The most bytes inflated from one file. It is below 2³², so that a symbol's count fits 32 bits. */
export const MOST_OUTPUT = 4_000_000_000;
/** A bomb is output of more than FREE_OUTPUT plus MOST_EXPANSION bytes for each byte read so far. */
const FREE_OUTPUT = 128_000_000;
const MOST_EXPANSION = 100;
export const MOST_ENTRIES = 100_000;
export const MOST_PIXELS = 500_000_000;
export const MOST_CHUNKS = 1_000_000;
/** In bytes, for a gzip's name or comment. */
export const LONGEST_TEXT = 65_535;

export const damaged = (message: string): ReadError => new ReadError('damaged', message);
export const cutShort = (): ReadError => damaged('The data ends too soon.');

export const tooMany = (limit: number, things: string): ReadError =>
  new ReadError('too-large', `It declares more than ${formatCount(limit)} ${things}, which is the limit.`);

export function checkOutput(output: number, input: number): void {
  if (output > MOST_OUTPUT)
    throw new ReadError(
      'too-large',
      `Only the first ${formatBytes(MOST_OUTPUT)} of a file's content is read.`,
    );
  if (output > FREE_OUTPUT + MOST_EXPANSION * input)
    throw new ReadError(
      'too-large',
      `Reading stopped at ${formatBytes(output)}, since the data expands more than ${MOST_EXPANSION} times.`,
    );
}

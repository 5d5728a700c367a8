// Where reading a JPEG stops.
import { ReadError } from '../description';

export const MOST_PIXELS = 250_000_000;
export const MOST_SCANS = 1_000;
/** Over all scans. A few bits can pass over 32,767 blocks, so a file's size does not bound the work. */
export const MOST_BLOCKS = 64_000_000;

export const damaged = (cause: string): ReadError =>
  new ReadError('damaged', `This JPEG is damaged: ${cause}.`);

export const cutShort = (): ReadError => new ReadError('damaged', 'This JPEG is cut short.');

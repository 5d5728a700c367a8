import { UserError } from '../failure';
import { formatBytes } from '../units';

/** The limit on a pipe to inspect and on an original to compare with, since both are held in memory whole. */
export const MOST_WHOLE_BYTES = 256e6;

export const wholeTooLarge = (): UserError =>
  new UserError(
    'too-large',
    `It is over the limit of ${formatBytes(MOST_WHOLE_BYTES)} for a pipe or an original.`,
  );

// Which of the tints in values.css a code gets. The ramp starts at the shortest code of its table.

export const TINT_COUNT = 6;

type Coded = readonly { code: string }[];

export const shortestOf = (rows: Coded): number =>
  rows.reduce((least, { code }) => Math.min(least, code.length), Infinity);

/** The class for a code of this length. */
export const tintOf = (length: number, shortest: number): string =>
  `tint-${Math.max(0, Math.min(length - shortest, TINT_COUNT - 1))}`;

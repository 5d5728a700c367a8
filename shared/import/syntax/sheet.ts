// A text cut into cells, before anything is known of what they mean.
import type { Variant } from '../../textbook/options';
import type { Conventions } from '../../textbook/code/source';
import { isValue } from '../cells';
import type { Role, TableKind } from '../roles';

export interface Line {
  /** Such as "line 3". */
  place: string;
  text: string;
}

export interface Row {
  /** Where it stood, in words for the user, such as "line 3" or "entry 2". */
  place: string;
  /** True if it is not a line of its own, but an entry of a list or a column of a sideways table. */
  isPartOfLine?: boolean;
  /** Trimmed, but a cell of blanks alone is one space. Empty cells at the end are dropped. */
  cells: string[];
  /** What was assumed in cutting it. */
  note?: string;
}

export interface MarkedText {
  /** The part of the text around what was taken, and where it starts. */
  text: string;
  start: number;
  isWhole: boolean;
  /** What can be taken or left. Offsets are in the whole text. */
  pieces: { from: number; to: number; takenAs: 'symbol' | 'value' | null }[];
}

export interface Sheet {
  rows: Row[];
  /** What the syntax itself left out. */
  notes?: string[];
  /** Where the syntax says what each column is. Every row is then data. */
  roles?: Role[];
  /** Added to the score of its readings: high where fitting the syntax at all is no accident. */
  evidence?: number;
  /** Its rows are entries, which never stand for columns. */
  isUpright?: boolean;
  /** Blanks part the cells, so a heading of two words is two cells. */
  splitsHeadings?: boolean;
  /** A number with this in it would be cut in two. */
  cutsNumbersAt?: ',' | ' ';
  /** Points may mark thousands, as they do in the spreadsheets that write semicolons. */
  pointsMayGroup?: boolean;
  /** Why the syntax itself refuses the text, though it has rows to show. */
  fault?: string;
  /** For prose, what was taken from it. */
  marked?: MarkedText;
  conventions?: Conventions;
  bits?: string | null;
  variant?: Variant;
}

export interface Source {
  text: string;
  /** Without empty lines and rules. */
  lines: Line[];
  kind: TableKind;
  /** The user has said that symbols are character numbers. */
  charCodes: boolean;
}

export interface Syntax {
  /** For the user. */
  name: string;
  /** Null if the text does not fit. */
  cut(source: Source): Sheet | null;
  /** It goes by the whole text, so it cannot be tried on the first lines alone. */
  isWhole?: boolean;
}

export const hasValue = ({ cells }: Row): boolean => cells.some(isValue);

export function tidy(raw: string[]): string[] {
  const cells = raw.map((cell) => cell.trim() || (cell.length > 1 ? ' ' : cell));
  while (cells.at(-1) === '') cells.pop();
  return cells;
}
